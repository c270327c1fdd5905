/* Keeps a copy of a document's unsaved work, a moment behind each change, for use after a crash.
 *
 * A draft is an ordinary slab or frame file, beside a note of the file that it belongs to. Its program holds
 * a lock on the note, so a draft without a lock has been abandoned. */
#pragma once

#include "app/edit/document.h"

typedef struct Draft Draft;
/* Called once for a run of failures to write the draft. */
typedef void (*DraftFailure)(const GError *error, gpointer data);

/* Under the user's state directory. */
char *draft_folder(void);

Draft *draft_new(SlablineDocument *document);
/* Takes over each abandoned draft that can be read (Draft), with a document of its own. */
GPtrArray *drafts_recover(void);
SlablineDocument *draft_document(const Draft *draft);
void draft_on_failure(Draft *draft, DraftFailure report, gpointer data);

/* The work was given up: removes the copy, and keeps no further one. */
void draft_discard(Draft *draft);
/* Unsaved work stays on disk, up to date, unless it was discarded. */
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)
