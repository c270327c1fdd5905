/* The widget that edits one field. */
#pragma once

#include "app/sidebar/field.h"

#include <gtk/gtk.h>

GtkWidget *control_new(const Field *field, Workspace *workspace, GtkLabel *complaint);
/* Shows the picks' value, and edits them from now on. `choices` replaces the field's own, if given. */
void control_show(GtkWidget *widget, const GArray *picks, const char *const *choices);

/* Gives a drop-down of strings these choices, and leaves it alone if it has them. */
void drop_down_set_choices(GtkDropDown *drop_down, const char *const *choices);
/* A drop-down of strings that shortens long ones rather than growing. */
GtkWidget *drop_down_new(const char *name);
