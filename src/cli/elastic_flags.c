#include "cli/elastic_flags.h"

#include "cli/elastic_report.h"
#include "model/number.h"
#include "model/words.h"

#include <glib/gi18n.h>

void elastic_flags_clear(ElasticFlags *flags)
{
    char *const texts[] = {flags->element,   flags->cracking, flags->creep, flags->accuracy,
                           flags->mesh_size, flags->span,     flags->limit};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}

static bool read_choice(const char *option, const char *text, const char *const *words, int *choice,
                        GError **error)
{
    *choice = text ? words_find(words, text) : 0;
    g_autofree char *list = g_strjoinv(", ", (char **)words);
    return *choice >= 0 || cli_fail_usage(error, _("%s needs one of %s, not “%s”."), option, list, text);
}

static bool read_creep(const char *text, double *creep, GError **error)
{
    if (!text || (number_parse(text, creep) <= NUMBER_COMMA && *creep >= 0 && *creep <= 20))
        return true;
    return cli_fail_usage(error, _("--creep needs a number from 0 to 20, not “%s”."), text);
}

bool elastic_flags_read(const ElasticFlags *flags, ElasticOptions *options, GError **error)
{
    int element = 0;
    int cracking = 0;
    const bool read =
        read_choice("--element", flags->element, ELEMENT_WORDS, &element, error) &&
        read_choice("--cracking", flags->cracking, CRACKING_WORDS, &cracking, error) &&
        read_creep(flags->creep, &options->creep, error) &&
        cli_positive_number("--accuracy", flags->accuracy, &options->accuracy, error) &&
        cli_positive_number("--mesh-size", flags->mesh_size, &options->mesh_size, error) &&
        cli_positive_number("--span", flags->span, &options->span, error) &&
        cli_positive_number("--deflection-limit", flags->limit, &options->deflection_limit, error);
    options->element = element;
    options->cracking = cracking;
    options->short_term = flags->short_term;
    if (read && options->short_term && options->cracking != CRACKING_INTERPOLATED)
        return cli_fail_usage(error, _("--short-term needs --cracking interpolated."));
    return read;
}
