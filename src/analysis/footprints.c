#include "analysis/footprints.h"

static int *new_indices(int count)
{
    int *indices = g_new(int, count);
    for (int i = 0; i < count; i++)
        indices[i] = -1;
    return indices;
}

/* A neighbour that is already in the support's tree, or -1. */
static int joined_neighbour(const Footprints *self, const MeshedSlab *slab, int support, int triangle)
{
    int best = -1;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const int twin = slab->mesh->twins[side];
        if (twin >= 0 && self->supports[twin / 3] == support &&
            (best < 0 || slab->shapes[twin / 3].area > slab->shapes[best].area))
            best = twin / 3;
    }
    return best;
}

/* Large triangles join first: a small one between two large would make their rows nearly equal. */
static int next_to_join(const Footprints *self, const MeshedSlab *slab, int support)
{
    const GArray *cells = slab->cells[support];
    int best = -1;
    bool best_touches = false;
    for (guint i = 0; i < cells->len; i++) {
        const int t = g_array_index(cells, int, i);
        if (self->supports[t] >= 0)
            continue;
        const bool touches = joined_neighbour(self, slab, support, t) >= 0;
        if (best < 0 || touches > best_touches ||
            (touches == best_touches && slab->shapes[t].area > slab->shapes[best].area)) {
            best = t;
            best_touches = touches;
        }
    }
    return best;
}

static void grow_tree(Footprints *self, const MeshedSlab *slab, int support)
{
    const int root = next_to_join(self, slab, support);
    for (int t = root; t >= 0; t = next_to_join(self, slab, support)) {
        const int neighbour = joined_neighbour(self, slab, support, t);
        self->supports[t] = support;
        if (t == root)
            continue;
        const int parent = neighbour >= 0 ? neighbour : root;
        self->parents[t] = parent;
        self->siblings[t] = self->first_children[parent];
        self->first_children[parent] = t;
    }
}

Footprints footprints_of(const MeshedSlab *slab)
{
    const int count = slab->mesh->triangle_count;
    Footprints self = {new_indices(count), new_indices(count), new_indices(count), new_indices(count)};
    for (int s = 0; s < slab->structure->support_count; s++) {
        if (slab->structure->supports[s].extent.kind == EXTENT_AREA)
            grow_tree(&self, slab, s);
    }
    return self;
}

void footprints_clear(Footprints *footprints)
{
    g_clear_pointer(&footprints->supports, g_free);
    g_clear_pointer(&footprints->parents, g_free);
    g_clear_pointer(&footprints->first_children, g_free);
    g_clear_pointer(&footprints->siblings, g_free);
}

Hold footprints_hold(const Footprints *footprints, const MeshedSlab *slab, int triangle)
{
    const int support = footprints->supports[triangle];
    if (support < 0 || footprints->parents[triangle] >= 0)
        return HOLD_NONE;
    return slab->structure->supports[support].lifts ? HOLD_LIFTS : HOLD_FIRM;
}
