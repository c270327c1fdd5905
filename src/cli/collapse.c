#include "analysis/collapse/collapse.h"
#include "cli/classic.h"
#include "cli/commands.h"
#include "exchange/proof.h"

#include <glib/gi18n.h>

/* What a combination is given when the earlier ones have used up the time; its first bracket is awaited. */
#define LEAST_SECONDS 1e-3

typedef struct {
    Cli *cli;
    CollapseOptions options;
    Proofs *proofs;     /* NULL unless asked for */
    Bracket *governing; /* the one with the least lower bound */
    Verdict verdict;    /* of all together */
} Run;

static char *title_of(const Slab *slab, int combination)
{
    if (combination == ALL_CASES)
        return g_strdup(_("All cases"));
    return slab_item_name(slab, (Item){ITEM_COMBINATION, combination, 0});
}

static char *headline(const Bracket *bracket)
{
    g_autofree char *title = title_of(bracket->structure->slab, bracket->combination);
    g_autofree char *bounds = bracket_text(bracket);
    g_autofree char *gap = bracket_gap_text(bracket);
    return g_strdup_printf(_("%s: collapse factor %s (gap %s)"), title, bounds, gap);
}

static void show_progress(const Bracket *bracket, gpointer cli)
{
    g_autofree char *text = headline(bracket);
    cli_progress(cli, _("%s after %.1f s"), text, cli_seconds(cli));
}

static const char *verdict_key(Verdict verdict)
{
    static const char *const keys[] = {
        [VERDICT_CARRIES] = "carries", [VERDICT_FAILS] = "fails", [VERDICT_UNDECIDED] = "undecided"};
    return keys[verdict];
}

static const char *stop_key(BracketState state)
{
    if (state == BRACKET_GAP_REACHED)
        return "gap";
    return state == BRACKET_OUT_OF_TIME ? "time-limit" : "stalled";
}

static void report_bracket(const Run *run, const Bracket *bracket, const char *title)
{
    Cli *cli = run->cli;
    cli_json_number(cli, "lower", bracket->lower);
    cli_json_number(cli, "upper", bracket->upper);
    cli_json_number(cli, "gap", bracket_gap(bracket));
    cli_json_text(cli, "verdict", verdict_key(bracket_verdict(bracket)));
    cli_json_text(cli, "stopped", stop_key(bracket->state));
    g_autofree char *text = headline(bracket);
    cli_print(cli, "%s. %s.", text, verdict_text(bracket_verdict(bracket)));
    if (bracket->state == BRACKET_OUT_OF_TIME)
        cli_warn(cli, _("%s: the time limit came before a gap of %g%%. The bracket is wider, but proven."),
                 title, run->options.gap);
    else if (bracket->state != BRACKET_GAP_REACHED)
        cli_warn(cli, _("%s: the bounds could not be brought within %g%%. The bracket is wider, but proven."),
                 title, run->options.gap);
}

static void add_proofs(Proofs *proofs, const char *combination, const Bracket *bracket)
{
    proofs_add_safe_field(proofs, combination, bracket->safe_field);
    if (bracket->pattern)
        proofs_add_pattern(proofs, combination, bracket->pattern);
    else
        proofs_add_mechanism(proofs, combination, bracket->mechanism);
}

static void weigh_verdict(Run *run, Verdict verdict)
{
    if (run->verdict != VERDICT_FAILS && verdict != VERDICT_CARRIES)
        run->verdict = verdict;
}

static bool solve(Run *run, int combination, double seconds, GError **error)
{
    Cli *cli = run->cli;
    const char *name = slab_combination_name(cli->structure->slab, combination);
    g_autofree char *title = title_of(cli->structure->slab, combination);
    CollapseOptions options = run->options;
    options.time_limit = fmax(seconds, LEAST_SECONDS);
    g_autoptr(Bracket) bracket =
        collapse_solve(cli->structure, combination, &options, NULL, show_progress, cli, error);
    cli_json_text(cli, "combination", name);
    if (!bracket) {
        cli_json_text(cli, "lower", NULL);
        cli_json_text(cli, "upper", NULL);
        cli_json_text(cli, "error", (*error)->message);
        if (name)
            g_prefix_error(error, "%s: ", title);
        return false;
    }
    report_bracket(run, bracket, title);
    if (run->proofs)
        add_proofs(run->proofs, name, bracket);
    weigh_verdict(run, bracket_verdict(bracket));
    if (!run->governing || bracket->lower < run->governing->lower) {
        g_clear_pointer(&run->governing, bracket_unref);
        run->governing = g_steal_pointer(&bracket);
    }
    return true;
}

