#include "analysis/yieldline/problem.h"

#include "model/error.h"

#include <glib/gi18n.h>

#define NUDGE 2e-7
#define USUAL_FAN_CORE 0.012
#define LEAST_FAN_CORE 5e-4

static Segment scaled_extent(const Problem *problem, const Extent *extent)
{
    const Point start = problem_scaled(problem, extent->start);
    return (Segment){start, extent->kind == EXTENT_POINT ? start : problem_scaled(problem, extent->end)};
}

static Segment scaled_side(const Problem *problem, const Loop *loop, int side)
{
    const Segment real = loop_side(loop, side);
    return (Segment){problem_scaled(problem, real.start), problem_scaled(problem, real.end)};
}

static bool support_reaches(const Problem *problem, const Support *support, Point point)
{
    if (support->extent.kind == EXTENT_AREA)
        return false;
    const Segment place = scaled_extent(problem, &support->extent);
    return segment_distance(place.start, place.end, point) < TOUCHING;
}

Hold problem_hold(const Problem *problem, Point point)
{
    Hold hold = HOLD_NONE;
    for (int i = 0; i < problem->structure->support_count && hold != HOLD_FIRM; i++) {
        const Support *support = &problem->structure->supports[i];
        if (support->holds && support_reaches(problem, support, point))
            hold = support->lifts ? HOLD_LIFTS : HOLD_FIRM;
    }
    return hold;
}

static void add_rail(Problem *problem, RailKind kind, Point start, Point end)
{
    Rail rail = {start, end, direction_between(start, end), point_distance(start, end), kind, 0};
    for (int i = 0; kind == RAIL_BORDER && i < problem->structure->support_count; i++) {
        const Support *support = &problem->structure->supports[i];
        if (support_reaches(problem, support, point_between(start, end, 0.5)))
            rail.fixity = fmax(rail.fixity, support->fixity);
    }
    if (rail.length > TOUCHING)
        g_array_append_val(problem->rails, rail);
}

/* Cuts a side wherever a support begins or ends on it. */
static void add_border_side(Problem *problem, Segment side)
{
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < problem->structure->support_count; i++) {
        const Extent *extent = &problem->structure->supports[i].extent;
        for (int k = 0; k < 2 && extent->kind != EXTENT_AREA; k++) {
            const Segment place = scaled_extent(problem, extent);
            const Point end = k == 0 ? place.start : place.end;
            const double along = point_distance(side.start, end);
            if (segment_distance(side.start, side.end, end) < TOUCHING)
                g_array_append_val(stops, along);
        }
    }
    g_array_sort(stops, compare_doubles);
    const double length = point_distance(side.start, side.end);
    Point from = side.start;
    for (guint i = 0; i < stops->len; i++) {
        const Point to = point_between(side.start, side.end, g_array_index(stops, double, i) / length);
        if (point_distance(from, to) > TOUCHING && point_distance(to, side.end) > TOUCHING) {
            add_rail(problem, RAIL_BORDER, from, to);
            from = to;
        }
    }
    add_rail(problem, RAIL_BORDER, from, side.end);
}

static bool is_on_border(const Problem *problem, Point point)
{
    for (int i = 0; i < problem->border_count; i++)
        if (rail_distance(problem_rail(problem, i), point) < TOUCHING)
            return true;
    return false;
}

/* A point load on the border is moved just inside, where shadows are unambiguous. */
static Point nudged_inside(const Problem *problem, Point point)
{
    for (int turn = 0; turn < 360 && is_on_border(problem, point); turn++) {
        const double angle = 2.4 * turn;
        const Point beside = point_add(point, (Point){NUDGE * cos(angle), NUDGE * sin(angle)});
        if (problem_contains(problem, beside) && !is_on_border(problem, beside))
            return beside;
    }
    return point;
}

static void add_inner_rail(Problem *problem, RailKind kind, Segment segment)
{
    const double shares[] = {0, 0.29, 0.5, 0.73, 1};
    for (gsize i = 0; i < G_N_ELEMENTS(shares); i++)
        if (!is_on_border(problem, point_between(segment.start, segment.end, shares[i]))) {
            add_rail(problem, kind, segment.start, segment.end);
            return;
        }
}

static void add_feature(Problem *problem, RailKind kind, const Extent *extent)
{
    if (extent->kind == EXTENT_AREA)
        return;
    const Segment place = scaled_extent(problem, extent);
    if (extent->kind == EXTENT_POINT)
        g_array_append_val(problem->points, place.start);
    else
        add_inner_rail(problem, kind, place);
}

