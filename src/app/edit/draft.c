#include "app/edit/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define DELAY_MILLISECONDS 700
#define NOTE_SUFFIX ".origin"

struct Draft {
    SlablineDocument *document;
    char *slab_path, *note_path;
    int note; /* its locked descriptor, or -1 */
    guint timer;
    bool failing;
    DraftFailure report;
    gpointer report_data;
};

char *draft_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "slabline", "drafts", NULL);
}

static int open_locked(const char *path, int flags)
{
    const int note = open(path, O_RDWR | O_CLOEXEC | flags, 0600);
    if (note >= 0 && flock(note, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(note);
        return -1;
    }
    return note;
}

static bool write_note(Draft *draft, GError **error)
{
    g_autofree char *folder = draft_folder();
    if (draft->note < 0 && g_mkdir_with_parents(folder, 0700) == 0)
        draft->note = open_locked(draft->note_path, O_CREAT);
    GFile *file = document_file(draft->document);
    g_autofree char *uri = file ? g_file_get_uri(file) : g_strdup("");
    const ssize_t length = (ssize_t)strlen(uri);
    if (draft->note >= 0 && pwrite(draft->note, uri, length, 0) == length &&
        ftruncate(draft->note, length) == 0)
        return true;
    const int cause = errno;
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause), "%s: %s", folder, g_strerror(cause));
    return false;
}

static void write_draft(gpointer data)
{
    Draft *draft = data;
    draft->timer = 0;
    g_autoptr(GError) error = NULL;
    if (write_note(draft, &error))
        document_write(draft->document, draft->slab_path, &error);
    if (error && !draft->failing && draft->report)
        draft->report(error, draft->report_data);
    draft->failing = error != NULL;
}

static void remove_files(Draft *draft)
{
    g_clear_handle_id(&draft->timer, g_source_remove);
    if (draft->note < 0)
        return;
    g_unlink(draft->slab_path);
    g_unlink(draft->note_path);
    close(draft->note);
    draft->note = -1;
}

/* The timer is not restarted, so that a stream of edits cannot put the draft off. */
static void document_changed(Draft *draft)
{
    if (!document_is_modified(draft->document))
        remove_files(draft);
    else if (!draft->timer && !document_is_previewing(draft->document))
        draft->timer = g_timeout_add_once(DELAY_MILLISECONDS, write_draft, draft);
}

static Draft *draft_named(const char *name)
{
    g_autofree char *folder = draft_folder();
    Draft *draft = g_new0(Draft, 1);
    draft->slab_path = g_strconcat(folder, G_DIR_SEPARATOR_S, name, ".slab", NULL);
    draft->note_path = g_strconcat(folder, G_DIR_SEPARATOR_S, name, NOTE_SUFFIX, NULL);
    draft->note = -1;
    return draft;
}

static void follow(Draft *draft, SlablineDocument *document)
{
    draft->document = g_object_ref(document);
    g_signal_connect_swapped(document, "changed", G_CALLBACK(document_changed), draft);
}

Draft *draft_new(SlablineDocument *document)
{
    g_autofree char *name = g_uuid_string_random();
    Draft *draft = draft_named(name);
    follow(draft, document);
    return draft;
}

static Draft *recover(const char *name)
{
    g_autoptr(Draft) draft = draft_named(name);
    draft->note = open_locked(draft->note_path, 0);
    if (draft->note < 0)
        return NULL;
    g_autofree char *uri = NULL;
    g_autoptr(GFile) file =
        g_file_get_contents(draft->note_path, &uri, NULL, NULL) && uri[0] ? g_file_new_for_uri(uri) : NULL;
    g_autoptr(SlablineDocument) document = document_recover(draft->slab_path, file, NULL);
    if (!document)
        return NULL;
    follow(draft, document);
    return g_steal_pointer(&draft);
}

GPtrArray *drafts_recover(void)
{
    GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)draft_free);
    g_autofree char *folder = draft_folder();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *entry; listing && (entry = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(entry, NOTE_SUFFIX))
            continue;
        g_autofree char *name = g_strndup(entry, strlen(entry) - strlen(NOTE_SUFFIX));
        Draft *draft = recover(name);
        if (draft)
            g_ptr_array_add(drafts, draft);
    }
    return drafts;
}

SlablineDocument *draft_document(const Draft *draft)
{
    return draft->document;
}

void draft_on_failure(Draft *draft, DraftFailure report, gpointer data)
{
    draft->report = report;
    draft->report_data = data;
}

void draft_discard(Draft *draft)
{
    g_signal_handlers_disconnect_by_data(draft->document, draft);
    remove_files(draft);
}

void draft_free(Draft *draft)
{
    draft->report = NULL;
    if (draft->timer) {
        g_source_remove(draft->timer);
        write_draft(draft);
    }
    if (draft->document) {
        g_signal_handlers_disconnect_by_data(draft->document, draft);
        g_object_unref(draft->document);
    }
    if (draft->note >= 0)
        close(draft->note);
    g_free(draft->slab_path);
    g_free(draft->note_path);
    g_free(draft);
}
