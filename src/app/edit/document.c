#include "app/edit/document.h"

#include "model/error.h"
#include "model/slab_file.h"

#include <glib/gi18n.h>

/* A snapshot, and the name of the edit that led to it. */
typedef struct {
    Slab *slab;
    char *name;
} Step;

struct _SlablineDocument {
    GObject parent_instance;
    GArray *steps;
    guint current;
    Slab *preview;
    Slab *saved; /* NULL if no snapshot matches the file */
    guint64 revision;
    GFile *file;
    char *file_stamp;
};

G_DEFINE_FINAL_TYPE(SlablineDocument, slabline_document, G_TYPE_OBJECT)

static void step_clear(gpointer data)
{
    Step *step = data;
    slab_unref(step->slab);
    g_free(step->name);
}

static void document_finalize(GObject *object)
{
    SlablineDocument *self = SLABLINE_DOCUMENT(object);
    g_array_unref(self->steps);
    g_clear_pointer(&self->preview, slab_unref);
    g_clear_pointer(&self->saved, slab_unref);
    g_clear_object(&self->file);
    g_free(self->file_stamp);
    G_OBJECT_CLASS(slabline_document_parent_class)->finalize(object);
}

static void slabline_document_class_init(SlablineDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = document_finalize;
    g_signal_new("changed", SLABLINE_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void slabline_document_init(SlablineDocument *self)
{
    self->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(self->steps, step_clear);
    self->revision = 1;
}

/* NULL if there is no such file. */
static char *read_stamp(GFile *file)
{
    g_autoptr(GFileInfo) info =
        file ? g_file_query_info(file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE, NULL, NULL)
             : NULL;
    return info ? g_strdup(g_file_info_get_etag(info)) : NULL;
}

SlablineDocument *document_new_unsaved(const Slab *slab, GFile *file)
{
    SlablineDocument *self = g_object_new(SLABLINE_TYPE_DOCUMENT, NULL);
    const Step first = {.slab = slab_ref(slab)};
    g_array_append_val(self->steps, first);
    g_set_object(&self->file, file);
    self->file_stamp = read_stamp(file);
    return self;
}

SlablineDocument *document_new(const Slab *slab, GFile *file)
{
    SlablineDocument *self = document_new_unsaved(slab, file);
    self->saved = slab_ref(slab);
    return self;
}

static const char *local_path(GFile *file, GError **error)
{
    const char *path = g_file_peek_path(file);
    if (!path)
        g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                            _("That place is not mounted as a folder on this computer."));
    return path;
}

SlablineDocument *document_open(GFile *file, GError **error)
{
    const char *path = local_path(file, error);
    g_autoptr(Slab) slab = path ? slab_load(path, error) : NULL;
    return slab ? document_new(slab, file) : NULL;
}

const Slab *document_committed_slab(SlablineDocument *self)
{
    return g_array_index(self->steps, Step, self->current).slab;
}

const Slab *document_slab(SlablineDocument *self)
{
    return self->preview ? self->preview : document_committed_slab(self);
}

guint64 document_revision(SlablineDocument *self)
{
    return self->revision;
}

static void announce(SlablineDocument *self, bool slab_changed)
{
    self->revision += slab_changed;
    g_signal_emit_by_name(self, "changed");
}

static bool slabs_equal(const Slab *a, const Slab *b)
{
    g_autoptr(GBytes) first = slab_to_bytes(a);
    g_autoptr(GBytes) second = slab_to_bytes(b);
    return g_bytes_equal(first, second);
}

void document_commit(SlablineDocument *self, const Slab *edited, const char *step_name)
{
    if (slabs_equal(edited, document_committed_slab(self))) {
        document_preview(self, NULL);
        return;
    }
    const bool on_show = edited == self->preview;
    const Step step = {slab_ref(edited), g_strdup(step_name)};
    g_array_set_size(self->steps, ++self->current);
    g_array_append_val(self->steps, step);
    g_clear_pointer(&self->preview, slab_unref);
    announce(self, !on_show);
}

void document_preview(SlablineDocument *self, const Slab *edited)
{
    if (edited == self->preview)
        return;
    g_clear_pointer(&self->preview, slab_unref);
    self->preview = edited ? slab_ref(edited) : NULL;
    announce(self, true);
}

bool document_is_previewing(SlablineDocument *self)
{
    return self->preview != NULL;
}

const char *document_undo_name(SlablineDocument *self)
{
    return g_array_index(self->steps, Step, self->current).name;
}

const char *document_redo_name(SlablineDocument *self)
{
    return self->current + 1 < self->steps->len ? g_array_index(self->steps, Step, self->current + 1).name
                                                : NULL;
}

static void go_to_step(SlablineDocument *self, guint step)
{
    if (step >= self->steps->len)
        return;
    g_clear_pointer(&self->preview, slab_unref);
    self->current = step;
    announce(self, true);
}

void document_undo(SlablineDocument *self)
{
    if (self->current > 0)
        go_to_step(self, self->current - 1);
}

void document_redo(SlablineDocument *self)
{
    go_to_step(self, self->current + 1);
}

GFile *document_file(SlablineDocument *self)
{
    return self->file;
}

char *document_title(SlablineDocument *self)
{
    if (self->file) {
        g_autofree char *name = g_file_get_basename(self->file);
        return g_filename_display_name(name);
    }
    const char *name = document_slab(self)->name;
    return g_strdup(name[0] ? name : _("New Sketch"));
}

bool document_is_modified(SlablineDocument *self)
{
    return document_committed_slab(self) != self->saved;
}

bool document_changed_on_disk(SlablineDocument *self)
{
    g_autofree char *stamp = read_stamp(self->file);
    return stamp && g_strcmp0(stamp, self->file_stamp) != 0;
}

bool document_save(SlablineDocument *self, GFile *file, GError **error)
{
    const char *path = local_path(file, error);
    if (!path || !slab_save(document_committed_slab(self), path, error))
        return false;
    g_clear_pointer(&self->saved, slab_unref);
    self->saved = slab_ref(document_committed_slab(self));
    g_set_object(&self->file, file);
    g_free(self->file_stamp);
    self->file_stamp = read_stamp(file);
    announce(self, false);
    return true;
}
