#include "window_id.h"

#include <gdk/x11/gdkx.h>

unsigned long window_id(gpointer widget)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}
