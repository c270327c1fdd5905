/* A triangulation that can be changed: constrained Delaunay insertion, splits and flips. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    Mesh mesh;         /* read freely; its arrays move as it grows */
    int *node_corners; /* for each node, one place 3t + c where it is a corner */
    double *cuts;      /* for each side, the share along it at which a split is pending, or 0 */
    int *origins;      /* for each triangle, the one of the first mesh that it was split from */
    int node_room, triangle_room;
    double tolerance;
} Triangulation;

/* Starts as a frame well outside `bounds`, on nodes 0 to 3. Points within `tolerance` are merged. */
Triangulation *triangulation_new(Box bounds, double tolerance);
/* For splits and flips only: points and segments cannot be added to it. */
Triangulation *triangulation_from_mesh(const Mesh *mesh);
void triangulation_free(Triangulation *triangulation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Triangulation, triangulation_free)

/* The node at a point within the bounds. Add all points first, so that segments snap to them. */
int triangulation_add_point(Triangulation *triangulation, Point point);
/* Traces a segment with sides. It may cross or overlap others. False if rounding defeats it. */
bool triangulation_add_segment(Triangulation *triangulation, int start, int end);

typedef bool (*KeepTriangle)(Point centre, gconstpointer data);
/* The triangles that `keep` accepts (all, if it is NULL) and their nodes, in their present order. */
Mesh *triangulation_to_mesh(const Triangulation *triangulation, KeepTriangle keep, gconstpointer data);

/* Each returns the new node. Neither flips. */
int triangulation_split_side(Triangulation *triangulation, int side, Point point);
int triangulation_split_triangle(Triangulation *triangulation, int triangle, Point point);
/* Splits many sides at once: each at a share along it, and in a triangle the longest first. */
void triangulation_plan_cut(Triangulation *triangulation, int side, double share);
void triangulation_make_cuts(Triangulation *triangulation);
/* Whether the side is an untraced diagonal of a convex quadrilateral. */
bool triangulation_can_flip(const Triangulation *triangulation, int side);
/* The new diagonal is side 1 of the same two triangles. */
void triangulation_flip(Triangulation *triangulation, int side);
bool triangulation_is_delaunay(const Triangulation *triangulation, int side);
/* Restores the Delaunay property round a node that has just been added. */
void triangulation_settle(Triangulation *triangulation, int node);
