#include "analysis/elastic/refinement.h"

#include "mesh/mesher.h"
#include "mesh/refine.h"
#include "mesh/triangulation.h"

#define SPLIT_SHARE 0.9
/* A node is singular if its triangles hold this share of all misfit, or that of this many average ones. */
#define SINGULAR_SHARE 0.1
#define SINGULAR_TRIANGLES 80
/* Its spokes are cut at this share of their length, down to a share of the span. */
#define SHRINK 0.3
#define SHORTEST 2e-6

/* Bisection halves the triangles at a corner only every second round, which is too slow for the strongest
 * singularities. This puts a new ring of nodes round one. */
static void close_in(Triangulation *work, int node, double shortest)
{
    const Mesh *mesh = &work->mesh;
    const int first_new = mesh->node_count;
    for (bool cut = true; cut;) {
        cut = false;
        for (int side = 0; side < 3 * mesh->triangle_count; side++) {
            const int start = mesh_side_start(mesh, side);
            const int end = mesh_side_end(mesh, side);
            const int other = start == node ? end : start;
            if ((start != node && end != node) || other >= first_new ||
                SHRINK * point_distance(mesh->nodes[node], mesh->nodes[other]) < shortest)
                continue;
            triangulation_split_side(work, side,
                                     point_between(mesh->nodes[node], mesh->nodes[other], SHRINK));
            cut = true;
        }
    }
}

Mesh *elastic_refine(const Structure *structure, const Mesh *mesh, const double *misfits)
{
    g_autofree double *gathered = g_new0(double, mesh->node_count);
    double total = 0;
    for (int place = 0; place < 3 * mesh->triangle_count; place++) {
        gathered[mesh->corners[place]] += misfits[place / 3];
        total += misfits[place / 3] / 3;
    }
    const Refinement refinement = {.share = SPLIT_SHARE, .tolerance = mesh_tolerance(structure)};
    g_autoptr(Mesh) split = mesh_refine(mesh, misfits, &refinement);
    g_autoptr(Triangulation) work = triangulation_from_mesh(split);
    const double singular = total * fmin(SINGULAR_SHARE, (double)SINGULAR_TRIANGLES / mesh->triangle_count);
    for (int node = 0; node < mesh->node_count; node++) {
        if (gathered[node] > singular)
            close_in(work, node, fmax(SHORTEST * structure->span, 50 * refinement.tolerance));
    }
    return triangulation_to_mesh(work, NULL, NULL);
}
