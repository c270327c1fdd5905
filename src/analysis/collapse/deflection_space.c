#include "analysis/collapse/deflection_space.h"

#define VOLUME_COEFFICIENT net_index(1, 1)

static int take_row(DeflectionSpace *self, Hold hold)
{
    if (hold == HOLD_FIRM)
        return -1;
    if (hold == HOLD_LIFTS)
        g_array_append_val(self->lifting_rows, self->row_count);
    return self->row_count++;
}

static int *row_on_side(const DeflectionSpace *self, int side, int step)
{
    return self->rows + (gsize)(side / 3) * NET_SIZE(self->degree) +
           net_side_index(self->degree, side % 3, step, 0);
}

static void number_triangle(DeflectionSpace *self, int triangle, const int *node_rows)
{
    const Mesh *mesh = self->slab->mesh;
    const int degree = self->degree;
    int *rows = self->rows + (gsize)triangle * NET_SIZE(degree);
    for (int j = 1; j < degree; j++) {
        for (int k = 1; j + k < degree; k++) {
            const bool volume = net_index(j, k) == VOLUME_COEFFICIENT;
            rows[net_index(j, k)] =
                take_row(self, volume ? footprints_hold(&self->footprints, self->slab, triangle) : HOLD_NONE);
        }
    }
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const int twin = mesh->twins[side];
        *row_on_side(self, side, 0) = node_rows[mesh_side_start(mesh, side)];
        for (int step = 1; step < degree; step++)
            *row_on_side(self, side, step) = twin >= 0 && twin < side
                                                 ? *row_on_side(self, twin, degree - step)
                                                 : take_row(self, self->slab->side_holds[side]);
    }
}

DeflectionSpace *deflection_space_new(const MeshedSlab *slab, int degree)
{
    const Mesh *mesh = slab->mesh;
    DeflectionSpace *self = g_new(DeflectionSpace, 1);
    *self = (DeflectionSpace){
        .slab = slab,
        .footprints = footprints_of(slab),
        .degree = degree,
        .rows = g_new0(int, (gsize)mesh->triangle_count *NET_SIZE(degree)),
        .lifting_rows = g_array_new(FALSE, FALSE, sizeof(int)),
    };
    g_autofree int *node_rows = g_new0(int, mesh->node_count);
    for (int n = 0; n < mesh->node_count; n++)
        node_rows[n] = take_row(self, slab->node_holds[n]);
    for (int t = 0; t < mesh->triangle_count; t++)
        number_triangle(self, t, node_rows);
    return self;
}

void deflection_space_free(DeflectionSpace *space)
{
    footprints_clear(&space->footprints);
    g_free(space->rows);
    g_array_unref(space->lifting_rows);
    g_free(space);
}

static void visit_row(const DeflectionSpace *self, int triangle, int coefficient, double weight,
                      DeflectionTerm term, gpointer data)
{
    const int row = self->rows[(gsize)triangle * NET_SIZE(self->degree) + coefficient];
    if (row >= 0)
        term(row, weight, data);
}

void deflection_space_visit(const DeflectionSpace *space, int triangle, int coefficient, double factor,
                            DeflectionTerm term, gpointer data)
{
    const Footprints *footprints = &space->footprints;
    if (coefficient != VOLUME_COEFFICIENT || footprints->supports[triangle] < 0) {
        visit_row(space, triangle, coefficient, factor, term, data);
        return;
    }
    /* A volume's row is scaled as the mean deflection that it would give its own triangle. */
    const int size = NET_SIZE(space->degree);
    const TriangleShape *shapes = space->slab->shapes;
    for (int c = 0; c < size; c++)
        visit_row(space, triangle, c, c == coefficient ? factor * size : -factor, term, data);
    for (int child = footprints->first_children[triangle]; child >= 0; child = footprints->siblings[child])
        visit_row(space, child, coefficient, -factor * size * shapes[child].area / shapes[triangle].area,
                  term, data);
}

static void add_to_row(int row, double weight, gpointer rows)
{
    ((double *)rows)[row] += weight;
}

void deflection_space_add_loads(const DeflectionSpace *space, const CellLoads *loads, double factor,
                                double *rows)
{
    const Mesh *mesh = space->slab->mesh;
    const int degree = space->degree;
    g_autofree bool *counted = g_new0(bool, mesh->node_count);
    for (int t = 0; t < mesh->triangle_count; t++) {
        const TriangleShape *shape = &space->slab->shapes[t];
        double work[NET_MAX_SIZE] = {0};
        for (int e = 0; e < 3; e++) {
            const int node = mesh_side_start(mesh, 3 * t + e);
            work[net_side_index(degree, e, 0, 0)] += counted[node] ? 0 : loads->points[node];
            counted[node] = true;
            for (int step = 0; step <= degree; step++)
                work[net_side_index(degree, e, step, 0)] +=
                    loads->lines[3 * t + e] * shape->lengths[e] / (degree + 1);
        }
        const int size = NET_SIZE(degree);
        for (int c = 0; c < size; c++)
            deflection_space_visit(space, t, c, factor * (work[c] + loads->areas[t] * shape->area / size),
                                   add_to_row, rows);
    }
}

typedef struct {
    const double *rows;
    double sum;
} Gather;

static void gather_row(int row, double weight, gpointer data)
{
    Gather *gather = data;
    gather->sum += weight * gather->rows[row];
}

void deflection_space_expand(const DeflectionSpace *space, const double *rows, double *nets)
{
    for (int t = 0; t < space->slab->mesh->triangle_count; t++) {
        for (int c = 0; c < NET_SIZE(space->degree); c++) {
            Gather gather = {rows, 0};
            deflection_space_visit(space, t, c, 1, gather_row, &gather);
            *nets++ = gather.sum;
        }
    }
}
