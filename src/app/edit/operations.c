#include "app/edit/operations.h"

#include "app/edit/names.h"
#include "app/edit/typed_point.h"

#define CIRCLE_SIDES 24

/* Each selected point p becomes scale * p + shift, coordinate by coordinate. */
static void transform(Slab *slab, const GArray *selection, Point scale, Point shift)
{
    g_autoptr(GArray) items = plan_items(slab);
    for (guint i = 0; i < items->len; i++) {
        const Item item = g_array_index(items, Item, i);
        for (int k = 0; k < item_point_count(slab, item); k++) {
            Point *point = item_point(slab, item, k);
            if (selection_has_point(selection, slab, item, k))
                *point = point_tidy((Point){scale.x * point->x + shift.x, scale.y * point->y + shift.y});
        }
    }
}

void edit_move(Slab *slab, const GArray *selection, Point shift)
{
    transform(slab, selection, (Point){1, 1}, shift);
}

static bool is_wholly_selected(const GArray *selection, Item item)
{
    return selection_find(selection, (Pick){.item = item}) >= 0;
}

static double mirrored_angle(double angle)
{
    return fmod(angle, 90) == 0 ? angle : 180 - angle;
}

void edit_mirror(Slab *slab, const GArray *selection, Mirror mirror)
{
    const Box bounds = selection_bounds(selection, slab);
    if (mirror == MIRROR_LEFT_RIGHT)
        transform(slab, selection, (Point){-1, 1}, (Point){bounds.low.x + bounds.high.x, 0});
    else
        transform(slab, selection, (Point){1, -1}, (Point){0, bounds.low.y + bounds.high.y});

    const bool with_outline = is_wholly_selected(selection, (Item){.kind = ITEM_OUTLINE});
    for (Item item = {.kind = ITEM_LAYER}; item_data(slab, item); item.index++) {
        Layer *layer = item_data(slab, item);
        if (layer->vertices->len > 0 ? is_wholly_selected(selection, item) : with_outline)
            layer->angle = mirrored_angle(layer->angle);
    }
    for (Item item = {.kind = ITEM_COLUMN}; item_data(slab, item); item.index++) {
        Column *column = item_data(slab, item);
        if (is_wholly_selected(selection, item))
            column->angle = mirrored_angle(column->angle);
    }
}

static void remove_item(Slab *slab, Item item)
{
    if (item.kind == ITEM_OUTLINE) {
        g_array_set_size(slab->outline.vertices, 0);
        return;
    }
    forget_name(slab, item);
    g_array_remove_index(item_list(slab, item), item.kind == ITEM_LOAD ? item.load : item.index);
}

static void delete_from_item(Slab *slab, const GArray *selection, Item item)
{
    const int count = item_point_count(slab, item);
    bool whole = is_wholly_selected(selection, item);
    for (int k = 0; k < count && item.kind != ITEM_OUTLINE; k++)
        whole = whole || selection_find(selection, (Pick){item, PART_SIDE, k}) >= 0;
    for (int k = count; k-- > 0 && !whole;) {
        if (selection_find(selection, (Pick){item, PART_VERTEX, k}) < 0)
            continue;
        g_array_remove_index(slab_item_vertices(slab, item), k);
        whole = item_point_count(slab, item) < (item_is_closed(slab, item) ? 3 : 2);
    }
    if (whole)
        remove_item(slab, item);
}

/* An order in which removing one item never renumbers one that is still to come. */
static int compare_for_removal(gconstpointer first, gconstpointer second)
{
    const Item a = ((const Pick *)first)->item, b = ((const Pick *)second)->item;
    if (a.kind != b.kind)
        return (int)a.kind - (int)b.kind;
    return a.index != b.index ? b.index - a.index : b.load - a.load;
}

void edit_delete(Slab *slab, const GArray *selection)
{
    g_autoptr(GArray) sorted = g_array_copy((GArray *)selection);
    g_array_sort(sorted, compare_for_removal);
    for (guint i = 0; i < sorted->len; i++) {
        const Item item = selection_pick(sorted, i).item;
        if (i == 0 || !items_equal(item, selection_pick(sorted, i - 1).item))
            delete_from_item(slab, selection, item);
    }
}

Pick edit_insert_vertex(Slab *slab, Pick side, Point at)
{
    GArray *vertices = slab_item_vertices(slab, side.item);
    Vertex vertex = g_array_index(vertices, Vertex, side.vertex);
    vertex.at = point_tidy(at);
    g_array_insert_val(vertices, side.vertex + 1, vertex);
    return (Pick){side.item, PART_VERTEX, side.vertex + 1};
}

void edit_bend_side(Slab *slab, Pick side, Point through)
{
    g_autoptr(GArray) points = arc_points(*item_point(slab, side.item, side.vertex), through,
                                          *item_point(slab, side.item, side.vertex + 1));
    for (guint i = points->len; i-- > 0;)
        edit_insert_vertex(slab, side, g_array_index(points, Point, i));
}

/* The corners that part a turn of `sweep` about the centre into equal sides, both ends left out. */
static void add_turn(GArray *points, Point centre, Point from, double sweep, int sides)
{
    const Point arm = point_subtract(from, centre);
    for (int i = 1; i < sides; i++) {
        const double cosine = cos(sweep * i / sides), sine = sin(sweep * i / sides);
        const Point corner = point_tidy(
            point_add(centre, (Point){arm.x * cosine - arm.y * sine, arm.x * sine + arm.y * cosine}));
        g_array_append_val(points, corner);
    }
}

GArray *arc_points(Point start, Point through, Point end)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    const Point in = point_subtract(through, start), out = point_subtract(end, through);
    const double half_sweep = atan2(point_cross(in, out), point_dot(in, out));
    if (fabs(sin(half_sweep)) < 1e-4)
        return points;
    const Point chord = point_subtract(end, start);
    const Point centre = point_add(point_between(start, end, 0.5),
                                   point_scale((Point){-chord.y, chord.x}, 0.5 / tan(half_sweep)));
    /* An even number of sides puts a corner on the crown. */
    const int sides = 2 * (int)ceil(fabs(half_sweep) / G_PI * CIRCLE_SIDES / 2 - 1e-9);
    add_turn(points, centre, start, 2 * half_sweep, MAX(sides, 4));
    return points;
}

GArray *circle_points(Point centre, Point rim)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    g_array_append_val(points, rim);
    add_turn(points, centre, rim, 2 * G_PI, CIRCLE_SIDES);
    return points;
}
