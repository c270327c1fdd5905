/* Two rows of buttons: groups, and beneath them the views of the chosen group. It knows views by their ids
 * alone, and chooses one by activating "win.view". */
#pragma once

#include <gtk/gtk.h>

#define SLABLINE_TYPE_VIEW_SWITCHER (slabline_view_switcher_get_type())
G_DECLARE_FINAL_TYPE(SlablineViewSwitcher, slabline_view_switcher, SLABLINE, VIEW_SWITCHER, GtkBox)

/* Texts are translated. A group opens on the view `first`, and later on the one that it last showed. */
void view_switcher_add_group(SlablineViewSwitcher *self, const char *label, const char *title,
                             const char *first);
/* Adds to the last group. A view may be in several. `key` may be NULL. */
void view_switcher_add_view(SlablineViewSwitcher *self, const char *id, const char *label, const char *title,
                            const char *key);
/* Adds a picker or button to the end of the upper row. */
void view_switcher_add_control(SlablineViewSwitcher *self, GtkWidget *control);
/* Turns to a group that has the view, unless the present one has. */
void view_switcher_show(SlablineViewSwitcher *self, const char *id);

/* A flat button that shows and sets the state of an action. `key` may be NULL. */
GtkWidget *action_toggle_new(const char *action, const char *target, const char *name, const char *key);
