/* The share of a bracket's time that factorisation takes, and CHOLMOD's own numeric step on the
 * largest of its matrices. The linker puts these wrappers round the engine's calls.
 * usage: benchmark-factorisation FILE GAP */
#include "analysis/collapse/collapse.h"
#include "load.h"
#include "numeric/cholesky.h"

#include <suitesparse/cholmod.h>
#include <time.h>

Cholesky *__real_cholesky_new(int size, const int *column_starts, const int *rows);
Cholesky *__wrap_cholesky_new(int size, const int *column_starts, const int *rows);
int __real_cholesky_factorise(Cholesky *cholesky, const double *values, const Stop *stop);
int __wrap_cholesky_factorise(Cholesky *cholesky, const double *values, const Stop *stop);

static struct {
    GMutex lock;
    double seconds;
    Cholesky *largest; /* until its first values have been copied */
    cholmod_sparse matrix;
} seen;

static double seconds_on(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

Cholesky *__wrap_cholesky_new(int size, const int *column_starts, const int *rows)
{
    Cholesky *cholesky = __real_cholesky_new(size, column_starts, rows);
    g_mutex_lock(&seen.lock);
    if ((size_t)size > seen.matrix.nrow) {
        g_free(seen.matrix.p);
        g_free(seen.matrix.i);
        g_free(seen.matrix.x);
        seen.largest = cholesky;
        seen.matrix = (cholmod_sparse){.nrow = size,
                                       .ncol = size,
                                       .nzmax = column_starts[size],
                                       .p = g_memdup2(column_starts, (size + 1) * sizeof(int)),
                                       .i = g_memdup2(rows, column_starts[size] * sizeof(int)),
                                       .stype = -1,
                                       .xtype = CHOLMOD_REAL,
                                       .packed = 1};
    }
    g_mutex_unlock(&seen.lock);
    return cholesky;
}

int __wrap_cholesky_factorise(Cholesky *cholesky, const double *values, const Stop *stop)
{
    const double start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    const int result = __real_cholesky_factorise(cholesky, values, stop);
    const double spent = seconds_on(CLOCK_THREAD_CPUTIME_ID) - start;
    g_mutex_lock(&seen.lock);
    seen.seconds += spent;
    if (cholesky == seen.largest) {
        seen.matrix.x = g_memdup2(values, seen.matrix.nzmax * sizeof(double));
        seen.largest = NULL;
    }
    g_mutex_unlock(&seen.lock);
    return result;
}

static double time_cholmod(int method)
{
    cholmod_common common;
    cholmod_start(&common);
    common.supernodal = method;
    cholmod_factor *factor = cholmod_analyze(&seen.matrix, &common);
    double best = INFINITY;
    for (int run = 0; run < 5; run++) {
        const double start = seconds_on(CLOCK_MONOTONIC);
        cholmod_factorize(&seen.matrix, factor, &common);
        best = fmin(best, seconds_on(CLOCK_MONOTONIC) - start);
    }
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
    return best;
}

static double time_own(void)
{
    g_autoptr(Cholesky) cholesky = __real_cholesky_new((int)seen.matrix.nrow, seen.matrix.p, seen.matrix.i);
    double best = INFINITY;
    for (int run = 0; run < 5; run++) {
        const double start = seconds_on(CLOCK_MONOTONIC);
        __real_cholesky_factorise(cholesky, seen.matrix.x, NULL);
        best = fmin(best, seconds_on(CLOCK_MONOTONIC) - start);
    }
    return best;
}

int main(int argc, char **argv)
{
    g_return_val_if_fail(argc == 3, 2);
    g_autoptr(Structure) structure = load_structure(argv[1]);
    const CollapseOptions options = {.gap = g_ascii_strtod(argv[2], NULL), .time_limit = 300};
    g_autoptr(Bracket) bracket =
        collapse_solve(structure, first_combination(structure), &options, NULL, NULL, NULL, NULL);
    g_return_val_if_fail(bracket, 1);
    g_print("Factorisation takes %.0f%% of the processor time.\n",
            100 * seen.seconds / seconds_on(CLOCK_PROCESS_CPUTIME_ID));
    g_print("One factorisation of %zu rows: %.1f ms;", seen.matrix.nrow, 1e3 * time_own());
    g_print(" CHOLMOD simplicial %.1f ms,", 1e3 * time_cholmod(CHOLMOD_SIMPLICIAL));
    g_print(" supernodal %.1f ms.\n", 1e3 * time_cholmod(CHOLMOD_SUPERNODAL));
    return 0;
}