/* One combination without a result does not keep the others from theirs. */
static bool solve_all(Run *run, const GArray *combinations, GError **error)
{
    Cli *cli = run->cli;
    GError *last_failure = NULL;
    cli_json_array(cli, "results");
    for (guint i = 0; i < combinations->len; i++) {
        const double share = (run->options.time_limit - cli_seconds(cli)) / (combinations->len - i);
        GError *failure = NULL;
        cli_json_object(cli, NULL);
        if (!solve(run, g_array_index(combinations, int, i), share, &failure)) {
            if (last_failure)
                cli_complain(cli, last_failure->message);
            g_clear_error(&last_failure);
            last_failure = failure;
        }
        json_builder_end_object(cli->json);
    }
    json_builder_end_array(cli->json);
    if (last_failure)
        g_propagate_error(error, last_failure);
    return last_failure == NULL;
}

static void report_overall(const Run *run, guint combination_count)
{
    const char *name = slab_combination_name(run->cli->structure->slab, run->governing->combination);
    cli_json_text(run->cli, "governing", name);
    cli_json_text(run->cli, "verdict", verdict_key(run->verdict));
    if (combination_count > 1)
        cli_print(run->cli, _("“%s” has the least safe load. Over all combinations: %s."), name,
                  verdict_text(run->verdict));
}

static void introduce(Cli *cli)
{
    const Slab *slab = cli->structure->slab;
    if (*slab->name)
        cli_print(cli, "%s", slab->name);
    for (guint i = 0; i < slab->layers->len; i++) {
        if (layer_is_designed(&g_array_index(slab->layers, Layer, i))) {
            cli_warn(cli, _("Layers that are still to be designed add nothing to the collapse load."));
            return;
        }
    }
}

static bool analyse(Run *run, const char *combination, const char *proof_path, GError **error)
{
    g_autoptr(GArray) combinations = cli_combinations(run->cli, combination, error);
    if (!combinations)
        return false;
    g_autoptr(Proofs) proofs = proof_path ? proofs_new() : NULL;
    run->proofs = proofs;
    introduce(run->cli);
    const bool solved = solve_all(run, combinations, error);
    if (solved)
        report_overall(run, combinations->len);
    if (!proofs || !run->governing)
        return solved;
    g_autoptr(GBytes) contents = proofs_finish(proofs);
    g_autoptr(GError) failure = NULL;
    if (cli_save(proof_path, contents, solved ? error : &failure))
        return solved;
    if (failure)
        cli_complain(run->cli, failure->message);
    return false;
}

bool command_collapse(Cli *cli, GError **error)
{
    g_autofree char *gap = NULL;
    g_autofree char *time_limit = NULL;
    g_autofree char *combination = NULL;
    g_autofree char *proof_path = NULL;
    g_auto(ClassicFlags) classic = {0};
    const GOptionEntry entries[] = {
        {"gap", 0, 0, G_OPTION_ARG_STRING, &gap, N_("Stop when the bounds are this close (default 1)"),
         N_("PERCENT")},
        {"time-limit", 0, 0, G_OPTION_ARG_STRING, &time_limit,
         N_("Stop after this time, for all combinations together (default 300)"), N_("SECONDS")},
        {"combination", 0, 0, G_OPTION_ARG_STRING, &combination, N_("Solve only this combination"),
         N_("NAME")},
        {"proof", 0, 0, G_OPTION_ARG_FILENAME, &proof_path, N_("Write the proofs of both bounds as JSON"),
         N_("OUT")},
        CLASSIC_ENTRIES(classic),
        G_OPTION_ENTRY_NULL,
    };
    Run run = {.cli = cli, .options = collapse_default_options(), .verdict = VERDICT_CARRIES};
    if (!cli_parse(cli, entries, 1, error) || !cli_positive_number("--gap", gap, &run.options.gap, error))
        return false;
    if (classic_flags_given(&classic))
        return cli_classic_collapse(cli, &classic, &(CombinationFlags){time_limit, combination, proof_path},
                                    run.options.gap, error);
    const bool done = cli_positive_number("--time-limit", time_limit, &run.options.time_limit, error) &&
                      cli_check_output(cli, proof_path, error) && cli_load(cli, error) &&
                      analyse(&run, combination, proof_path, error);
    g_clear_pointer(&run.governing, bracket_unref);
    return done;
}
