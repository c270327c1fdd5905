#include "exchange/dxf/export.h"
#include "analysis/elastic/elastic.h"
#include "analysis/yieldline/search.h"
#include "cli/commands.h"
#include "draw/sheet.h"
#include "exchange/csv_bracket.h"
#include "exchange/csv_elastic.h"
#include "model/error.h"
#include "model/words.h"

#include <glib/gi18n.h>
#include <string.h>

/* What an analysis is given when the earlier ones have used up the time; its first result is awaited. */
#define LEAST_SECONDS 1e-3

/* The options as they were typed. */
typedef struct {
    char **views;
    char *combination, *gap, *time_limit, *paper, *scale, *date, *table;
} Arguments;

typedef enum {
    OUTPUT_SHEETS,
    OUTPUT_DXF,
    OUTPUT_FIELD, /* the tables, in the order of TABLE_WORDS */
    OUTPUT_REACTIONS,
    OUTPUT_ELASTIC_FIELD,
    OUTPUT_ELASTIC_REACTIONS,
} Output;

#define TABLE_WORDS WORDS("field", "reactions", "elastic-field", "elastic-reactions")

typedef struct {
    Cli *cli;
    const char *path;
    Output output;
    SheetFormat format;
    SheetOptions sheet;
    CollapseOptions collapse;
    View views[VIEW_COUNT];
    int view_count;
    bool views_given;
    int combination;
    Bracket *bracket; /* NULL if the model alone was asked for */
    Pattern *pattern;
} Export;

static void arguments_clear(Arguments *arguments)
{
    g_strfreev(arguments->views);
    char *texts[] = {arguments->combination, arguments->gap,  arguments->time_limit, arguments->paper,
                     arguments->scale,       arguments->date, arguments->table};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arguments, arguments_clear)

