#include "analysis/hubs.h"

#include "mesh/coverage.h"
#include "mesh/mesher.h"
#include "mesh/refine.h"

typedef struct {
    double angle; /* of slab round the node */
    int held_sides;
    bool on_border;
} Surroundings;

static void mark_point(const MeshedSlab *slab, const Extent *extent, bool *hubs)
{
    if (extent->kind != EXTENT_POINT)
        return;
    Point missed = {0};
    g_autoptr(GArray) cells = mesh_cells_of(slab->mesh, extent, mesh_tolerance(slab->structure), &missed);
    if (cells)
        hubs[g_array_index(cells, int, 0)] = true;
}

bool *find_hubs(const MeshedSlab *slab, const Loading *const *loadings, int loading_count)
{
    const Mesh *mesh = slab->mesh;
    g_autofree Surroundings *nodes = g_new0(Surroundings, mesh->node_count);
    for (int side = 0; side < 3 * mesh->triangle_count; side++) {
        nodes[mesh->corners[side]].angle += mesh_corner_angle(mesh, side);
        nodes[mesh_side_start(mesh, side)].on_border |= mesh->twins[side] < 0;
        if (mesh_side_leads(mesh, side) && slab->side_holds[side] != HOLD_NONE) {
            nodes[mesh_side_start(mesh, side)].held_sides++;
            nodes[mesh_side_end(mesh, side)].held_sides++;
        }
    }
    bool *hubs = g_new0(bool, mesh->node_count);
    for (int n = 0; n < mesh->node_count; n++) {
        const bool tip = nodes[n].held_sides == 1 && nodes[n].angle > 0.8 * G_PI;
        hubs[n] = tip || (nodes[n].on_border && nodes[n].held_sides > 0 && nodes[n].angle > 1.2 * G_PI);
    }
    for (int s = 0; s < slab->structure->support_count; s++)
        mark_point(slab, &slab->structure->supports[s].extent, hubs);
    for (int l = 0; l < loading_count; l++) {
        for (int a = 0; a < loadings[l]->action_count; a++)
            mark_point(slab, &loadings[l]->actions[a].extent, hubs);
    }
    return hubs;
}
