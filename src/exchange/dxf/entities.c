#include "exchange/dxf/entities.h"

#define FULL_TURN (2 * G_PI)
#define WIDEST_CHORD (FULL_TURN / 12)
#define LEAST_BULGE 1e-7 /* flatter arcs have centres too far away to compute with */

#define POLYLINE_CLOSED 1
#define POLYLINE_3D 8
#define POLYLINE_MESHES (16 | 64)
#define VERTEX_OF_SPLINE_FRAME 16

/* centre + u cos t + v sin t: what any circle becomes on the plan. */
typedef struct {
    Point centre, u, v;
} Ellipse;

static Point ellipse_at(Ellipse ellipse, double t)
{
    return point_add(ellipse.centre,
                     point_add(point_scale(ellipse.u, cos(t)), point_scale(ellipse.v, sin(t))));
}

/* Its eigenvalues are the squares of the half axes. */
static Tensor ellipse_metric(Ellipse ellipse)
{
    return (Tensor){point_dot(ellipse.u, ellipse.u), point_dot(ellipse.v, ellipse.v),
                    point_dot(ellipse.u, ellipse.v)};
}

/* The points between the ends of an arc. A chord of angle a lies 2 r sin²(a / 4) from its circle. */
static void divide_arc(DxfPen *pen, Ellipse ellipse, double start, double sweep)
{
    const double radius = sqrt(tensor_greatest(ellipse_metric(ellipse)));
    const double step = fmin(WIDEST_CHORD, 4 * asin(sqrt(fmin(1, pen->tolerance / (2 * radius)))));
    double chords = fmax(1, ceil(fabs(sweep) / step - 1e-9));
    if (sweep == FULL_TURN)
        chords = 4 * ceil(chords / 4); /* keeps its width and its symmetry */
    pen->curved = true;
    if (chords > (double)pen->budget) {
        pen->budget = -1;
        return;
    }
    for (int i = 1; i < (int)chords; i++)
        dxf_pen_add(pen, ellipse_at(ellipse, start + sweep * i / chords));
}

/* Anticlockwise from `start` to `end`. */
static void draw_arc(DxfPen *pen, Ellipse ellipse, double start, double end)
{
    if (start == end)
        return;
    double sweep = fmod(fmod(end - start, FULL_TURN) + FULL_TURN, FULL_TURN);
    /* Files round 2π, upwards too. */
    pen->closed = sweep > FULL_TURN - 1e-4 || (sweep < 1e-4 && fabs(end - start) > G_PI);
    if (pen->closed)
        sweep = FULL_TURN;
    dxf_pen_add(pen, ellipse_at(ellipse, start));
    divide_arc(pen, ellipse, start, sweep);
    if (!pen->closed)
        dxf_pen_add(pen, ellipse_at(ellipse, start + sweep));
    const Tensor metric = ellipse_metric(ellipse);
    if (tensor_radius(metric) <= 1e-9 * metric.xx) {
        pen->radius = sqrt(metric.xx);
        pen->centre = ellipse.centre;
    }
}

static Transform own_axes(const DxfPen *pen, DxfRecord entity)
{
    const Transform axes = dxf_record_axes(entity);
    return transform_compose(&pen->transform, &axes);
}

static void draw_round(DxfPen *pen, DxfRecord entity, double start, double end)
{
    const Transform axes = own_axes(pen, entity);
    const double radius = fabs(dxf_record_number(entity, 40, 0));
    const Ellipse ellipse = {transform_point(&axes, dxf_record_vector(entity, 10)),
                             transform_direction(&axes, (Vector){radius, 0, 0}),
                             transform_direction(&axes, (Vector){0, radius, 0})};
    if (radius > 0)
        draw_arc(pen, ellipse, start, end);
}

static void draw_circle(DxfPen *pen, DxfRecord circle)
{
    draw_round(pen, circle, 0, FULL_TURN);
}

static void draw_circular_arc(DxfPen *pen, DxfRecord arc)
{
    draw_round(pen, arc, dxf_record_number(arc, 50, 0) / 360 * FULL_TURN,
               dxf_record_number(arc, 51, 360) / 360 * FULL_TURN);
}

/* Unlike a circle, it is given in its block's axes; the extrusion only sets its sense. */
static void draw_ellipse(DxfPen *pen, DxfRecord entity)
{
    const Vector major = dxf_record_vector(entity, 11);
    const Vector across = vector_cross(dxf_record_axes(entity).z, major);
    const Ellipse ellipse = {
        transform_point(&pen->transform, dxf_record_vector(entity, 10)),
        transform_direction(&pen->transform, major),
        point_scale(transform_direction(&pen->transform, across), dxf_record_number(entity, 40, 1))};
    const double start = dxf_record_number(entity, 41, 0);
    const double end = dxf_record_number(entity, 42, FULL_TURN);
    draw_arc(pen, ellipse, start, end == start ? start + FULL_TURN : end);
}

