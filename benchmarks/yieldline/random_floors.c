/* Sets the patterns of seeded random floors against their lower bounds.
 * usage: benchmark-yield-lines-random [COUNT [FIRST_SEED]]; fails if one lies below, or is missing. */
#include "analysis/yieldline/segment.h"
#include "analysis/yieldline/study.h"
#include "model/error.h"
#include "random_floor.h"

#define TIME_LIMIT 60
#define PROOF_TOLERANCE 1e-3 /* percent */

/* Appends the pattern's distance above the lower bound, unless the floor has no collapse factor. */
static bool is_sound(guint32 seed, GArray *gaps)
{
    g_autoptr(Slab) slab = random_floor(seed);
    g_autoptr(Structure) structure = structure_new(slab, NULL);
    if (!structure)
        return true;
    YieldOptions options = yield_default_options();
    options.time_limit = TIME_LIMIT;
    g_autoptr(GError) error = NULL;
    g_autoptr(YieldStudy) study = yield_study_run(structure, 0, &options, NULL, NULL, NULL, &error);
    if (!study) {
        g_print("seed %u: %s\n", seed, error->message);
        return error->code != SLABLINE_ERROR_UNSOLVED;
    }
    const double gap = pattern_excess(study->result->best, study->bracket->lower);
    g_print("seed %u: %.2f%% above the lower bound; the bracket's gap is %.2f%%\n", seed, gap,
            bracket_gap(study->bracket));
    g_array_append_val(gaps, gap);
    return gap > -PROOF_TOLERANCE;
}

int main(int argc, char **argv)
{
    const guint32 count = argc > 1 ? g_ascii_strtoull(argv[1], NULL, 10) : 200;
    const guint32 first = argc > 2 ? g_ascii_strtoull(argv[2], NULL, 10) : 1;
    g_autoptr(GArray) gaps = g_array_new(FALSE, FALSE, sizeof(double));
    int failed = 0;
    for (guint32 i = 0; i < count; i++)
        failed += !is_sound(first + i, gaps);
    g_array_sort(gaps, compare_doubles);
    if (gaps->len > 0)
        g_print(
            "%u patterns, above the lower bound by %.2f%% at least, %.2f%% in the median, %.2f%% at most\n",
            gaps->len, g_array_index(gaps, double, 0), g_array_index(gaps, double, gaps->len / 2),
            g_array_index(gaps, double, gaps->len - 1));
    g_print("%d failed\n", failed);
    return failed > 0;
}
