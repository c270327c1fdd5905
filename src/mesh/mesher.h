/* The first mesh of a slab. */
#pragma once

#include "mesh/mesh.h"
#include "model/structure.h"

/* A mesh that follows the border and every support, zone and load of the loadings. No side is
 * longer than `longest`, and triangles are well shaped except at details far smaller than that. */
Mesh *mesh_structure(const Structure *structure, const Loading *const *loadings, int loading_count,
                     double longest, GError **error);

/* The distance within which two points of this structure are one. */
double mesh_tolerance(const Structure *structure);
