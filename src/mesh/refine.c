#include "mesh/refine.h"

#include "mesh/triangulation.h"

/* However concentrated the error, a round splits this share of the triangles, to be worth its cost. */
#define LEAST_SHARE 0.1

double mesh_corner_angle(const Mesh *mesh, int place)
{
    const Point corner = mesh->nodes[mesh->corners[place]];
    const Point a = point_subtract(mesh->nodes[mesh_side_start(mesh, place)], corner);
    const Point b = point_subtract(mesh->nodes[mesh_side_end(mesh, place)], corner);
    return atan2(point_cross(a, b), point_dot(a, b));
}

static double side_length(const Mesh *mesh, int side)
{
    return point_distance(mesh->nodes[mesh_side_start(mesh, side)], mesh->nodes[mesh_side_end(mesh, side)]);
}

static bool is_hub(const Refinement *refinement, int node)
{
    return node < refinement->hub_count && refinement->hubs[node];
}

static void mark(Triangulation *work, int triangle, const Refinement *refinement)
{
    const Mesh *mesh = &work->mesh;
    int chosen = 3 * triangle;
    double longest = 0;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const bool fans =
            is_hub(refinement, mesh->corners[side]) && mesh_corner_angle(mesh, side) > refinement->fan_angle;
        const double length = side_length(mesh, side) * (fans ? 100 : 1);
        chosen = length > longest ? side : chosen;
        longest = fmax(longest, length);
    }
    work->cuts[chosen] = 0.5;
    if (mesh->twins[chosen] >= 0)
        work->cuts[mesh->twins[chosen]] = 0.5;
}

static bool waits_for_longer_cut(const Triangulation *work, int side)
{
    const int sides[2] = {side, work->mesh.twins[side]};
    for (int i = 0; i < 2 && sides[i] >= 0; i++) {
        for (int other = side_next(sides[i]); other != sides[i]; other = side_next(other)) {
            if (work->cuts[other] > 0 && side_length(&work->mesh, other) > side_length(&work->mesh, side))
                return true;
        }
    }
    return false;
}

static void make_cuts(Triangulation *work)
{
    const Mesh *mesh = &work->mesh;
    for (bool pending = true; pending;) {
        pending = false;
        for (int side = 0; side < 3 * mesh->triangle_count; side++) {
            pending |= work->cuts[side] > 0;
            if (work->cuts[side] > 0 && !waits_for_longer_cut(work, side))
                triangulation_split_side(work, side,
                                         point_between(mesh->nodes[mesh_side_start(mesh, side)],
                                                       mesh->nodes[mesh_side_end(mesh, side)],
                                                       work->cuts[side]));
        }
    }
}

static void flip_all_but_spokes(Triangulation *work, const Refinement *refinement)
{
    const Mesh *mesh = &work->mesh;
    bool changed = true;
    for (int sweep = 0; changed && sweep < 20; sweep++) {
        changed = false;
        for (int side = 0; side < 3 * mesh->triangle_count; side++) {
            if (is_hub(refinement, mesh_side_start(mesh, side)) ||
                is_hub(refinement, mesh_side_end(mesh, side)) || triangulation_is_delaunay(work, side) ||
                !triangulation_can_flip(work, side))
                continue;
            triangulation_flip(work, side);
            changed = true;
        }
    }
}

static int by_falling_error(gconstpointer a, gconstpointer b, gpointer errors)
{
    const double first = ((const double *)errors)[*(const int *)a];
    const double second = ((const double *)errors)[*(const int *)b];
    return (first < second) - (first > second);
}

Mesh *mesh_refine(const Mesh *mesh, const double *errors, const Refinement *refinement)
{
    const int count = mesh->triangle_count;
    g_autofree int *order = g_new(int, count);
    double total = 0;
    for (int t = 0; t < count; t++) {
        order[t] = t;
        total += errors[t];
    }
    g_qsort_with_data(order, count, sizeof(int), by_falling_error, (gpointer)errors);

    g_autoptr(Triangulation) work = triangulation_from_mesh(mesh);
    work->tolerance = refinement->tolerance;
    double marked = 0;
    for (int i = 0; i < count && (marked < refinement->share * total || i < LEAST_SHARE * count); i++) {
        mark(work, order[i], refinement);
        marked += errors[order[i]];
    }
    make_cuts(work);
    flip_all_but_spokes(work, refinement);
    return triangulation_to_mesh(work, NULL, NULL);
}
