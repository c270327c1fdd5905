#include "draw/label.h"

Spot spot_upright(Point centre, Point size)
{
    return (Spot){centre, {1, 0}, size};
}

Spot spot_along(Point start, Point end, double thickness)
{
    return (Spot){point_between(start, end, 0.5), direction_between(start, end),
                  (Point){point_distance(start, end), thickness}};
}

/* How far a spot extends from its centre in a direction. */
static double spot_reach(Spot spot, Point direction)
{
    return (fabs(point_dot(spot.along, direction)) * spot.size.x +
            fabs(point_cross(spot.along, direction)) * spot.size.y) /
           2;
}

bool spots_overlap(Spot a, Spot b)
{
    const Point between = point_subtract(b.centre, a.centre);
    const Point axes[] = {a.along, point_turned(a.along), b.along, point_turned(b.along)};
    for (int i = 0; i < 4; i++) {
        if (fabs(point_dot(between, axes[i])) >= spot_reach(a, axes[i]) + spot_reach(b, axes[i]) - 1e-6)
            return false;
    }
    return true;
}

/* A screen can be panned to show the rest of a label; paper cannot. */
static bool runs_off_paper(const Painter *painter, Spot spot)
{
    const Point half = {painter->viewport->width / 2, painter->viewport->height / 2};
    return painter->theme->kind == THEME_PRINT &&
           (fabs(spot.centre.x - half.x) + spot_reach(spot, (Point){1, 0}) > half.x - painter->unit ||
            fabs(spot.centre.y - half.y) + spot_reach(spot, (Point){0, 1}) > half.y - painter->unit);
}

bool label_has_room(const Painter *painter, Spot spot)
{
    if (runs_off_paper(painter, spot))
        return false;
    for (guint i = 0; i < painter->taken->len; i++) {
        if (spots_overlap(spot, g_array_index(painter->taken, Spot, i)))
            return false;
    }
    return true;
}

void label_keep_off(Painter *painter, Spot spot)
{
    g_array_append_val(painter->taken, spot);
}

static Point padded(const Painter *painter, Point size)
{
    return (Point){size.x + 5 * painter->unit, size.y};
}

/* Text reads from below or from the right. */
static Point readable(Point along)
{
    return along.x < -1e-6 || (along.x < 1e-6 && along.y > 0) ? point_scale(along, -1) : along;
}

/* Shows the current text in a spot, if that is free. */
static bool claim(Painter *painter, Spot spot, Colour colour)
{
    if (!label_has_room(painter, spot))
        return false;
    label_keep_off(painter, spot);
    if (!painter_sees(painter, spot.centre, (spot.size.x + spot.size.y) / 2))
        return true;
    cairo_save(painter->cr);
    cairo_translate(painter->cr, spot.centre.x, spot.centre.y);
    cairo_rotate(painter->cr, atan2(spot.along.y, spot.along.x));
    const Point corner = point_scale(spot.size, -0.5);
    trace_card(painter, corner, spot.size, 3);
    painter_fill(painter, colour_faded(painter->theme->paper, 0.88));
    text_show(painter, (Point){corner.x + 2.5 * painter->unit, corner.y}, colour);
    cairo_restore(painter->cr);
    return true;
}

bool label_beside(Painter *painter, const char *text, TextStyle style, Point at, double clearance,
                  Point towards)
{
    static const double eighths[] = {0, 1, -1, 2, -2, 3, -3, 4, 0.5, -0.5, 1.5, -1.5, 2.5, -2.5, 3.5, -3.5};
    Spot spot = spot_upright(at, padded(painter, text_set(painter, text, style)));
    for (int ring = 0; ring < 4; ring++) {
        for (gsize i = 0; i < G_N_ELEMENTS(eighths); i++) {
            const double angle = atan2(towards.y, towards.x) + eighths[i] * G_PI_4;
            const Point direction = {cos(angle), sin(angle)};
            const double distance = clearance + 7 * ring * painter->unit + spot_reach(spot, direction);
            spot.centre = point_moved(at, direction, distance);
            if (claim(painter, spot, style.colour))
                return true;
        }
    }
    return false;
}

bool label_along(Painter *painter, const char *text, TextStyle style, Point start, Point end,
                 double clearance, Point towards)
{
    static const double shifts[] = {0, -0.25, 0.25, -0.5, 0.5, -0.75, 0.75, -1, 1};
    const Point size = padded(painter, text_set(painter, text, style));
    const Point along = readable(direction_between(start, end));
    const Point middle = point_moved(point_between(start, end, 0.5), towards, clearance + size.y / 2);
    const double play = fmax(point_distance(start, end) - size.x, 0) / 2;
    for (gsize i = 0; i < G_N_ELEMENTS(shifts); i++) {
        if (claim(painter, (Spot){point_moved(middle, along, shifts[i] * play), along, size}, style.colour))
            return true;
    }
    return false;
}

bool label_on(Painter *painter, const char *text, TextStyle style, Point at, Point along)
{
    const Spot spot = {at, readable(along), padded(painter, text_set(painter, text, style))};
    return claim(painter, spot, style.colour);
}
