/* The simplex method's cost grows with the rows, and yield planes are many times the unknowns. */
#pragma once

#include "numeric/linear/programme.h"

/* Solves a programme by way of its dual, and sets only its columns' values. Rows are equations or have an
 * upper bound alone; columns have at most a lower bound. Entries that cancel to rounding are dropped. */
LinearOutcome linear_solve_by_dual(LinearProgramme *programme, GCancellable *cancellable);