static void draw_point(DxfPen *pen, DxfRecord point)
{
    dxf_pen_add(pen, transform_point(&pen->transform, dxf_record_vector(point, 10)));
}

static void draw_line(DxfPen *pen, DxfRecord line)
{
    draw_point(pen, line);
    dxf_pen_add(pen, transform_point(&pen->transform, dxf_record_vector(line, 11)));
}

/* The bulge is the tangent of a quarter of the angle through which the side to the next one turns. */
typedef struct {
    Vector at;
    double bulge;
} Corner;

static void divide_bulge(DxfPen *pen, const Transform *axes, Corner from, Vector to)
{
    const Point half = {(to.x - from.at.x) / 2, (to.y - from.at.y) / 2};
    if (fabs(from.bulge) < LEAST_BULGE || (half.x == 0 && half.y == 0))
        return;
    const double offset = (1 / from.bulge - from.bulge) / 2;
    const Point inward = {half.x - offset * half.y, half.y + offset * half.x};
    const Ellipse ellipse = {
        transform_point(axes, (Vector){from.at.x + inward.x, from.at.y + inward.y, from.at.z}),
        transform_direction(axes, (Vector){-inward.x, -inward.y, 0}),
        transform_direction(axes, (Vector){inward.y, -inward.x, 0})};
    divide_arc(pen, ellipse, 0, 4 * atan(from.bulge));
}

static void draw_corners(DxfPen *pen, const Transform *axes, const GArray *corners)
{
    for (guint i = 0; i < corners->len; i++) {
        const Corner corner = g_array_index(corners, Corner, i);
        dxf_pen_add(pen, transform_point(axes, corner.at));
        if (pen->closed || i + 1 < corners->len)
            divide_bulge(pen, axes, corner, g_array_index(corners, Corner, (i + 1) % corners->len).at);
    }
}

static void draw_light_polyline(DxfPen *pen, DxfRecord polyline)
{
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(Corner));
    const double elevation = dxf_record_number(polyline, 38, 0);
    for (const DxfPair *pair = polyline.pairs; pair < dxf_record_end(polyline); pair++) {
        if (pair->code == 10)
            g_array_append_vals(corners, &(Corner){.at = {pair->number, 0, elevation}}, 1);
        else if (pair->code == 20 && corners->len > 0)
            g_array_index(corners, Corner, corners->len - 1).at.y = pair->number;
        else if (pair->code == 42 && corners->len > 0)
            g_array_index(corners, Corner, corners->len - 1).bulge = pair->number;
    }
    const Transform axes = own_axes(pen, polyline);
    pen->closed = dxf_record_integer(polyline, 70) & POLYLINE_CLOSED;
    draw_corners(pen, &axes, corners);
}

static void draw_polyline(DxfPen *pen, DxfRecord polyline)
{
    const int flags = dxf_record_integer(polyline, 70);
    if (flags & POLYLINE_MESHES)
        return;
    const double elevation = dxf_record_number(polyline, 30, 0);
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(Corner));
    for (const DxfPair *next = dxf_record_end(polyline); dxf_pair_begins(next, "VERTEX");) {
        const DxfRecord vertex = dxf_record_at(next);
        Corner corner = {dxf_record_vector(vertex, 10), dxf_record_number(vertex, 42, 0)};
        if (!(flags & POLYLINE_3D))
            corner.at.z = elevation;
        if (!(dxf_record_integer(vertex, 70) & VERTEX_OF_SPLINE_FRAME))
            g_array_append_val(corners, corner);
        next = dxf_record_end(vertex);
    }
    const Transform axes = flags & POLYLINE_3D ? pen->transform : own_axes(pen, polyline);
    pen->closed = flags & POLYLINE_CLOSED;
    draw_corners(pen, &axes, corners);
}

typedef void (*Draw)(DxfPen *pen, DxfRecord entity);

static Draw find_draw(DxfRecord entity)
{
    static const struct {
        const char *kind;
        Draw draw;
    } kinds[] = {
        {"LINE", draw_line},     {"LWPOLYLINE", draw_light_polyline}, {"ARC", draw_circular_arc},
        {"CIRCLE", draw_circle}, {"POLYLINE", draw_polyline},         {"ELLIPSE", draw_ellipse},
        {"POINT", draw_point},   {"SPLINE", dxf_spline_draw},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (dxf_pair_begins(entity.pairs, kinds[i].kind))
            return kinds[i].draw;
    }
    return NULL;
}

bool dxf_entity_is_known(DxfRecord entity)
{
    return find_draw(entity) != NULL;
}

void dxf_entity_draw(DxfPen *pen, DxfRecord entity)
{
    g_array_set_size(pen->points, 0);
    pen->closed = pen->curved = false;
    pen->radius = 0;
    pen->centre = (Point){0, 0};
    const Draw draw = find_draw(entity);
    if (draw)
        draw(pen, entity);
}