static void add_rails(Problem *problem)
{
    const Structure *structure = problem->structure;
    for (int l = 0; l < structure->shape.loop_count; l++)
        for (int i = 0; i < structure->shape.loops[l].count; i++)
            add_border_side(problem, scaled_side(problem, &structure->shape.loops[l], i));
    problem->border_count = (int)problem->rails->len;
    for (int i = 0; i < structure->support_count; i++)
        if (structure->supports[i].holds)
            add_feature(problem, RAIL_WALL, &structure->supports[i].extent);
    problem->barrier_count = (int)problem->rails->len;
    for (int i = 0; i < problem->loading->action_count; i++)
        add_feature(problem, RAIL_KINK, &problem->loading->actions[i].extent);
    g_autoptr(GArray) borders = zone_borders(structure);
    for (guint i = 0; i < borders->len; i++) {
        const Segment real = g_array_index(borders, Segment, i);
        add_inner_rail(problem, RAIL_KINK,
                       (Segment){problem_scaled(problem, real.start), problem_scaled(problem, real.end)});
    }
}

/* Loads on the same place, such as a floor's weight and its finishes, become one. */
static void add_receiver(Problem *problem, Receiver receiver)
{
    for (guint i = problem->receivers->len; i-- > 0 && receiver.kind != EXTENT_POINT;) {
        Receiver *other = &g_array_index(problem->receivers, Receiver, i);
        if (other->gauge != receiver.gauge)
            break;
        if (other->kind == receiver.kind && point_distance(other->low, receiver.low) == 0 &&
            point_distance(other->high, receiver.high) == 0) {
            other->weight.total += receiver.weight.total;
            return;
        }
    }
    g_array_append_val(problem->receivers, receiver);
}

/* Spreads `total` evenly over an extent, in the last gauge. */
static void add_extent(Problem *problem, const Extent *extent, double total)
{
    const int gauge = (int)problem->holds->len - 1;
    const double span = problem->structure->span;
    if (extent->kind == EXTENT_POINT) {
        const Point at = problem_scaled(problem, extent->start);
        const Moments weight = {total, point_scale(at, total)};
        add_receiver(problem, receiver_point(gauge, nudged_inside(problem, at), weight));
    } else if (extent->kind == EXTENT_SEGMENT) {
        const Segment line = scaled_extent(problem, extent);
        add_receiver(problem,
                     receiver_segment(gauge, line.start, line.end, total * span / extent_measure(extent)));
    } else {
        const double density = total * span * span / extent_measure(extent);
        for (int l = 0; l < extent->area.loop_count; l++)
            for (int i = 0; i < extent->area.loops[l].count; i++) {
                const Segment side = scaled_side(problem, &extent->area.loops[l], i);
                add_receiver(problem, receiver_side(gauge, side.start, side.end, density));
            }
    }
}

static int open_gauge(Problem *problem, Hold hold)
{
    g_array_append_val(problem->holds, hold);
    return (int)problem->holds->len - 1;
}

static void add_load_gauge(Problem *problem, bool fixed, double unit)
{
    open_gauge(problem, HOLD_NONE);
    for (int i = 0; i < problem->loading->action_count; i++) {
        const Action *action = &problem->loading->actions[i];
        if (action->fixed == fixed)
            add_extent(problem, &action->extent, action->value * extent_measure(&action->extent) / unit);
    }
}

/* Compatibility at its nodes leaves an opening free to move as one plane; these three gauges stop it. */
static void add_opening_gauges(Problem *problem, const Loop *loop)
{
    double area = 0;
    Segment longest = scaled_side(problem, loop, 0);
    for (int i = 0; i < loop->count; i++) {
        const Segment side = scaled_side(problem, loop, i);
        area += point_cross(side.start, side.end);
        if (point_distance(side.start, side.end) > point_distance(longest.start, longest.end))
            longest = side;
    }
    if (area > 0)
        return;
    const Point within =
        point_add(point_between(longest.start, longest.end, 0.4713),
                  point_scale(point_left(direction_between(longest.end, longest.start)), NUDGE));
    const Moments weights[] = {{1, within}, {0, {1, 0}}, {0, {0, 1}}};
    for (gsize k = 0; k < G_N_ELEMENTS(weights); k++)
        add_receiver(problem, receiver_point(open_gauge(problem, HOLD_FIRM), within, weights[k]));
}

static void add_gauges(Problem *problem, double growing_load)
{
    const Structure *structure = problem->structure;
    add_load_gauge(problem, true, problem->moment_unit);
    add_load_gauge(problem, false, growing_load);
    for (int i = 0; i < structure->support_count; i++) {
        const Support *support = &structure->supports[i];
        if (support->extent.kind == EXTENT_AREA) {
            open_gauge(problem, support->lifts ? HOLD_LIFTS : HOLD_FIRM);
            add_extent(problem, &support->extent, 1);
        }
    }
    for (int l = 0; l < structure->shape.loop_count; l++)
        add_opening_gauges(problem, &structure->shape.loops[l]);
}

