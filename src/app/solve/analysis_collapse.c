/* Brackets the collapse factor of every ultimate combination. */
#include "app/solve/analysis.h"
#include "model/error.h"

#include <glib/gi18n.h>

/* In percent: any first bracket meets it. */
#define ANY_GAP 1e9

typedef struct {
    Job *job;
    int combination;
    double lower, gap; /* of the last bracket that was reported */
    bool failed;
} Standing;

/* A solve that starts afresh is not shown until it has caught up with the first look. */
static void report(const Bracket *bracket, gpointer data)
{
    Standing *standing = data;
    if (bracket_gap(bracket) > standing->gap)
        return;
    standing->lower = bracket->lower;
    standing->gap = bracket_gap(bracket);
    job_report(standing->job, standing->combination, bracket);
}

static void solve(const Structure *structure, Standing *standing, const CollapseOptions *options)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Bracket) bracket = collapse_solve(structure, standing->combination, options,
                                                standing->job->cancellable, report, standing, &error);
    standing->failed = bracket == NULL;
    if (bracket)
        report(bracket, standing);
    else
        job_fail(standing->job, standing->combination, error);
}

static int compare_lower_bounds(gconstpointer first, gconstpointer second)
{
    const Standing *a = first, *b = second;
    return (a->lower > b->lower) - (a->lower < b->lower);
}

/* The verdict needs every combination, so each gets a first look before the weakest is tightened. */
static void solve_all(Job *job, const Structure *structure, const GArray *combinations)
{
    g_autofree Standing *standings = g_new(Standing, combinations->len);
    CollapseOptions first_look = job->settings.collapse;
    first_look.gap = ANY_GAP;
    for (guint i = 0; i < combinations->len; i++) {
        standings[i] = (Standing){job, g_array_index(combinations, int, i), .gap = INFINITY};
        if (combinations->len > 1 && !g_cancellable_is_cancelled(job->cancellable))
            solve(structure, &standings[i], &first_look);
    }
    qsort(standings, combinations->len, sizeof(Standing), compare_lower_bounds);
    for (guint i = 0; i < combinations->len && !g_cancellable_is_cancelled(job->cancellable); i++)
        if (!standings[i].failed && standings[i].gap > job->settings.collapse.gap)
            solve(structure, &standings[i], &job->settings.collapse);
}

static void run(Job *job)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Structure) structure = structure_new(job->slab, &error);
    g_autoptr(GArray) combinations = slab_ultimate_combinations(job->slab);
    if (structure && combinations->len == 0)
        g_set_error_literal(&error, SLABLINE_ERROR, SLABLINE_ERROR_NO_LOAD,
                            _("Every combination is for service. Add an ultimate one under Loads."));
    if (error)
        job_fail(job, ALL_CASES, error);
    else
        solve_all(job, structure, combinations);
}

static gpointer ref(gconstpointer result)
{
    return bracket_ref(result);
}

static void fill_scene(gconstpointer result, const AnalysisSettings *settings G_GNUC_UNUSED,
                       SceneInput *input)
{
    input->bracket = result;
}

static void narrow(gconstpointer result, double *lower, double *upper)
{
    const Bracket *bracket = result;
    *lower = fmax(*lower, bracket->lower);
    *upper = fmin(*upper, bracket->upper);
}

const Analysis collapse_analysis = {
    .activity = N_("Tightening the bracket"),
    .always = true,
    .run = run,
    .ref = ref,
    .unref = (GDestroyNotify)bracket_unref,
    .fill_scene = fill_scene,
    .narrow = narrow,
};
