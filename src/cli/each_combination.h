/* The frame of a command that bounds the collapse factor of one ultimate combination after another. */
#pragma once

#include "cli/common.h"
#include "exchange/proof.h"

typedef struct {
    char *time_limit, *combination, *proof_path;
} CombinationFlags;

void combination_flags_clear(CombinationFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CombinationFlags, combination_flags_clear)

/* clang-format off */
#define COMBINATION_ENTRIES(flags)                                                                           \
    {"time-limit", 0, 0, G_OPTION_ARG_STRING, &(flags).time_limit,                                           \
     N_("Stop after this time, for all combinations together (default 300)"), N_("SECONDS")},                \
    {"combination", 0, 0, G_OPTION_ARG_STRING, &(flags).combination,                                         \
     N_("Solve only this combination"), N_("NAME")},                                                         \
    {"proof", 0, 0, G_OPTION_ARG_FILENAME, &(flags).proof_path,                                              \
     N_("Write the proofs of both bounds as JSON"), N_("OUT")}
/* clang-format on */

typedef struct {
    int combination;
    const char *name;  /* NULL for ALL_CASES */
    const char *title; /* for people */
    double seconds;    /* its share of the time that is left */
    Proofs *proofs;    /* NULL unless asked for */
} CombinationJob;

/* Adds to the combination's open JSON object, or adds nothing and fails. */
typedef bool (*CombinationSolver)(Cli *cli, const CombinationJob *job, gpointer data, GError **error);

/* Loads the slab, fills `results` and saves the proofs. One combination without a result does not
 * keep the others from theirs, but fails the whole. */
bool cli_each_combination(Cli *cli, const CombinationFlags *flags, double default_time_limit,
                          CombinationSolver solver, gpointer data, GError **error);
