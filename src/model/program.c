#include "model/program.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <locale.h>

void program_set_up(void)
{
    (void)setlocale(LC_ALL, "");
    /* In plain ASCII, GLib would print names and quotation marks as question marks. */
    if (g_strcmp0(setlocale(LC_CTYPE, NULL), "C") == 0)
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    xmlInitParser();
}
