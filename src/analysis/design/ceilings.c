#include "analysis/design/ceilings.h"

#include "analysis/design/bar_needs.h"
#include "analysis/design/eurocode.h"

/* Of the limit on x/d; the rest is left for rounding up to bars. */
#define USED_SHARE 0.88
/* Moment beyond the limit costs as much as a layer over this share of the slab. */
#define EXCESS_COST 0.2
/* Heavy steel comes in thick bars, mm. */
#define THICK_BAR 20.0

/* What the cell's designed layers may add, in kNm/m. */
static double ductile_moment(const BarNeeds *needs, const Cell *cell)
{
    const Slab *slab = needs->structure->slab;
    double cover = 0;
    for (guint i = 0; i < cell->layers->len; i++)
        cover = fmax(cover, needs->covers[g_array_index(cell->layers, int, i)]);
    const double depth = fmax(cell->given.thickness - cover - THICK_BAR / 2, 1);
    const double area =
        USED_SHARE * ductility_limit(slab) * depth / neutral_axis_depth(slab, steel_force(slab, 1));
    const BarSection full = {
        .area = area, .first_moment = area * depth, .given_moment = cell->given.given_moment};
    return fmax(bar_section_moment(slab, full) - bar_section_moment(slab, cell->given), 0);
}

static void add_ceiling(SteelProgram *steel, const SteelProblem *problem, const Cell *cell, double ceiling)
{
    ConeProgram *program = steel->program;
    g_autofree double *ratios = g_new0(double, program->border_count);
    double total = 0;
    for (guint i = 0; i < cell->layers->len; i++) {
        const Tie *tie = &problem->mesh->ties[g_array_index(cell->layers, int, i)];
        if (tie->varies)
            return;
        ratios[steel->borders[tie->leader]] += tie->ratio;
        total += tie->ratio * program->border_start[steel->borders[tie->leader]];
    }
    const double start = fmax(total - ceiling, 0) + 1;
    /* The solver shares its first gap equally among the cones, and diverges if one's part is far too small.
     */
    steel->first_objective = fmax(steel->first_objective, EXCESS_COST * program->cone_sizes->len / 2);
    cone_program_add_block(program, 1, &start, &(double){EXCESS_COST});
    cone_program_add_cone(program, 1, &(double){0}, &(double){-1});
    cone_program_add_cone(program, 1, &ceiling, &(double){-1});
    for (int border = 0; border < program->border_count; border++) {
        if (ratios[border] > 0)
            cone_program_add_link(program, border, (double[3]){ratios[border]});
    }
}

void ceilings_add(SteelProgram *program, const SteelProblem *problem, const Sizing *sizing)
{
    g_autoptr(BarNeeds) needs = bar_needs_new(sizing, 1, 0);
    for (guint c = 0; c < needs->cells->len; c++) {
        const Cell *cell = &g_array_index(needs->cells, Cell, c);
        add_ceiling(program, problem, cell, ductile_moment(needs, cell) / problem->unit);
    }
}