static void export_clear(Export *export)
{
    g_clear_pointer(&export->sheet.date, g_date_time_unref);
    g_clear_pointer(&export->pattern, pattern_unref);
    g_clear_pointer(&export->bracket, bracket_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Export, export_clear)

static char *list_views(void)
{
    GString *list = g_string_new(NULL);
    for (View view = 0; view < VIEW_COUNT; view++)
        g_string_append_printf(list, "%s, ", view_id(view));
    return g_string_free(g_string_append(list, "all"), FALSE);
}

static void add_view(Export *export, View view)
{
    for (int i = 0; i < export->view_count; i++) {
        if (export->views[i] == view)
            return;
    }
    export->views[export->view_count++] = view;
}

static bool read_view(Export *export, const char *name, GError **error)
{
    View view;
    if (view_from_id(name, &view)) {
        add_view(export, view);
    } else if (g_ascii_strcasecmp(name, "all") == 0) {
        for (view = 0; view < VIEW_COUNT; view++)
            add_view(export, view);
    } else {
        g_autofree char *list = list_views();
        return cli_fail_usage(error, _("“%s” is not a view. The views are %s."), name, list);
    }
    return true;
}

static bool read_views(Export *export, char **lists, GError **error)
{
    static const View usual[] = {VIEW_MODEL,       VIEW_MX,        VIEW_MY,         VIEW_MXY,
                                 VIEW_UTILISATION, VIEW_MECHANISM, VIEW_YIELD_LINES};
    export->views_given = lists != NULL;
    if (!lists) {
        export->view_count = export->format == SHEET_PDF ? G_N_ELEMENTS(usual) : 1;
        memcpy(export->views, usual, sizeof usual);
        return true;
    }
    g_autofree char *joined = g_strjoinv(",", lists);
    g_auto(GStrv) names = g_strsplit_set(joined, ", ", -1);
    for (char **name = names; *name; name++) {
        if (**name && !read_view(export, *name, error))
            return false;
    }
    if (export->view_count == 0)
        return cli_fail_usage(error, _("--view needs the name of a view, such as mx."));
    if (export->view_count > 1 && export->output == OUTPUT_SHEETS && export->format != SHEET_PDF)
        return cli_fail_usage(error, _("An SVG or PNG file holds one view. Choose one, or export a PDF."));
    return true;
}

/* "1:100", or 100 alone. */
static bool read_scale(const char *text, double *scale, GError **error)
{
    if (!text || g_ascii_strcasecmp(text, "fit") == 0)
        return true;
    g_auto(GStrv) parts = g_strsplit_set(text, ":/", 2);
    const bool is_ratio = parts[0] && parts[1];
    double drawn = 1;
    if (is_ratio && !cli_positive_number("--scale", parts[0], &drawn, error))
        return false;
    if (!cli_positive_number("--scale", is_ratio ? parts[1] : text, scale, error))
        return false;
    *scale /= drawn;
    if (*scale < 0.1 || *scale > 1e5)
        return cli_fail_usage(error, _("--scale takes a scale such as 1:100, not “%s”."), text);
    return true;
}

static bool read_date(const char *text, GDateTime **date, GError **error)
{
    if (!text)
        return true;
    g_autofree char *noon = g_strconcat(text, "T12:00:00Z", NULL);
    *date = g_date_time_new_from_iso8601(noon, NULL);
    return *date || cli_fail_usage(error, _("--date takes a day such as 2025-03-31, not “%s”."), text);
}

static bool read_output(Export *export, const Arguments *arguments, GError **error)
{
    g_autofree char *name = g_filename_display_name(export->path);
    g_autofree char *lower = g_ascii_strdown(name, -1);
    if (g_str_has_suffix(lower, ".csv")) {
        const int table = arguments->table ? words_find(TABLE_WORDS, arguments->table) : 0;
        export->output = OUTPUT_FIELD + table;
        if (arguments->views)
            return cli_fail_usage(error, _("A CSV file has no views. Choose with --table."));
        return table >= 0 || cli_fail_usage(error, _("“%s” is not a table. The nearest is “%s”."),
                                            arguments->table, words_nearest(TABLE_WORDS, arguments->table));
    }
    if (arguments->table)
        return cli_fail_usage(error, _("--table is for a name that ends in .csv."));
    export->output = g_str_has_suffix(lower, ".dxf") ? OUTPUT_DXF : OUTPUT_SHEETS;
    return export->output == OUTPUT_DXF || sheet_format_from_path(export->path, &export->format) ||
           cli_fail_usage(error, _("The name “%s” must end in .pdf, .svg, .png, .dxf or .csv."), name);
}

static bool read_arguments(Export *export, const Arguments *arguments, GError **error)
{
    export->path = cli_operand(export->cli, 1);
    if (!read_output(export, arguments, error))
        return false;
    if (arguments->paper && !paper_from_name(arguments->paper, &export->sheet.paper))
        return cli_fail_usage(error, _("--paper takes A4, A3, A2, A1 or A0, not “%s”."), arguments->paper);
    return read_views(export, arguments->views, error) &&
           read_scale(arguments->scale, &export->sheet.scale, error) &&
           read_date(arguments->date, &export->sheet.date, error) &&
           cli_positive_number("--gap", arguments->gap, &export->collapse.gap, error) &&
           cli_positive_number("--time-limit", arguments->time_limit, &export->collapse.time_limit, error);
}

static bool needs(const Export *export, ViewNeeds what)
{
    for (int i = 0; i < export->view_count; i++) {
        if (view_needs(export->views[i]) == what)
            return true;
    }
    return false;
}

/* An equal share of the time that is left, for each of the analyses still to run. */
static double time_share(const Export *export, guint analyses)
{
    return fmax((export->collapse.time_limit - cli_seconds(export->cli)) / analyses, LEAST_SECONDS);
}

static void show_progress(const Bracket *bracket, gpointer cli)
{
    g_autofree char *bounds = bracket_text(bracket);
    cli_progress(cli, _("Collapse factor %s after %.1f s"), bounds, cli_seconds(cli));
}

/* Keeps the bracket with the least lower bound. */
static bool find_governing(Export *export, const GArray *combinations, GError **error)
{
    const Structure *structure = export->cli->structure;
    for (guint i = 0; i < combinations->len; i++) {
        const int combination = g_array_index(combinations, int, i);
        CollapseOptions options = export->collapse;
        options.time_limit = time_share(export, combinations->len - i + needs(export, NEEDS_PATTERN));
        g_autoptr(Bracket) bracket =
            collapse_solve(structure, combination, &options, NULL, show_progress, export->cli, error);
        if (!bracket) {
            if (combination != ALL_CASES) {
                g_autofree char *name =
                    slab_item_name(structure->slab, (Item){ITEM_COMBINATION, combination, 0});
                g_prefix_error(error, "%s: ", name);
            }
            return false;
        }
        if (!export->bracket || bracket->lower < export->bracket->lower) {
            g_clear_pointer(&export->bracket, bracket_unref);
            export->bracket = g_steal_pointer(&bracket);
        }
    }
    export->combination = export->bracket->combination;
    if (export->bracket->state != BRACKET_GAP_REACHED)
        cli_warn(export->cli, _("A gap of %g%% was not reached. The bracket is wider, but proven."),
                 export->collapse.gap);
    return true;
}

static bool find_pattern(Export *export, GError **error)
{
    YieldOptions options = yield_default_options();
    options.time_limit = fmin(options.time_limit, time_share(export, 1));
    options.guide = export->bracket->mechanism;
    cli_progress(export->cli, _("Searching for the yield-line pattern"));
    g_autoptr(GError) failure = NULL;
    g_autoptr(YieldResult) result =
        yield_search(export->cli->structure, export->combination, &options, NULL, NULL, NULL, &failure);
    const Pattern *known = export->bracket->pattern;
    if (result && (!known || result->best->factor <= known->factor))
        known = result->best;
    if (known) {
        export->pattern = pattern_ref(known);
        Bracket *tighter = bracket_with_pattern(export->bracket, export->pattern);
        bracket_unref(export->bracket);
        export->bracket = tighter;
    } else if (export->views_given) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return false;
    } else {
        cli_warn(export->cli, _("The page of yield lines is left out. %s"), failure->message);
        export->view_count--; /* the last of the usual views */
    }
    return true;
}

