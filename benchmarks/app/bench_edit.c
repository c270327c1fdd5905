/* The time from an edit to the first bracket in the window's workspace, with no display. Each edit adds a
 * millimetre to the thickness, and interrupts the tightening of the one before, as sketching does. */
#include "app/solve/summary.h"
#include "sketching.h"

#include <time.h>

#define EDITS 9

static bool headline_is_current(const Workspace *workspace)
{
    g_auto(Headline) headline = headline_of(workspace);
    return headline.has_bracket && !headline.stale;
}

static int shorter_first(const void *first, const void *second)
{
    return (*(const double *)first > *(const double *)second) -
           (*(const double *)first < *(const double *)second);
}

static double median(double *times)
{
    qsort(times, EDITS, sizeof(double), shorter_first);
    return times[EDITS / 2];
}

static void measure_edits(gconstpointer example)
{
    g_autoptr(Editor) editor = sketch_of_example(example);
    g_autoptr(Workspace) workspace = workspace_new(draft_new(editor->document));
    double wall[EDITS], processor[EDITS];
    WAIT_UNTIL(headline_is_current(workspace));
    for (int i = 0; i < EDITS; i++) {
        const gint64 start = g_get_monotonic_time();
        const clock_t used = clock();
        g_autoptr(Slab) slab = slab_copy(workspace_slab(workspace));
        slab->thickness += 1;
        document_commit(workspace->document, slab, "Thicken");
        while (!headline_is_current(workspace))
            g_main_context_iteration(NULL, TRUE);
        wall[i] = (double)(g_get_monotonic_time() - start) / 1e3;
        processor[i] = 1e3 * (double)(clock() - used) / CLOCKS_PER_SEC;
    }
    g_auto(Headline) headline = headline_of(workspace);
    g_print("# %-14s %5.0f ms from an edit to a bracket (%.0f ms of CPU; medians of %d), gap %.1f%%\n",
            (const char *)example, median(wall), median(processor), EDITS, bracket_gap(&headline.bracket));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    use_private_folders();
    g_test_add_data_func("/edit/house-floor", "house-floor", measure_edits);
    g_test_add_data_func("/edit/office-floor", "office-floor", measure_edits);
    return run_tests_and_tidy_up();
}
