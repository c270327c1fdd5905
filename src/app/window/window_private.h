/* Shared by the window's files. */
#pragma once

#include "app/window/window.h"

struct _SlablineWindow {
    AdwApplicationWindow parent_instance;
    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkWidget *document_start, *document_end, *undo_button, *redo_button;

    Workspace *workspace;
    SlablineBoard *board;
    unsigned changes; /* that the widgets do not show yet */
    guint update_source;

    GtkFileChooserNative *chooser;
    bool asking; /* whether to save before closing */
    bool close_when_saved;
    char *export_path; /* waits for a result that is up to date */
};

void window_add_actions(SlablineWindow *self);
void window_update_actions(SlablineWindow *self);
GMenuModel *window_context_menu_new(void);
void window_show_shortcuts(SlablineWindow *self);

/* Commits what is being typed in a field. */
void window_settle(SlablineWindow *self);
void window_choose_and_open(SlablineWindow *self);
void window_save(SlablineWindow *self);
void window_save_as(SlablineWindow *self);
/* Returns whether the window must stay open for the answer. */
bool window_ask_before_closing(SlablineWindow *self);
void window_export(SlablineWindow *self);
void window_continue_export(SlablineWindow *self);

typedef void (*FileChosen)(SlablineWindow *self, GFile *file);

typedef struct {
    const char *title, *kind;
    const char *const *suffixes; /* without the dot; a name with none of them gets the first */
    const char *name;            /* to suggest; NULL when opening */
    FileChosen chosen;
} FileQuestion;

void window_ask_for_file(SlablineWindow *self, const FileQuestion *question);
/* The document's title as a file name with this suffix. */
char *window_suggest_name(SlablineWindow *self, const char *suffix);
