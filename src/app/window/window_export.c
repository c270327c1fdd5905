/* Exports the view on show as a sheet. A result that is out of date is waited for, never exported. */
#include "app/window/window_private.h"
#include "draw/sheet.h"

#include <glib/gi18n.h>

static const char *const sheet_suffixes[] = {"pdf", "svg", "png", NULL};

typedef struct {
    SheetPage page;
    char *path;
    bool bare; /* the view's result is missing */
} Export;

static void export_free(gpointer data)
{
    Export *export = data;
    scene_unref((Scene *)export->page.scene);
    g_free(export->path);
    g_free(export);
}

static void write_sheet(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                        GCancellable *cancellable G_GNUC_UNUSED)
{
    const Export *export = data;
    const SheetOptions options = sheet_default_options();
    GError *error = NULL;
    if (sheet_export(export->path, &export->page, 1, &options, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void report_export(SlablineWindow *self, const Export *export, const GError *error)
{
    g_autofree char *name = g_filename_display_basename(export->path);
    g_autofree char *text = error          ? g_strdup_printf(_("Cannot Export “%s”"), name)
                            : export->bare ? g_strdup_printf(_("Exported “%s” without results"), name)
                                           : g_strdup_printf(_("Exported “%s”"), name);
    if (error)
        window_alert(self, text, error->message);
    else
        window_toast(self, text);
}

static void sheet_written(GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
    g_autoptr(SlablineWindow) self = data;
    g_autoptr(GError) error = NULL;
    g_task_propagate_boolean(G_TASK(result), &error);
    if (gtk_widget_get_visible(GTK_WIDGET(self)))
        report_export(self, g_task_get_task_data(G_TASK(result)), error);
    g_application_release(g_application_get_default());
}

static bool result_is_coming(const Workspace *workspace)
{
    return stage_is_busy(workspace->stage) ||
           (!workspace_current_scene(workspace) && workspace_running(workspace) != ANALYSIS_COUNT);
}

void window_continue_export(SlablineWindow *self)
{
    const Workspace *workspace = self->workspace;
    if (!self->export_path || result_is_coming(workspace))
        return;
    const Scene *current = workspace_current_scene(workspace);
    const PlanLine section = workspace->editor->section;
    Export *export = g_new(Export, 1);
    *export = (Export){
        .page = {scene_ref(current ? current : workspace->sketch), workspace->show[workspace->view],
                 section.set, section.start, section.end},
        .path = g_steal_pointer(&self->export_path),
        .bare = !current,
    };
    g_application_hold(g_application_get_default());
    g_autoptr(GTask) task = g_task_new(NULL, NULL, sheet_written, g_object_ref(self));
    g_task_set_task_data(task, export, export_free);
    g_task_run_in_thread(task, write_sheet);
}

static void export_to(SlablineWindow *self, GFile *file)
{
    g_free(self->export_path);
    self->export_path = g_file_get_path(file);
    if (!self->export_path)
        window_alert(self, _("Cannot Export"), _("That place is not mounted as a folder on this computer."));
    else if (result_is_coming(self->workspace))
        window_toast(self, _("The drawing is exported as soon as its result is ready"));
    window_continue_export(self);
}

void window_export(SlablineWindow *self)
{
    window_settle(self);
    g_autofree char *name = window_suggest_name(self, sheet_suffixes[0]);
    window_ask_for_file(self, &(FileQuestion){_("Export Drawing"), _("Drawings (PDF, SVG, PNG)"),
                                              sheet_suffixes, name, export_to});
}
