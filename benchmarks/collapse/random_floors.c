/* Brackets seeded random floors, and counts how each ends.
 * usage: benchmark-random-floors [COUNT [FIRST_SEED [FOLDER]]]; FOLDER gets the floors that fail. */
#include "analysis/collapse/collapse.h"
#include "model/error.h"
#include "model/slab_file.h"
#include "random_floor.h"

#define GAP 3
#define TIME_LIMIT 30

typedef enum {
    OUTCOME_INVALID,
    OUTCOME_EXPLAINED,
    OUTCOME_BRACKETED,
    OUTCOME_FAILED,
} Outcome;

static Outcome solve(const Slab *slab, int seed, double *seconds)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Structure) structure = structure_new(slab, NULL);
    if (!structure)
        return OUTCOME_INVALID;
    const CollapseOptions options = {.gap = GAP, .time_limit = TIME_LIMIT};
    g_autoptr(Bracket) bracket = collapse_solve(structure, 0, &options, NULL, NULL, NULL, &error);
    if (!bracket && error->code != SLABLINE_ERROR_UNSOLVED)
        return OUTCOME_EXPLAINED;
    if (!bracket) {
        g_print("seed %d: %s\n", seed, error->message);
        return OUTCOME_FAILED;
    }
    *seconds += bracket->seconds;
    if (bracket->state == BRACKET_GAP_REACHED && bracket->lower <= bracket->upper)
        return OUTCOME_BRACKETED;
    g_print("seed %d: %g to %g after %d rounds\n", seed, bracket->lower, bracket->upper, bracket->round);
    return OUTCOME_FAILED;
}

int main(int argc, char **argv)
{
    const int count = argc > 1 ? (int)g_ascii_strtoll(argv[1], NULL, 10) : 2000;
    const int first = argc > 2 ? (int)g_ascii_strtoll(argv[2], NULL, 10) : 1;
    int outcomes[OUTCOME_FAILED + 1] = {0};
    double seconds = 0;
    for (int seed = first; seed < first + count; seed++) {
        g_autoptr(Slab) slab = random_floor(seed);
        const Outcome outcome = solve(slab, seed, &seconds);
        outcomes[outcome]++;
        if (outcome == OUTCOME_FAILED && argc > 3) {
            g_autofree char *path = g_strdup_printf("%s/floor-%d.slab", argv[3], seed);
            slab_save(slab, path, NULL);
        }
    }
    const int solvable = outcomes[OUTCOME_BRACKETED] + outcomes[OUTCOME_FAILED];
    g_print("%d floors: %d invalid, %d cannot carry load and say why, %d of %d reach %d%% (mean %.2f s)\n",
            count, outcomes[OUTCOME_INVALID], outcomes[OUTCOME_EXPLAINED], outcomes[OUTCOME_BRACKETED],
            solvable, GAP, seconds / MAX(solvable, 1));
    return 0;
}