static bool analyse(Export *export, const char *combination, GError **error)
{
    g_autoptr(GArray) combinations = cli_combinations(export->cli, combination, error);
    if (!combinations)
        return false;
    export->combination = g_array_index(combinations, int, 0);
    if (export->views_given && !needs(export, NEEDS_BRACKET) && !needs(export, NEEDS_PATTERN))
        return true;
    return find_governing(export, combinations, error) &&
           (!needs(export, NEEDS_PATTERN) || find_pattern(export, error));
}

static void report_result(const Export *export)
{
    Cli *cli = export->cli;
    cli_json_text(cli, "combination", slab_combination_name(cli->structure->slab, export->combination));
    cli_json_number(cli, "lower", export->bracket ? export->bracket->lower : NAN);
    cli_json_number(cli, "upper", export->bracket ? export->bracket->upper : NAN);
    if (export->bracket) {
        g_autofree char *bounds = bracket_text(export->bracket);
        cli_print(cli, _("Collapse factor %s. %s."), bounds, verdict_text(bracket_verdict(export->bracket)));
    }
}

static void report(const Export *export, const SheetLayout *layout)
{
    Cli *cli = export->cli;
    g_autofree char *name = g_filename_display_name(export->path);
    cli_json_text(cli, "output", name);
    cli_json_text(cli, "paper", paper_name(export->sheet.paper));
    cli_json_number(cli, "scale", layout->scale);
    cli_json_array(cli, "views");
    for (int i = 0; i < export->view_count; i++)
        cli_json_text(cli, NULL, view_id(export->views[i]));
    json_builder_end_array(cli->json);
    report_result(export);
    cli_print(
        cli,
        ngettext("Wrote %s: %d page of %s at 1:%g.", "Wrote %s: %d pages of %s at 1:%g.", export->view_count),
        name, export->view_count, paper_name(export->sheet.paper), layout->scale);
}

/* Before the analysis, `write` is false: a scale that does not fit is then refused without a wait. */
static bool compose(const Export *export, bool write, GError **error)
{
    const SceneInput input = {.slab = export->cli->structure->slab,
                              .combination = export->combination,
                              .bracket = export->bracket,
                              .pattern = export->pattern};
    g_autoptr(GPtrArray) scenes = g_ptr_array_new_with_free_func((GDestroyNotify)scene_unref);
    SheetPage pages[VIEW_COUNT] = {0};
    for (int i = 0; i < export->view_count; i++) {
        g_ptr_array_add(scenes, scene_new(&input, export->views[i]));
        pages[i] = (SheetPage){.scene = scenes->pdata[i], .show = view_default_show(export->views[i])};
    }
    SheetLayout layout;
    if (!sheet_lay_out(pages, export->view_count, &export->sheet, &layout, error))
        return false;
    if (!write)
        return true;
    g_autoptr(GBytes) contents =
        sheet_render(export->format, pages, export->view_count, &export->sheet, error);
    if (!contents || !cli_save(export->path, contents, error))
        return false;
    report(export, &layout);
    return true;
}

