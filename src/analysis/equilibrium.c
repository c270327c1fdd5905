#include "analysis/equilibrium.h"

static int take_rows(Equilibrium *self, Hold hold, int count)
{
    if (hold == HOLD_FIRM)
        return -1;
    const int first = self->row_count;
    self->row_count += count;
    for (int row = first; row < self->row_count && hold == HOLD_LIFTS; row++)
        g_array_append_val(self->lifting_rows, row);
    return first;
}

Equilibrium *equilibrium_new(const MeshedSlab *slab)
{
    const Mesh *mesh = slab->mesh;
    Equilibrium *self = g_new(Equilibrium, 1);
    *self = (Equilibrium){
        .slab = slab,
        .footprints = footprints_of(slab),
        .area_rows = g_new(int, mesh->triangle_count),
        .node_rows = g_new(int, mesh->node_count),
        .shear_rows = g_new(int, 3 * (gsize)mesh->triangle_count),
        .bending_rows = g_new(int, 3 * (gsize)mesh->triangle_count),
        .lifting_rows = g_array_new(FALSE, FALSE, sizeof(int)),
    };
    for (int t = 0; t < mesh->triangle_count; t++)
        self->area_rows[t] = take_rows(self, footprints_hold(&self->footprints, slab, t), 1);
    for (int side = 0; side < 3 * mesh->triangle_count; side++) {
        const bool leads = mesh_side_leads(mesh, side);
        self->shear_rows[side] = leads ? take_rows(self, slab->side_holds[side], 2) : -1;
        self->bending_rows[side] = leads && slab->fixities[side] < 1 ? take_rows(self, HOLD_NONE, 3) : -1;
    }
    for (int n = 0; n < mesh->node_count; n++)
        self->node_rows[n] = take_rows(self, slab->node_holds[n], 1);
    return self;
}

void equilibrium_free(Equilibrium *equilibrium)
{
    footprints_clear(&equilibrium->footprints);
    g_free(equilibrium->area_rows);
    g_free(equilibrium->node_rows);
    g_free(equilibrium->shear_rows);
    g_free(equilibrium->bending_rows);
    g_array_unref(equilibrium->lifting_rows);
    g_free(equilibrium);
}

typedef struct {
    const Equilibrium *equilibrium;
    int triangle;
    const TriangleShape *shape;
    EquilibriumTerm term;
    gpointer data;
} Visit;

static void emit(const Visit *visit, int first_row, int offset, double factor, Tensor weight)
{
    if (first_row >= 0)
        visit->term(first_row + offset, tensor_scale(weight, factor), visit->data);
}

/* The row `step` of `last` along a side, among the rows that its leading twin owns. */
static void emit_on_side(const Visit *visit, const int *rows, int e, int step, int last, double twin_sign,
                         Tensor weight)
{
    const Mesh *mesh = visit->equilibrium->slab->mesh;
    const int side = 3 * visit->triangle + e;
    if (mesh_side_leads(mesh, side))
        emit(visit, rows[side], step, 1, weight);
    else
        emit(visit, rows[mesh->twins[side]], last - step, twin_sign, weight);
}

static Point tangent_of(const Visit *visit, int e)
{
    return (Point){-visit->shape->normals[e].y, visit->shape->normals[e].x};
}

static Tensor twist_on(const Visit *visit, int e)
{
    return tensor_product(tangent_of(visit, e), visit->shape->normals[e]);
}

/* In a footprint, a triangle's row says that it leaves the same pressure over as its parent. */
static void visit_area(const Visit *visit, Tensor carried)
{
    const Equilibrium *self = visit->equilibrium;
    emit(visit, self->area_rows[visit->triangle], 0, visit->shape->area, carried);
    for (int child = self->footprints.first_children[visit->triangle]; child >= 0;
         child = self->footprints.siblings[child])
        emit(visit, self->area_rows[child], 0, -self->slab->shapes[child].area, carried);
}

/* The shear on the two sides at a corner, where the control's basis function has this gradient. */
static void visit_shear(const Visit *visit, int corner, Point gradient)
{
    for (int end = 0; end < 2; end++) {
        const int e = (corner + 2 - end) % 3;
        const Tensor shear = tensor_add(tensor_product(visit->shape->normals[e], gradient),
                                        point_dot(tangent_of(visit, e), gradient), twist_on(visit, e));
        emit_on_side(visit, visit->equilibrium->shear_rows, e, end, 1, 1,
                     tensor_scale(shear, visit->shape->lengths[e] / 2));
    }
}

static void visit_bending(const Visit *visit, int e, int step)
{
    const Point normal = visit->shape->normals[e];
    emit_on_side(visit, visit->equilibrium->bending_rows, e, step, 2, -1, tensor_product(normal, normal));
}