double problem_room_round(const Problem *problem, Point centre)
{
    double room = INFINITY;
    for (int i = 0; i < problem->barrier_count; i++) {
        const double distance = rail_distance(problem_rail(problem, i), centre);
        room = distance > TOUCHING ? fmin(room, distance) : room;
    }
    for (guint i = 0; i < problem->points->len; i++) {
        const double distance = point_distance(g_array_index(problem->points, Point, i), centre);
        room = distance > TOUCHING ? fmin(room, distance) : room;
    }
    return room;
}

/* A fan must fit between a point load and a support close by. */
static double choose_fan_core(const Problem *problem)
{
    double core = USUAL_FAN_CORE;
    for (guint i = 0; i < problem->points->len; i++) {
        const Point point = g_array_index(problem->points, Point, i);
        if (problem_hold(problem, point) == HOLD_NONE)
            core = fmin(core, problem_room_round(problem, point) / 4);
    }
    return fmax(core, LEAST_FAN_CORE);
}

Problem *problem_new(const Structure *structure, const Loading *loading, GError **error)
{
    double growing_load = 0;
    for (int i = 0; i < loading->action_count; i++)
        if (!loading->actions[i].fixed)
            growing_load += fabs(loading->actions[i].value) * extent_measure(&loading->actions[i].extent);
    if (growing_load <= 0) {
        g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_NO_LOAD,
                            _("No growing load acts on the slab"));
        return NULL;
    }
    g_autoptr(Problem) problem = g_new(Problem, 1);
    *problem =
        (Problem){.structure = structure,
                  .loading = loading,
                  .centre = point_between(structure->shape.bounds.low, structure->shape.bounds.high, 0.5),
                  .capacities = capacity_map_new(structure),
                  .rails = g_array_new(FALSE, FALSE, sizeof(Rail)),
                  .points = g_array_new(FALSE, FALSE, sizeof(Point)),
                  .receivers = g_array_new(FALSE, FALSE, sizeof(Receiver)),
                  .holds = g_array_new(FALSE, FALSE, sizeof(Hold))};
    problem->moment_unit = capacity_map_greatest(problem->capacities);
    problem->factor_unit = problem->moment_unit / growing_load;
    if (problem->moment_unit <= 0) {
        g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_NO_STEEL,
                            _("The slab has no reinforcement, so no layer can carry the load"));
        return NULL;
    }
    add_rails(problem);
    add_gauges(problem, growing_load);
    problem->fan_core = choose_fan_core(problem);
    return g_steal_pointer(&problem);
}

void problem_free(Problem *problem)
{
    capacity_map_free(problem->capacities);
    g_array_unref(problem->rails);
    g_array_unref(problem->points);
    g_array_unref(problem->receivers);
    g_array_unref(problem->holds);
    g_free(problem);
}

bool problem_contains(const Problem *problem, Point point)
{
    return area_contains(&problem->structure->shape, problem_real(problem, point));
}

double problem_point_distance(const Problem *problem, Point point)
{
    double distance = INFINITY;
    for (guint i = 0; i < problem->points->len; i++)
        distance = fmin(distance, point_distance(g_array_index(problem->points, Point, i), point));
    return distance;
}

static bool rail_blocks(const Rail *rail, Point start, Point end)
{
    const Point a = point_subtract(start, rail->start);
    const Point b = point_subtract(end, rail->start);
    const double a_off = point_cross(rail->direction, a);
    const double b_off = point_cross(rail->direction, b);
    if ((a_off > TOUCHING && b_off > TOUCHING) || (a_off < -TOUCHING && b_off < -TOUCHING))
        return false;
    const double a_along = point_dot(rail->direction, a);
    const double b_along = point_dot(rail->direction, b);
    if (fabs(a_off) <= TOUCHING && fabs(b_off) <= TOUCHING)
        return rail->kind == RAIL_BORDER && fmax(a_along, b_along) > TOUCHING &&
               fmin(a_along, b_along) < rail->length - TOUCHING;
    if (fabs(a_off) <= TOUCHING || fabs(b_off) <= TOUCHING)
        return false;
    const double crossing = a_along + (b_along - a_along) * a_off / (a_off - b_off);
    return crossing > -10 * TOUCHING && crossing < rail->length + 10 * TOUCHING;
}

bool problem_admits_line(const Problem *problem, Point start, Point end)
{
    for (int i = 0; i < problem->barrier_count; i++)
        if (rail_blocks(problem_rail(problem, i), start, end))
            return false;
    return point_distance(start, end) > TOUCHING && problem_contains(problem, point_between(start, end, 0.5));
}

Resistance problem_resistance(const Problem *problem, Point start, Point end, bool on_border)
{
    const Segment real = {problem_real(problem, start), problem_real(problem, end)};
    const Resistance mean = capacity_map_mean(problem->capacities, real, on_border);
    const double scale = point_distance(start, end) / problem->moment_unit;
    return (Resistance){{mean.of[FACE_BOTTOM] * scale, mean.of[FACE_TOP] * scale}};
}
