/* Lists of vertices, without the repeats and the points on straight runs that people leave in them. */
#pragma once

#include "model/slab.h"

/* Whether two vertices give their sides the same support. */
bool vertex_sides_match(const Vertex *a, const Vertex *b);

/* The indices (guint) of the vertices at which the line turns or its support changes. */
GArray *polyline_corners(const GArray *vertices, bool closed, double tolerance);
