/* Work equations as files. */
#pragma once

#include "analysis/collapse/bracket.h"
#include "analysis/lecture/work_table.h"

typedef struct {
    const Bracket *bracket; /* gives the slab, the combination and the proven lower bound */
    const char *name;       /* of the pattern; may be NULL */
    const Pattern *pattern;
} WorkEquation;

/* One table with a row for each line, piece and sum. */
GBytes *work_equations_to_csv(const WorkEquation *equations, int count);
/* The named pattern on its slab, both tables and the quotient, for each. `count` is at least 1. */
GBytes *work_equations_to_pdf(const WorkEquation *equations, int count, GError **error);
