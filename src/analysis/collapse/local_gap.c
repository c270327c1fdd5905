#include "analysis/collapse/local_gap.h"

typedef struct {
    double areas[MOMENT_CONTROLS * NET_MAX_SIZE];
    double lines[MOMENT_DEGREE + 1][NET_MAX_DEGREE];
} Products;

static double triangle_gap(const MeshedSlab *slab, const Tensor *moments, const Mechanism *mechanism,
                           const Products *products, int triangle)
{
    const int size = NET_SIZE(mechanism->degree - 2);
    Tensor curvatures[NET_MAX_SIZE] = {0};
    net_curvature(mechanism->degree, mechanism_net(mechanism, triangle), slab->shapes[triangle].slopes,
                  curvatures);
    double work = 0;
    for (int m = 0; m < MOMENT_CONTROLS; m++) {
        for (int c = 0; c < size; c++)
            work += products->areas[m * size + c] * tensor_work(moments[m], curvatures[c]);
    }
    const double *dissipation = mechanism->triangle_work[triangle];
    return dissipation[FACE_BOTTOM] + dissipation[FACE_TOP] - work * slab->shapes[triangle].area;
}

static double hinge_gap(const MeshedSlab *slab, const Tensor *moments, const Mechanism *mechanism,
                        const Products *products, int side)
{
    const TriangleShape *shape = &slab->shapes[side / 3];
    const Point normal = shape->normals[side % 3];
    double rotation[NET_MAX_DEGREE] = {0};
    mechanism_rotation(mechanism, slab->shapes, side, rotation);
    double work = 0;
    for (int m = 0; m <= MOMENT_DEGREE; m++) {
        const double bending =
            tensor_apply(moments[net_side_index(MOMENT_DEGREE, side % 3, m, 0)], normal, normal);
        for (int r = 0; r < mechanism->degree; r++)
            work += products->lines[m][r] * bending * rotation[r];
    }
    const double *dissipation = mechanism->side_work[side];
    return dissipation[FACE_BOTTOM] + dissipation[FACE_TOP] -
           work * shape->lengths[side % 3] / (slab->mesh->twins[side] < 0 ? 1 : 2);
}

double *local_gaps(const MeshedSlab *slab, const SafeField *field, const Mechanism *mechanism)
{
    Products products = {0};
    net_products(MOMENT_DEGREE, mechanism->degree - 2, products.areas);
    for (int m = 0; m <= MOMENT_DEGREE; m++) {
        for (int r = 0; r < mechanism->degree; r++)
            products.lines[m][r] = line_product(MOMENT_DEGREE, m, mechanism->degree - 1, r);
    }
    double *gaps = g_new0(double, slab->mesh->triangle_count);
    for (int t = 0; t < slab->mesh->triangle_count; t++) {
        const Tensor *moments = field->moments + (gsize)t * MOMENT_CONTROLS;
        double gap = triangle_gap(slab, moments, mechanism, &products, t);
        for (int side = 3 * t; side < 3 * t + 3; side++)
            gap += hinge_gap(slab, moments, mechanism, &products, side);
        gaps[t] = fmax(gap, 0);
    }
    return gaps;
}
