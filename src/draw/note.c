/* Cards of a few lines that describe a zone from within it. */
#include "draw/label.h"
#include "draw/plan.h"

#define SEARCH_STEPS 6 /* each way from the middle */
#define SYMBOL_ROOM 17.0
#define PADDING 3.0

static TextStyle note_style(const Key *key)
{
    return (TextStyle){.size = TEXT_SMALL, .colour = key->colour};
}

static Point note_size(Painter *painter, const GArray *keys)
{
    Point size = {0, KEY_HEIGHT * keys->len * painter->unit};
    for (guint i = 0; i < keys->len; i++) {
        const Key *key = &g_array_index(keys, Key, i);
        const double indent = (2 * PADDING + (key->symbol ? SYMBOL_ROOM - 1 : 0)) * painter->unit;
        size.x = fmax(size.x, indent + text_set(painter, key->text, note_style(key)).x);
    }
    return size;
}

static void note_paint(Painter *painter, const GArray *keys, Spot spot)
{
    const double unit = painter->unit;
    const Point corner = point_moved(spot.centre, spot.size, -0.5);
    trace_card(painter, corner, spot.size, 3);
    painter_fill(painter, colour_faded(painter->theme->paper, 0.88));
    for (guint i = 0; i < keys->len; i++) {
        const Key *key = &g_array_index(keys, Key, i);
        const double y = corner.y + (i + 0.5) * KEY_HEIGHT * unit;
        if (key->symbol)
            key->symbol(painter, (Point){corner.x + (1 + SYMBOL_ROOM / 2) * unit, y}, key);
        const double x = corner.x + (PADDING + (key->symbol ? SYMBOL_ROOM - 1 : 0)) * unit;
        text_paint(painter, key->text, note_style(key), (Point){x, y}, (Point){0, 0.5});
    }
}

/* How many of a spot's corners lie in the polygon and on the slab; -1 if its centre does not. */
static int corners_within(const Plan *plan, const Painter *painter, const GArray *polygon, Spot spot)
{
    static const Point offsets[] = {{0, 0}, {-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    const Point half = point_moved(point_scale(spot.size, 0.5), (Point){1, 1}, 2 * painter->unit);
    int count = -1;
    for (int i = 0; i < 5 && (i == 0 || count >= 0); i++) {
        const Point device = {spot.centre.x + offsets[i].x * half.x, spot.centre.y + offsets[i].y * half.y};
        const Point at = viewport_to_plan(painter->viewport, device);
        count += vertices_contain(polygon, at) && plan_contains(plan, at);
    }
    return count;
}

static bool find_within(const Plan *plan, const Painter *painter, const GArray *polygon, Box box, Spot *spot)
{
    const Point middle = painter_at(painter, point_between(box.low, box.high, 0.5));
    const Point step =
        point_scale(point_subtract(box.high, box.low), painter->viewport->scale / (2 * SEARCH_STEPS + 1));
    double least_cost = INFINITY;
    for (int row = -SEARCH_STEPS; row <= SEARCH_STEPS; row++) {
        for (int column = -SEARCH_STEPS; column <= SEARCH_STEPS; column++) {
            /* Above or below the middle looks tidier than beside it. */
            const double distance = abs(row) + 1.7 * abs(column) + 0.01 * row + 0.001 * column;
            if (distance >= least_cost)
                continue;
            const Spot trial =
                spot_upright((Point){middle.x + column * step.x, middle.y + row * step.y}, spot->size);
            const int corners = corners_within(plan, painter, polygon, trial);
            const double cost = distance + (corners < 4 ? 100 : 0);
            if (corners >= 0 && cost < least_cost && label_has_room(painter, trial)) {
                least_cost = cost;
                *spot = trial;
            }
        }
    }
    return least_cost < INFINITY;
}

/* For a zone too small to hold its note: above, below or beside it. */
static bool find_beside(const Painter *painter, Box box, Spot *spot)
{
    static const Point sides[] = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}};
    const Point middle = painter_at(painter, point_between(box.low, box.high, 0.5));
    const Point size = point_scale(point_subtract(box.high, box.low), painter->viewport->scale);
    const Point reach =
        point_moved(point_scale(point_add(size, spot->size), 0.5), (Point){1, 1}, 2 * painter->unit);
    for (gsize i = 0; i < G_N_ELEMENTS(sides); i++) {
        spot->centre = (Point){middle.x + sides[i].x * reach.x, middle.y + sides[i].y * reach.y};
        if (label_has_room(painter, *spot))
            return true;
    }
    return false;
}

bool note_place(const Plan *plan, Painter *painter, const GArray *keys, const GArray *polygon)
{
    const Box whole = vertices_bounds(polygon);
    const Box slab = plan->outline_bounds;
    if (!boxes_meet(whole, slab))
        return false;
    const Box box = {{fmax(whole.low.x, slab.low.x), fmax(whole.low.y, slab.low.y)},
                     {fmin(whole.high.x, slab.high.x), fmin(whole.high.y, slab.high.y)}};
    const Point size = point_scale(point_subtract(box.high, box.low), painter->viewport->scale);
    if (fmax(size.x, size.y) < 14 * painter->unit)
        return false;
    Spot spot = spot_upright((Point){0, 0}, note_size(painter, keys));
    const bool roomy = size.x > 0.7 * spot.size.x && size.y > spot.size.y;
    if (!(roomy && find_within(plan, painter, polygon, box, &spot)) && !find_beside(painter, box, &spot))
        return false;
    label_keep_off(painter, spot);
    if (painter_sees(painter, spot.centre, spot.size.x + spot.size.y))
        note_paint(painter, keys, spot);
    return true;
}
