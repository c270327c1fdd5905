#include "model/program.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <locale.h>

void program_set_up(void)
{
    (void)setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    xmlInitParser();
}
