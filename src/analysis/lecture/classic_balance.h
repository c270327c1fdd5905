/* The rows of equilibrium of one moment field of classic elements. */
#pragma once

#include "analysis/lecture/classic_programme.h"

/* `columns` holds each element's parameters. The growing load is `factor_column` over its total, in units
 * of moment; where that is -1, it acts in full. */
void classic_add_balance(LinearProgramme *programme, const ClassicProblem *problem, int combination,
                         const int *columns, int factor_column);
