/* How a load or a footprint of any shape is shared between a grid's nodes: by the lever rule. */
#pragma once

#include "mesh/grid.h"

/* One share a node, summing to 1. NULL if the extent misses the grid. */
double *grid_shares(const Grid *grid, const Extent *extent);
