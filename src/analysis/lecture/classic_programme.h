/* Pedersen's linear programmes: the greatest load factor (5.2), and the least steel (5.3). */
#pragma once

#include "analysis/design/sizing_mesh.h"
#include "analysis/lecture/classic_elements.h"
#include "numeric/linear/programme.h"

typedef struct {
    const Elements *elements;
    const SizingMesh *mesh;
    bool designs;
    bool planes_everywhere; /* also at the check points */
    double unit;            /* of moments, kNm/m */
} ClassicProblem;

/* In kNm/m. */
typedef struct {
    double factor;      /* on the growing load; 1 in a design */
    double *parameters; /* for each combination, element and parameter */
    double *steel;      /* for each element and layer; zero unless it is designed and lies there */
} ClassicSolution;

void classic_solution_clear(ClassicSolution *solution);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ClassicSolution, classic_solution_clear)

/* Fills in the solution if the outcome is optimal. */
LinearOutcome classic_programme_solve(const ClassicProblem *problem, GCancellable *cancellable,
                                      ClassicSolution *solution);
