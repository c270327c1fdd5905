/* Asks for a file to open or to write. */
#include "app/window/window_private.h"

#include <glib/gi18n.h>

#define QUESTION_KEY "question"

char *window_suggest_name(SlablineWindow *self, const char *suffix)
{
    SlablineDocument *document = self->workspace->document;
    g_autofree char *stem = g_strdelimit(document_title(document), "/", '-');
    char *dot = strrchr(stem, '.');
    if (document_file(document) && dot)
        *dot = '\0';
    return g_strconcat(stem, ".", suffix, NULL);
}

static bool has_suffix(const char *name, const char *const *suffixes)
{
    const char *dot = strrchr(name, '.');
    for (; dot && *suffixes; suffixes++)
        if (g_ascii_strcasecmp(dot + 1, *suffixes) == 0)
            return true;
    return false;
}

static void ask(SlablineWindow *self, const FileQuestion *question, GFile *folder);

/* The chooser has only asked about replacing the name as it was typed. */
static void answer_with_target(SlablineWindow *self, const FileQuestion *question, GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autoptr(GFile) folder = g_file_get_parent(file);
    if (!folder || has_suffix(name, question->suffixes)) {
        question->chosen(self, file);
        return;
    }
    g_autofree char *full_name = g_strconcat(name, ".", question->suffixes[0], NULL);
    g_autoptr(GFile) completed = g_file_get_child(folder, full_name);
    FileQuestion again = *question;
    again.name = full_name;
    if (g_file_query_exists(completed, NULL))
        ask(self, &again, folder);
    else
        question->chosen(self, completed);
}

static void answered(SlablineWindow *window, int response)
{
    /* The answer may close the window, which must outlast its chooser. */
    g_autoptr(SlablineWindow) self = g_object_ref(window);
    g_autoptr(GtkFileChooserNative) native = g_steal_pointer(&self->chooser);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    const FileQuestion *question = g_object_get_data(G_OBJECT(native), QUESTION_KEY);
    if (response != GTK_RESPONSE_ACCEPT) {
        self->close_when_saved = false;
        return;
    }
    g_autoptr(GListModel) files = gtk_file_chooser_get_files(chooser);
    for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        if (gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
            answer_with_target(self, question, file);
        else
            question->chosen(self, file);
    }
}

static void add_filters(GtkFileChooser *chooser, const FileQuestion *question)
{
    g_autoptr(GtkFileFilter) own = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(own, question->kind);
    for (const char *const *suffix = question->suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(own, *suffix);
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, own);
    gtk_file_chooser_add_filter(chooser, all);
}

static void ask(SlablineWindow *self, const FileQuestion *question, GFile *folder)
{
    const GtkFileChooserAction action =
        question->name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    self->chooser = gtk_file_chooser_native_new(question->title, GTK_WINDOW(self), action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    g_object_set_data_full(G_OBJECT(chooser), QUESTION_KEY, g_memdup2(question, sizeof *question), g_free);
    add_filters(chooser, question);
    if (folder)
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (question->name)
        gtk_file_chooser_set_current_name(chooser, question->name);
    else
        gtk_file_chooser_set_select_multiple(chooser, TRUE);
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(answered), self);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void window_ask_for_file(SlablineWindow *self, const FileQuestion *question)
{
    GFile *file = self->workspace ? document_file(self->workspace->document) : NULL;
    g_autoptr(GFile) folder = file ? g_file_get_parent(file) : NULL;
    if (!self->chooser)
        ask(self, question, folder);
}
