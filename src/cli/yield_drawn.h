/* The parts of `yield-lines` that are for teaching: drawn patterns, and the work equation as a file. */
#pragma once

#include "analysis/collapse/bracket.h"
#include "analysis/lecture/drawn_study.h"
#include "cli/each_combination.h"

typedef struct {
    char *pattern; /* the name of the one to take; NULL for all */
    gboolean optimise;
} DrawnFlags;

/* The slab's patterns with their mechanisms. */
typedef struct DrawnSet DrawnSet;

/* Fails, with the first one's fault, unless one of them makes a mechanism. It prints nothing. */
DrawnSet *drawn_set_solve(const Cli *cli, const CombinationJob *job, const DrawnFlags *flags, GError **error);
void drawn_set_free(DrawnSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DrawnSet, drawn_set_free)

const DrawnMechanism *drawn_set_lowest(const DrawnSet *set);
/* Prints each pattern's load or fault, and adds `pattern` and `patterns` to the JSON. */
void drawn_set_report(Cli *cli, const DrawnSet *set, double lower);

/* Gathers the combinations' work equations. */
typedef struct WorkFile WorkFile;

/* Refuses a path that ends in neither .csv nor .pdf, or that cannot be written. */
WorkFile *work_file_new(const Cli *cli, const char *path, GError **error);
void work_file_free(WorkFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WorkFile, work_file_free)

/* `name` may be NULL. */
void work_file_add(WorkFile *file, const Bracket *bracket, const char *name, const Pattern *pattern);
bool work_file_save(const WorkFile *file, GError **error);