/* Unless they were asked for, a slab without yield lines is still worth drawing. */
static GBytes *make_dxf(Export *export, const char *combination, GError **error)
{
    for (int i = 0; export->views_given && i < export->view_count; i++) {
        if (export->views[i] != VIEW_MODEL && export->views[i] != VIEW_YIELD_LINES) {
            cli_fail_usage(error, _("A DXF file holds the views model and yield-lines only."));
            return NULL;
        }
    }
    if (!export->views_given) {
        export->view_count = 1;
        export->views[0] = VIEW_YIELD_LINES;
    }
    g_autoptr(GError) failure = NULL;
    if (needs(export, NEEDS_PATTERN) && !analyse(export, combination, &failure)) {
        if (export->views_given || failure->domain != SLABLINE_ERROR) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return NULL;
        }
        cli_warn(export->cli, _("The drawing has no yield lines. %s"), failure->message);
    }
    return dxf_export(export->cli->structure->slab, export->combination, export->pattern);
}

static GBytes *make_elastic_table(Export *export, const char *combination, GError **error)
{
    const Structure *structure = export->cli->structure;
    g_autoptr(GArray) combinations = combination ? cli_combinations(export->cli, combination, error)
                                                 : elastic_combinations(structure->slab);
    if (!combinations)
        return NULL;
    export->combination = g_array_index(combinations, int, 0);
    const ElasticOptions options = elastic_default_options();
    g_autoptr(ElasticResult) result =
        elastic_solve(structure, export->combination, &options, NULL, NULL, NULL, error);
    if (!result)
        return NULL;
    for (guint i = 0; i < result->warnings->len; i++)
        cli_warn(export->cli, "%s", (const char *)result->warnings->pdata[i]);
    return export->output == OUTPUT_ELASTIC_FIELD ? csv_elastic_field(result) : csv_elastic_reactions(result);
}

static GBytes *make_table(Export *export, const char *combination, GError **error)
{
    if (export->output >= OUTPUT_ELASTIC_FIELD)
        return make_elastic_table(export, combination, error);
    if (!analyse(export, combination, error))
        return NULL;
    return export->output == OUTPUT_FIELD ? csv_bracket_field(export->bracket)
                                          : csv_bracket_reactions(export->bracket);
}

static bool write_data(Export *export, const char *combination, GError **error)
{
    g_autoptr(GBytes) contents = export->output == OUTPUT_DXF ? make_dxf(export, combination, error)
                                                              : make_table(export, combination, error);
    if (!contents || !cli_save(export->path, contents, error))
        return false;
    g_autofree char *name = g_filename_display_name(export->path);
    cli_json_text(export->cli, "output", name);
    report_result(export);
    cli_print(export->cli, _("Wrote %s."), name);
    return true;
}

bool command_export(Cli *cli, GError **error)
{
    g_auto(Arguments) typed = {0};
    g_autofree char *views = list_views();
    g_autofree char *view_help = g_strdup_printf(_("One page for each of these views: %s"), views);
    const GOptionEntry entries[] = {
        {"view", 0, 0, G_OPTION_ARG_STRING_ARRAY, &typed.views, view_help, N_("VIEW,…")},
        {"combination", 0, 0, G_OPTION_ARG_STRING, &typed.combination,
         N_("Draw this combination (default: the one with the least safe load)"), N_("NAME")},
        {"gap", 0, 0, G_OPTION_ARG_STRING, &typed.gap, N_("Stop when the bounds are this close (default 1)"),
         N_("PERCENT")},
        {"time-limit", 0, 0, G_OPTION_ARG_STRING, &typed.time_limit,
         N_("Stop the analyses after this time (default 300)"), N_("SECONDS")},
        {"paper", 0, 0, G_OPTION_ARG_STRING, &typed.paper, N_("A4 (default), A3, A2, A1 or A0"), N_("SIZE")},
        {"scale", 0, 0, G_OPTION_ARG_STRING, &typed.scale,
         N_("Such as 1:100 (default: the largest that fits)"), N_("SCALE")},
        {"date", 0, 0, G_OPTION_ARG_STRING, &typed.date, N_("The date in the title block (default: today)"),
         N_("YYYY-MM-DD")},
        {"table", 0, 0, G_OPTION_ARG_STRING, &typed.table,
         N_("For CSV: field (default), reactions, elastic-field or elastic-reactions"), N_("TABLE")},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(Export) export = {.cli = cli,
                             .sheet = sheet_default_options(),
                             .collapse = collapse_default_options(),
                             .combination = ALL_CASES};
    if (!cli_parse(cli, entries, 2, error) || !read_arguments(&export, &typed, error) ||
        !cli_check_output(cli, export.path, error) || !cli_load(cli, error))
        return false;
    if (export.output != OUTPUT_SHEETS)
        return write_data(&export, typed.combination, error);
    return compose(&export, false, error) && analyse(&export, typed.combination, error) &&
           compose(&export, true, error);
}
