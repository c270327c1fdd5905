#include "cli/common.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <locale.h>

bool cli_fail_usage(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return false;
}

/* GLib leaves the "--" that ends the options in place when an operand begins with a dash. */
static void drop_separator(char **arguments)
{
    while (*arguments && !g_str_equal(*arguments, "--"))
        arguments++;
    g_free(*arguments);
    for (; *arguments; arguments++)
        arguments[0] = arguments[1];
}

bool cli_parse(Cli *cli, const GOptionEntry *entries, int operand_count, GError **error)
{
    const GOptionEntry shared[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &cli->wants_json, N_("Print one JSON object"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(cli->usage);
    g_option_context_set_summary(context, cli->summary);
    if (entries)
        g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    g_option_context_add_main_entries(context, shared, GETTEXT_PACKAGE);
    if (!g_option_context_parse_strv(context, &cli->arguments, error))
        return false;
    if (cli->wants_json) { /* its messages too are the same in every locale */
        (void)setlocale(LC_MESSAGES, "C");
        (void)setlocale(LC_NUMERIC, "C");
    }
    drop_separator(cli->arguments);
    const int given = (int)g_strv_length(cli->arguments) - 1;
    if (given < operand_count)
        return cli_fail_usage(error, _("Too few arguments: expected %s."), cli->usage);
    if (given > operand_count)
        return cli_fail_usage(error, _("Too many arguments: expected %s."), cli->usage);
    return true;
}

const char *cli_operand(const Cli *cli, int index)
{
    return cli->arguments[index + 1];
}

bool cli_positive_number(const char *option, const char *text, double *value, GError **error)
{
    if (!text)
        return true;
    const NumberForm form = number_parse(text, value);
    if (form == NUMBER_AMBIGUOUS)
        return cli_fail_usage(error, _("%s %s is ambiguous. Write a point, or no comma."), option, text);
    if (form == NUMBER_INVALID || form == NUMBER_NOT_FINITE || *value <= 0)
        return cli_fail_usage(error, _("%s needs a number above zero, not “%s”."), option, text);
    return true;
}
