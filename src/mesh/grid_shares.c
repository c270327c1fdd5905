#include "mesh/grid_shares.h"

/* The integrals of 1, u, v and u v over something in a cell, with u and v from 0 to 1 across it. */
typedef struct {
    double size, u, v, uv;
} Integrals;

static void add_to_corners(const Grid *grid, int i, int j, Integrals part, double factor, double *shares)
{
    shares[grid_node(grid, i, j)] += factor * (part.size - part.u - part.v + part.uv);
    shares[grid_node(grid, i + 1, j)] += factor * (part.u - part.uv);
    shares[grid_node(grid, i, j + 1)] += factor * (part.v - part.uv);
    shares[grid_node(grid, i + 1, j + 1)] += factor * part.uv;
}

static Point on_grid(const Grid *grid, Point point)
{
    return (Point){grid_coordinate(grid, 0, point), grid_coordinate(grid, 1, point)};
}

static Point in_cell(const Grid *grid, int i, int j, Point point)
{
    return (Point){(point.x - grid->lines[0][i]) / grid_step(grid, 0, i),
                   (point.y - grid->lines[1][j]) / grid_step(grid, 1, j)};
}

/* A point on the border may fall just outside its cell. */
static void add_point(const Grid *grid, Point point, double weight, double *shares)
{
    static const int nudges[][2] = {{0, 0},   {-1, 0}, {1, 0},  {0, -1}, {0, 1},
                                    {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    for (gsize n = 0; n < G_N_ELEMENTS(nudges); n++) {
        const int i = grid_interval(grid, 0, point.x + nudges[n][0] * grid->tolerance);
        const int j = grid_interval(grid, 1, point.y + nudges[n][1] * grid->tolerance);
        if (grid_cell(grid, i, j) < 0)
            continue;
        const Point at = in_cell(grid, i, j, point);
        const double u = CLAMP(at.x, 0, 1);
        const double v = CLAMP(at.y, 0, 1);
        add_to_corners(grid, i, j, (Integrals){1, u, v, u * v}, weight, shares);
        return;
    }
}

/* The share of the way from start to end at which the first line after `passed` is crossed. */
static double next_crossing(const Grid *grid, int axis, double start, double end, double passed)
{
    double next = 1;
    for (int line = 0; line <= grid->counts[axis] && start != end; line++) {
        const double share = (grid->lines[axis][line] - start) / (end - start);
        next = share > passed ? fmin(next, share) : next;
    }
    return next;
}

static void add_segment(const Grid *grid, Point start, Point end, double *shares)
{
    double from = 0;
    while (from < 1) {
        const double to =
            fmin(next_crossing(grid, 0, start.x, end.x, from), next_crossing(grid, 1, start.y, end.y, from));
        for (int gauss = -1; gauss <= 1; gauss += 2)
            add_point(grid, point_between(start, end, (from + to + gauss * (to - from) / sqrt(3)) / 2),
                      to - from, shares);
        from = to;
    }
}

/* Keeps the part of a polygon where normal · point ≥ offset. */
static void cut(const GArray *polygon, Point normal, double offset, GArray *kept)
{
    g_array_set_size(kept, 0);
    for (guint k = 0; k < polygon->len; k++) {
        const Point start = g_array_index(polygon, Point, k);
        const Point end = g_array_index(polygon, Point, (k + 1) % polygon->len);
        const double before = point_dot(normal, start) - offset;
        const double after = point_dot(normal, end) - offset;
        if (before >= 0)
            g_array_append_val(kept, start);
        if (before * after < 0) {
            const Point crossing = point_between(start, end, before / (before - after));
            g_array_append_val(kept, crossing);
        }
    }
}

static void cut_strip(const Grid *grid, int axis, int index, const GArray *polygon, GArray *spare,
                      GArray *kept)
{
    const Point normal = {1 - axis, axis};
    cut(polygon, normal, grid->lines[axis][index], spare);
    cut(spare, point_scale(normal, -1), -grid->lines[axis][index + 1], kept);
}

static Integrals integrate(const Grid *grid, int i, int j, const GArray *polygon)
{
    Integrals sum = {0};
    for (guint k = 0; k < polygon->len; k++) {
        const Point a = in_cell(grid, i, j, g_array_index(polygon, Point, k));
        const Point b = in_cell(grid, i, j, g_array_index(polygon, Point, (k + 1) % polygon->len));
        const double cross = point_cross(a, b);
        sum.size += cross / 2;
        sum.u += cross * (a.x + b.x) / 6;
        sum.v += cross * (a.y + b.y) / 6;
        sum.uv += cross * (a.x * (2 * a.y + b.y) + b.x * (a.y + 2 * b.y)) / 24;
    }
    return sum;
}

/* A hole runs clockwise, and so takes away what its outer loop gave. */
static void add_loop(const Grid *grid, const Loop *loop, double *shares)
{
    g_autoptr(GArray) whole = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) row = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) piece = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) spare = g_array_new(FALSE, FALSE, sizeof(Point));
    Box box = box_empty();
    for (int k = 0; k < loop->count; k++) {
        const Point point = on_grid(grid, loop->points[k]);
        g_array_append_val(whole, point);
        box = box_including(box, point);
    }
    const int last_row = grid_interval(grid, 1, box.high.y);
    const int last_column = grid_interval(grid, 0, box.high.x);
    for (int j = grid_interval(grid, 1, box.low.y); j <= last_row; j++) {
        cut_strip(grid, 1, j, whole, spare, row);
        for (int i = grid_interval(grid, 0, box.low.x); i <= last_column; i++) {
            if (grid_cell(grid, i, j) < 0)
                continue;
            cut_strip(grid, 0, i, row, spare, piece);
            add_to_corners(grid, i, j, integrate(grid, i, j, piece),
                           grid_step(grid, 0, i) * grid_step(grid, 1, j), shares);
        }
    }
}

static double total_of(const Grid *grid, const double *shares)
{
    double total = 0;
    for (int n = 0; n < grid->node_count; n++)
        total += shares[n];
    return total;
}

double *grid_shares(const Grid *grid, const Extent *extent)
{
    g_autofree double *shares = g_new0(double, grid->node_count);
    if (extent->kind == EXTENT_POINT) {
        add_point(grid, on_grid(grid, extent->start), 1, shares);
    } else if (extent->kind == EXTENT_SEGMENT) {
        add_segment(grid, on_grid(grid, extent->start), on_grid(grid, extent->end), shares);
    } else {
        for (int l = 0; l < extent->area.loop_count; l++)
            add_loop(grid, &extent->area.loops[l], shares);
        if (!(total_of(grid, shares) > 0)) /* a sliver along a border that has moved */
            add_point(grid, on_grid(grid, extent->area.loops[0].points[0]), 1, shares);
    }
    const double total = total_of(grid, shares);
    if (!(total > 0))
        return NULL;
    for (int n = 0; n < grid->node_count; n++)
        shares[n] /= total;
    return g_steal_pointer(&shares);
}