void equilibrium_visit(const Equilibrium *equilibrium, int triangle, int control, EquilibriumTerm term,
                       gpointer data)
{
    /* The basis function is the product of these two barycentric coordinates, doubled if they differ. */
    static const int factors[MOMENT_CONTROLS][2] = {{0, 0}, {0, 1}, {0, 2}, {1, 1}, {1, 2}, {2, 2}};
    const int i = factors[control][0];
    const int j = factors[control][1];
    const Visit visit = {equilibrium, triangle, &equilibrium->slab->shapes[triangle], term, data};
    const Point *slopes = visit.shape->slopes;
    visit_area(&visit, tensor_scale(tensor_product(slopes[i], slopes[j]), i == j ? -2 : -4));
    visit_shear(&visit, i, point_scale(slopes[j], 2));
    if (i != j) {
        visit_shear(&visit, j, point_scale(slopes[i], 2));
        visit_bending(&visit, 3 - i - j, 1);
        return;
    }
    const int leaving = (i + 2) % 3;
    const int arriving = (i + 1) % 3;
    visit_bending(&visit, leaving, 0);
    visit_bending(&visit, arriving, 2);
    emit(&visit, equilibrium->node_rows[equilibrium->slab->mesh->corners[3 * triangle + i]], 0, 1,
         tensor_add(twist_on(&visit, leaving), -1, twist_on(&visit, arriving)));
}

void equilibrium_add_loads(const Equilibrium *equilibrium, const CellLoads *loads, double factor,
                           double *rows)
{
    const MeshedSlab *slab = equilibrium->slab;
    for (int t = 0; t < slab->mesh->triangle_count; t++) {
        const int parent = equilibrium->footprints.parents[t];
        if (equilibrium->area_rows[t] >= 0)
            rows[equilibrium->area_rows[t]] +=
                factor * slab->shapes[t].area * (loads->areas[t] - (parent < 0 ? 0 : loads->areas[parent]));
        for (int e = 0; e < 3; e++) {
            const int first = equilibrium->shear_rows[3 * t + e];
            for (int end = 0; end < 2 && first >= 0; end++)
                rows[first + end] += factor * loads->lines[3 * t + e] * slab->shapes[t].lengths[e] / 2;
        }
    }
    for (int n = 0; n < slab->mesh->node_count; n++) {
        if (equilibrium->node_rows[n] >= 0)
            rows[equilibrium->node_rows[n]] += factor * loads->points[n];
    }
}

static double multiplier(const double *multipliers, int first_row, int offset)
{
    return first_row < 0 ? 0 : multipliers[first_row + offset];
}

/* A shear row's multiplier is the mean deflection, weighted linearly towards its end of the side. */
static void side_deflections(const Equilibrium *self, const double *multipliers, int side, double *net)
{
    const Mesh *mesh = self->slab->mesh;
    const bool leads = mesh_side_leads(mesh, side);
    const int rows = self->shear_rows[leads ? side : mesh->twins[side]];
    const double start = multiplier(multipliers, self->node_rows[mesh_side_start(mesh, side)], 0);
    const double end = multiplier(multipliers, self->node_rows[mesh_side_end(mesh, side)], 0);
    const double near = 10 * multiplier(multipliers, rows, !leads) - 4 * start - end;
    const double far = 10 * multiplier(multipliers, rows, leads) - start - 4 * end;
    net[net_side_index(3, side % 3, 0, 0)] = start;
    net[net_side_index(3, side % 3, 1, 0)] = (3 * near - 2 * far) / 5;
    net[net_side_index(3, side % 3, 2, 0)] = (3 * far - 2 * near) / 5;
}

void equilibrium_deflections(const Equilibrium *equilibrium, const double *multipliers, double *nets)
{
    const MeshedSlab *slab = equilibrium->slab;
    const Footprints *footprints = &equilibrium->footprints;
    const int size = NET_SIZE(3);
    for (int t = 0; t < slab->mesh->triangle_count; t++) {
        double *net = nets + (gsize)t * size;
        for (int side = 3 * t; side < 3 * t + 3; side++)
            side_deflections(equilibrium, multipliers, side, net);
        double mean = multiplier(multipliers, equilibrium->area_rows[t], 0);
        for (int child = footprints->first_children[t]; child >= 0; child = footprints->siblings[child])
            mean -=
                multipliers[equilibrium->area_rows[child]] * slab->shapes[child].area / slab->shapes[t].area;
        double inner = size * mean;
        for (int c = 0; c < size; c++)
            inner -= c == net_index(1, 1) ? 0 : net[c];
        net[net_index(1, 1)] = inner;
    }
}
