#include "model/area.h"

#include "model/polyline.h"

void area_clear(Area *area)
{
    for (int i = 0; i < area->loop_count; i++)
        g_free(area->loops[i].points);
    g_free(area->loops);
    *area = (Area){0};
}

static Point loop_after(const Loop *loop, int index)
{
    return loop->points[index + 1 < loop->count ? index + 1 : 0];
}

/* A fan from the first point keeps its precision far from the origin. */
double loop_size(const Loop *loop)
{
    double size = 0;
    for (int i = 2; i < loop->count; i++)
        size += triangle_area(loop->points[0], loop->points[i - 1], loop->points[i]);
    return size;
}

bool loop_is_sliver(const Loop *loop, double tolerance)
{
    double perimeter = 0;
    for (int i = 0; i < loop->count; i++)
        perimeter += point_distance(loop->points[i], loop_after(loop, i));
    return fabs(loop_size(loop)) <= tolerance * perimeter / 2;
}

void loop_reverse(Loop *loop)
{
    for (int i = 1, j = loop->count - 1; i < j; i++, j--) {
        const Point kept = loop->points[i];
        loop->points[i] = loop->points[j];
        loop->points[j] = kept;
    }
}

Area area_from_loops(GArray *loops)
{
    Area area = {.loop_count = (int)loops->len, .bounds = box_empty()};
    area.loops = (Loop *)(void *)g_array_free(loops, FALSE);
    for (int i = 0; i < area.loop_count; i++) {
        const Loop *loop = &area.loops[i];
        area.size += loop_size(loop);
        area.part_count = MAX(area.part_count, loop->part + 1);
        for (int j = 0; j < loop->count; j++)
            area.bounds = box_including(area.bounds, loop->points[j]);
    }
    return area;
}

static Loop loop_new(const Point *points, int count, int part)
{
    return (Loop){g_memdup2(points, sizeof(Point) * (gsize)count), count, part};
}

Area area_from_points(const Point *points, int count)
{
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    if (count >= 3) {
        Loop loop = loop_new(points, count, 0);
        if (loop_size(&loop) < 0)
            loop_reverse(&loop);
        g_array_append_val(loops, loop);
    }
    return area_from_loops(loops);
}

Area area_from_vertices(const GArray *vertices, double tolerance)
{
    g_autoptr(GArray) corners = polyline_corners(vertices, true, tolerance);
    g_autofree Point *points = g_new(Point, corners->len);
    for (guint i = 0; i < corners->len; i++)
        points[i] = vertices_at(vertices, g_array_index(corners, guint, i));
    return area_from_points(points, (int)corners->len);
}

Area area_copy(const Area *area)
{
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    for (int i = 0; i < area->loop_count; i++) {
        const Loop loop = loop_new(area->loops[i].points, area->loops[i].count, area->loops[i].part);
        g_array_append_val(loops, loop);
    }
    return area_from_loops(loops);
}

bool area_contains(const Area *area, Point point)
{
    if (!box_contains(area->bounds, point, 0))
        return false;
    bool inside = false;
    for (int i = 0; i < area->loop_count; i++) {
        for (int j = 0; j < area->loops[i].count; j++) {
            const Point start = area->loops[i].points[j];
            const Point end = loop_after(&area->loops[i], j);
            const bool rises = end.y > point.y;
            if ((start.y > point.y) != rises && (triangle_area(start, end, point) > 0) == rises)
                inside = !inside;
        }
    }
    return inside;
}

double area_distance(const Area *area, Point point)
{
    if (area_contains(area, point))
        return 0;
    double least = INFINITY;
    for (int i = 0; i < area->loop_count; i++) {
        const Loop *loop = &area->loops[i];
        for (int j = 0; j < loop->count; j++)
            least = fmin(least, segment_distance(loop->points[j], loop_after(loop, j), point));
    }
    return least;
}

/* A place where a segment may enter or leave an area. */
typedef struct {
    double along;
    Point at;
} Stop;

static int compare_stops(const void *a, const void *b)
{
    const double first = ((const Stop *)a)->along;
    const double second = ((const Stop *)b)->along;
    return (first > second) - (first < second);
}

/* The loop's corners on the segment, and its sides' crossings of it, clear of both ends. */
static void add_stops(GArray *stops, const Loop *loop, Stretch segment, double tolerance)
{
    const double length = point_distance(segment.start, segment.end);
    const Point direction = point_scale(point_subtract(segment.end, segment.start), 1 / length);
    for (int i = 0; i < loop->count; i++) {
        Stop stop = {.at = loop->points[i]};
        const Point next = loop_after(loop, i);
        const double offset = point_cross(direction, point_subtract(stop.at, segment.start));
        const double next_offset = point_cross(direction, point_subtract(next, segment.start));
        if (fabs(offset) > tolerance) {
            if (fabs(next_offset) <= tolerance || (offset > 0) == (next_offset > 0))
                continue;
            stop.at = point_between(stop.at, next, offset / (offset - next_offset));
        }
        stop.along = point_dot(direction, point_subtract(stop.at, segment.start));
        if (stop.along > tolerance && stop.along < length - tolerance)
            g_array_append_val(stops, stop);
    }
}

GArray *area_clip_segment(const Area *area, Point start, Point end, double tolerance)
{
    GArray *stretches = g_array_new(FALSE, FALSE, sizeof(Stretch));
    const Stop last = {point_distance(start, end), end};
    if (last.along <= tolerance)
        return stretches;
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    for (int i = 0; i < area->loop_count; i++)
        add_stops(stops, &area->loops[i], (Stretch){start, end}, tolerance);
    g_array_append_val(stops, last);
    g_array_sort(stops, compare_stops);

    Stop from = {0, start};
    bool was_inside = false;
    for (guint i = 0; i < stops->len; i++) {
        const Stop to = g_array_index(stops, Stop, i);
        if (to.along - from.along <= tolerance)
            continue;
        const bool inside = area_distance(area, point_between(from.at, to.at, 0.5)) <= tolerance;
        if (inside && was_inside)
            g_array_index(stretches, Stretch, stretches->len - 1).end = to.at;
        else if (inside)
            g_array_append_vals(stretches, &(Stretch){from.at, to.at}, 1);
        was_inside = inside;
        from = to;
    }
    return stretches;
}
