/* Hands the slab as it is now to the export dialog, and the view to the clipboard. */
#include "app/cad/export_dialog.h"
#include "app/cad/printing.h"
#include "app/cad/slab_source.h"
#include "app/frame/frame_source.h"
#include "app/solve/proposal.h"
#include "app/window/window_private.h"

#include <glib/gi18n.h>

static SheetPage page_on_show(const Workspace *workspace, const Scene *scene)
{
    const PlanLine section = workspace->editor->section;
    return (SheetPage){scene, workspace->show[workspace->view], section.set, section.start, section.end};
}

/* NULL if it is out of date. */
static const Scene *scene_on_show(const Workspace *workspace)
{
    const Scene *scene = workspace_current_scene(workspace);
    return scene && scene_view(scene) == workspace->view ? scene : NULL;
}

static ExportSource *source_of(const Workspace *workspace)
{
    const bool finished = !workspace->halted && workspace_running(workspace) == ANALYSIS_COUNT &&
                          !stage_is_busy(workspace->stage);
    g_autoptr(GPtrArray) brackets = g_ptr_array_new();
    g_autoptr(GArray) ultimate = slab_ultimate_combinations(workspace_slab(workspace));
    for (guint i = 0; i < ultimate->len; i++) {
        const Outcome *outcome =
            workspace_outcome(workspace, ANALYSIS_COLLAPSE, g_array_index(ultimate, int, i));
        if (outcome && outcome->result)
            g_ptr_array_add(brackets, outcome->result);
    }
    const int picked = workspace_picked(workspace);
    SlabOnShow shown = {.slab = workspace_slab(workspace),
                        .view = workspace->view,
                        .combination =
                            picked < (int)workspace_slab(workspace)->combinations->len ? picked : GOVERNING,
                        .page = page_on_show(workspace, finished ? scene_on_show(workspace) : NULL),
                        .collapse = workspace->settings.collapse,
                        .elastic = workspace->settings.elastic,
                        .design = workspace->settings.design,
                        .proposing = view_shows_design(workspace->view),
                        .proposal = proposal_proven(workspace),
                        .steered = workspace->groundwork.zones || workspace->settings.service_stress > 0,
                        .brackets = brackets};
    shown.design.catalogue = workspace->groundwork.catalogue;
    shown.design.most_zones = (int)fmin(workspace->settings.most_zones, MOST_ZONES);
    for (View view = 0; view < VIEW_COUNT; view++)
        shown.show[view] = workspace->show[view];
    return slab_source_new(&shown);
}

static void exported(GtkWindow *window, const char *message)
{
    window_toast(SLABLINE_WINDOW(window), message);
}

static void open_dialog(SlablineWindow *self, bool printing)
{
    window_settle(self);
    editor_abandon(self->workspace->editor);
    SlablineDocument *document = self->workspace->document;
    g_autoptr(ExportSource) source =
        self->workspace->frames ? frame_source_new(self->workspace->frames) : source_of(self->workspace);
    g_autoptr(GFile) folder = document_file(document) ? g_file_get_parent(document_file(document)) : NULL;
    g_autofree char *stem = window_suggest_name(self, NULL);
    GtkWindow *dialog =
        export_dialog_open(GTK_WINDOW(self), source, &(ExportPlace){stem, folder, printing, exported});
    g_signal_connect_object(document, "changed", G_CALLBACK(gtk_window_destroy), dialog, G_CONNECT_SWAPPED);
}

void window_export(SlablineWindow *self)
{
    open_dialog(self, false);
}

void window_print(SlablineWindow *self)
{
    open_dialog(self, true);
}

/* NULL if it is out of date. */
static Drawing *drawing_on_show(const Workspace *workspace)
{
    if (workspace->frames)
        return study_drawing(workspace->frames);
    const Scene *scene = scene_on_show(workspace);
    const SheetPage page = page_on_show(workspace, scene ? scene : workspace->sketch);
    return scene || view_needs(workspace->view) == NEEDS_NOTHING ? scene_drawing(&page) : NULL;
}

void window_copy_view(SlablineWindow *self)
{
    g_autoptr(Drawing) drawing = drawing_on_show(self->workspace);
    if (!drawing) {
        window_toast(self, _("Nothing was copied: this view has no result that is up to date"));
        return;
    }
    const bool copied =
        drawing_copy_to_clipboard(drawing, canvas_viewport(board_canvas(self->board)), GTK_WIDGET(self));
    window_toast(self, copied ? _("Copied the view as a picture") : _("The picture could not be made"));
}
