/* Delaunay refinement: well-shaped triangles of a bounded size. */
#pragma once

#include "mesh/mesh.h"

/* Keeps every node and traced side. Details far smaller than `longest` keep their slivers, so that
 * a hair's breadth between two lines does not cost thousands of triangles. */
Mesh *mesh_improve(const Mesh *mesh, double longest, double tolerance);
