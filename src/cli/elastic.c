#include "analysis/elastic/elastic.h"
#include "cli/commands.h"
#include "cli/elastic_report.h"
#include "model/error.h"
#include "model/number.h"
#include "model/words.h"

#include <glib/gi18n.h>

/* The options as they were typed. */
typedef struct {
    char *element, *cracking, *creep, *accuracy, *mesh_size, *span, *limit, *combination;
    char **points;
    gboolean short_term, design;
} Typed;

static void typed_clear(Typed *typed)
{
    char *const texts[] = {typed->element,   typed->cracking, typed->creep, typed->accuracy,
                           typed->mesh_size, typed->span,     typed->limit, typed->combination};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(typed->points);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Typed, typed_clear)

static bool parse(Cli *cli, Typed *typed, GError **error)
{
    const GOptionEntry entries[] = {
        {"element", 0, 0, G_OPTION_ARG_STRING, &typed->element, N_("auto (default), hp or triangle"),
         N_("KIND")},
        {"at", 0, 0, G_OPTION_ARG_STRING_ARRAY, &typed->points, N_("Give the results at this point too"),
         N_("X,Y")},
        {"combination", 0, 0, G_OPTION_ARG_STRING, &typed->combination, N_("Solve only this combination"),
         N_("NAME")},
        {"cracking", 0, 0, G_OPTION_ARG_STRING, &typed->cracking,
         N_("cracked (default), uncracked or interpolated (EN 1992-1-1)"), N_("STATE")},
        {"creep", 0, 0, G_OPTION_ARG_STRING, &typed->creep, N_("The creep factor (default 0)"), N_("FACTOR")},
        {"short-term", 0, 0, G_OPTION_ARG_NONE, &typed->short_term,
         N_("Interpolate for a single short load, not a sustained one"), NULL},
        {"deflection-limit", 0, 0, G_OPTION_ARG_STRING, &typed->limit,
         N_("The least span/deflection that passes (default 250)"), N_("RATIO")},
        {"span", 0, 0, G_OPTION_ARG_STRING, &typed->span,
         N_("The span for that check (default: twice the distance to a support)"), N_("METRES")},
        {"accuracy", 0, 0, G_OPTION_ARG_STRING, &typed->accuracy,
         N_("Refine until the deflection’s error is below this (default 0.5)"), N_("PERCENT")},
        {"mesh-size", 0, 0, G_OPTION_ARG_STRING, &typed->mesh_size,
         N_("Use one even mesh of this size instead"), N_("METRES")},
        {"design", 0, 0, G_OPTION_ARG_NONE, &typed->design,
         N_("Compare the Wood–Armer steel with the plastic design"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    return cli_parse(cli, entries, 1, error);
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

static bool read_options(const Typed *typed, ElasticOptions *options, GError **error)
{
    int element = 0;
    int cracking = 0;
    const bool read =
        read_choice("--element", typed->element, ELEMENT_WORDS, &element, error) &&
        read_choice("--cracking", typed->cracking, CRACKING_WORDS, &cracking, error) &&
        read_creep(typed->creep, &options->creep, error) &&
        cli_positive_number("--accuracy", typed->accuracy, &options->accuracy, error) &&
        cli_positive_number("--mesh-size", typed->mesh_size, &options->mesh_size, error) &&
        cli_positive_number("--span", typed->span, &options->span, error) &&
        cli_positive_number("--deflection-limit", typed->limit, &options->deflection_limit, error);
    options->element = element;
    options->cracking = cracking;
    options->short_term = typed->short_term;
    if (read && options->short_term && options->cracking != CRACKING_INTERPOLATED)
        return cli_fail_usage(error, _("--short-term needs --cracking interpolated."));
    return read;
}

/* "1.5,2", or "1,5;2" with decimal commas. */
static bool read_points(char *const *texts, GArray *points, GError **error)
{
    for (; texts && *texts; texts++) {
        g_auto(GStrv) parts = g_strsplit(*texts, strchr(*texts, ';') ? ";" : ",", -1);
        Point point = {0};
        if (g_strv_length(parts) != 2 || number_parse(parts[0], &point.x) > NUMBER_AMBIGUOUS ||
            number_parse(parts[1], &point.y) > NUMBER_AMBIGUOUS)
            return cli_fail_usage(error, _("--at needs two numbers, such as 1.5,2 or 1,5;2, not “%s”."),
                                  *texts);
        g_array_append_val(points, point);
    }
    return true;
}

static bool check_points(const Structure *structure, const GArray *points, GError **error)
{
    for (guint i = 0; i < points->len; i++) {
        g_autofree char *at = point_to_text(g_array_index(points, Point, i));
        if (!elastic_can_probe(structure, g_array_index(points, Point, i)))
            return cli_fail_usage(error, _("--at %s is not on the slab."), at);
    }
    return true;
}

static void show_progress(int element_count, double error_estimate, gpointer cli)
{
    if (!isnan(error_estimate))
        cli_progress(cli, _("%d elements: error about %.2g%% after %.1f s"), element_count,
                     100 * error_estimate, cli_seconds(cli));
}

/* One combination without a result does not keep the others from theirs. */
static bool solve_all(Cli *cli, const GArray *combinations, const ElasticOptions *options,
                      const GArray *points, GError **error)
{
    GError *failure = NULL;
    cli_json_array(cli, "results");
    for (guint i = 0; i < combinations->len; i++) {
        const int combination = g_array_index(combinations, int, i);
        const char *name = slab_combination_name(cli->structure->slab, combination);
        g_autoptr(GError) own = NULL;
        g_autoptr(ElasticResult) result =
            elastic_solve(cli->structure, combination, options, NULL, show_progress, cli, &own);
        cli_json_object(cli, NULL);
        cli_json_text(cli, "combination", name);
        if (result) {
            report_elastic_result(cli, result, points);
        } else {
            cli_json_text(cli, "deflection", NULL);
            cli_json_text(cli, "error", own->message);
            if (name)
                g_prefix_error(&own, "%s: ", name);
            if (failure)
                cli_complain(cli, failure->message);
            g_clear_error(&failure);
            failure = g_steal_pointer(&own);
        }
        json_builder_end_object(cli->json);
    }
    json_builder_end_array(cli->json);
    if (failure)
        g_propagate_error(error, failure);
    return failure == NULL;
}

bool command_elastic(Cli *cli, GError **error)
{
    g_auto(Typed) typed = {0};
    ElasticOptions options = elastic_default_options();
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Point));
    if (!parse(cli, &typed, error) || !read_options(&typed, &options, error) ||
        !read_points(typed.points, points, error) || !cli_load(cli, error) ||
        !check_points(cli->structure, points, error))
        return false;
    const Slab *slab = cli->structure->slab;
    g_autoptr(GArray) combinations =
        typed.combination ? cli_combinations(cli, typed.combination, error) : elastic_combinations(slab);
    if (!combinations)
        return false;
    if (*slab->name)
        cli_print(cli, "%s", slab->name);
    return solve_all(cli, combinations, &options, points, error) &&
           (!typed.design || report_elastic_design(cli, error));
}
