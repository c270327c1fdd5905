/* The pages beside the canvas. Only the one in sight is kept up to date. */
#pragma once

#include "app/solve/workspace.h"

#include <gtk/gtk.h>

typedef struct Sidebar Sidebar;

/* Adds its pages to the stack, and takes them out again when freed. */
Sidebar *sidebar_new(GtkStack *stack, Workspace *workspace);
void sidebar_free(Sidebar *sidebar);
void sidebar_update(Sidebar *sidebar, unsigned changes);
