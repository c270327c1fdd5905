#include "analysis/frame/shape.h"

GArray *shape_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(ShapePoint));
}

void shape_add(GArray *shape, int member, double at, Point move)
{
    g_array_append_vals(shape, &(ShapePoint){member, at, move}, 1);
}

ShapePoint shape_largest(const GArray *shape)
{
    ShapePoint largest = {0};
    for (guint i = 0; i < shape->len; i++) {
        const ShapePoint point = g_array_index(shape, ShapePoint, i);
        if (point_dot(point.move, point.move) > point_dot(largest.move, largest.move) * (1 + 1e-13))
            largest = point;
    }
    return largest;
}

void shape_scale(GArray *shape, double factor)
{
    for (guint i = 0; i < shape->len; i++) {
        ShapePoint *point = &g_array_index(shape, ShapePoint, i);
        point->move = point_scale(point->move, factor);
    }
}

void shape_normalise(GArray *shape)
{
    const Point move = shape_largest(shape).move;
    const double size = hypot(move.x, move.y);
    if (size > 0)
        shape_scale(shape, (move.x >= move.y ? 1 : -1) / size);
}
