/* Apart from the rest, because Xlib and the model both name a type Region. */
#pragma once

#include <gtk/gtk.h>

/* Of the X window that holds the widget. */
unsigned long window_id(gpointer widget);
