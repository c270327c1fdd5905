/* Work equations as files. */
#pragma once

#include "analysis/lecture/work_table.h"

typedef struct {
    const Structure *structure;
    int combination;
    const char *name; /* of the pattern; may be NULL */
    const Pattern *pattern;
    double lower; /* the proven lower bound, or NAN */
} WorkEquation;

/* One table with a row for each line, piece and sum. */
GBytes *work_equations_to_csv(const WorkEquation *equations, int count);
/* The named pattern on its slab, both tables and the quotient, for each. `count` is at least 1. */
GBytes *work_equations_to_pdf(const WorkEquation *equations, int count, GError **error);
