/* The tools and commands that a frame has in place of a slab's. The others work on its tracing. */
#pragma once

#include "app/tools/editor.h"

typedef enum {
    SUPPORT_PINNED,
    SUPPORT_CLAMPED,
    SUPPORT_ROLLER,
    SUPPORT_WALL_ROLLER,
} SupportKind;

/* NULL in a slab's editor. */
const Frame *editor_frame(const Editor *editor);

/* In the order of the toolbar; NULL past the last. */
const Tool *frame_tool_at(int index);
extern const Tool member_tool;
char *frame_select_hint(const Editor *editor);

void frame_command_delete(Editor *editor);
/* The selected members with their nodes, supports, sections and loads, as the text of a file; or NULL. */
char *frame_command_copy(const Editor *editor);
/* With the lowest of the leftmost nodes under the pointer, or else as a bay to the right of the original. */
void frame_command_paste(Editor *editor, const char *text, bool at_pointer, const char *step_name);
/* Commits the frame, and selects those items of it (Item). */
void frame_commit(Editor *editor, const Frame *frame, const Item *items, guint count, const char *step_name);
