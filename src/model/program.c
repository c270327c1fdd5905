#include "model/program.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <locale.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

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
#ifdef __GLIBC__
    /* Each round of an analysis frees large arrays, and the next would fault them in again. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
    mallopt(M_TOP_PAD, 8 << 20);
#endif
}
