/* Designs seeded random floors from scratch, and analyses each result as a user would. */
#include "analysis/collapse/collapse.h"
#include "analysis/design/design.h"
#include "model/error.h"
#include "random_floor.h"

#include <time.h>

static void stop_once_safe(const Bracket *bracket, gpointer safe)
{
    if (bracket->lower >= 1)
        g_cancellable_cancel(safe);
}

static bool analysis_agrees(const Design *design)
{
    const CollapseOptions options = collapse_default_options();
    g_autoptr(GCancellable) safe = g_cancellable_new();
    g_autoptr(Bracket) bracket = collapse_solve(design->built, design->least->combinations[0], &options, safe,
                                                stop_once_safe, safe, NULL);
    return g_cancellable_is_cancelled(safe) || (!bracket && design->notes->len > 0);
}

/* False for a fault of the program, as against a floor that cannot be built. */
static bool try_floor(guint32 seed)
{
    g_autoptr(Slab) slab = random_floor(seed);
    g_autoptr(Structure) structure = structure_new(slab, NULL);
    if (!structure)
        return true;
    const clock_t start = clock();
    const DesignOptions options = design_default_options();
    g_autoptr(GError) error = NULL;
    g_autoptr(Design) design = design_solve(structure, &options, NULL, NULL, NULL, &error);
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    if (!design) {
        g_print("%4u %5.1f s  %s\n", seed, seconds, error->message);
        return error->code != SLABLINE_ERROR_UNSOLVED;
    }
    const bool agrees = analysis_agrees(design);
    g_print("%4u %5.1f s  lower bound %.3f, %.2f times the least weight%s\n", seed, seconds,
            design_lower_bound(design), design->schedule->weight / design->least_weight,
            agrees ? "" : "; THE ANALYSIS DISAGREES");
    return agrees;
}

int main(int argc, char **argv)
{
    const guint32 first = argc > 2 ? g_ascii_strtoull(argv[1], NULL, 10) : 1;
    const guint32 last = argc > 2 ? g_ascii_strtoull(argv[2], NULL, 10) : 60;
    int faults = 0;
    for (guint32 seed = first; seed <= last; seed++)
        faults += !try_floor(seed);
    g_print("%d faults\n", faults);
    return faults > 0;
}
