/* How long a bracket takes to notice that it is cancelled, at moments spread over its first seconds.
 * usage: benchmark-cancel FILE */
#include "analysis/collapse/collapse.h"
#include "load.h"

#define TRIALS 20
#define STEP_MICROSECONDS 170000

typedef struct {
    GCancellable *cancellable;
    gulong delay;
    gint64 cancelled_at;
} Interruption;

static gpointer interrupt(gpointer data)
{
    Interruption *interruption = data;
    g_usleep(interruption->delay);
    interruption->cancelled_at = g_get_monotonic_time();
    g_cancellable_cancel(interruption->cancellable);
    return NULL;
}

int main(int argc, char **argv)
{
    g_return_val_if_fail(argc == 2, 2);
    g_autoptr(Structure) structure = load_structure(argv[1]);
    const CollapseOptions endless = {.gap = 1e-6, .time_limit = 300};
    gint64 longest = 0;
    for (int trial = 1; trial <= TRIALS; trial++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        Interruption interruption = {cancellable, (gulong)trial * STEP_MICROSECONDS, 0};
        GThread *thread = g_thread_new("interruption", interrupt, &interruption);
        const Bracket *bracket =
            collapse_solve(structure, first_combination(structure), &endless, cancellable, NULL, NULL, NULL);
        const gint64 ended = g_get_monotonic_time();
        g_thread_join(thread);
        g_return_val_if_fail(!bracket, 1);
        longest = MAX(longest, ended - interruption.cancelled_at);
    }
    g_print("The slowest of %d cancels takes %.0f ms.\n", TRIALS, (double)longest / 1e3);
    return 0;
}
