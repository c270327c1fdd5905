/* Delaunay refinement: well-shaped triangles of a bounded size. */
#pragma once

#include "mesh/mesh.h"

/* Keeps every node and traced side. Details far smaller than `longest` keep narrow triangles, so
 * that a hair's breadth between two lines does not cost millions of them. */
Mesh *mesh_improve(const Mesh *mesh, double longest, double tolerance);
