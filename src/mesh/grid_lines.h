/* Where a grid's lines go. */
#pragma once

#include "mesh/grid.h"

/* Sets the origin, the axes and the tolerance. */
void grid_orient(Grid *grid, const Structure *structure);
/* Sets the lines of an oriented grid along one axis. False if there would be more than `most`. */
bool grid_draw_lines(Grid *grid, int axis, const Structure *structure, const Loading *loading,
                     GridSpacing spacing, int most);
