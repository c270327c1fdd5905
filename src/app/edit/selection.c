#include "app/edit/selection.h"

GArray *selection_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Pick));
}

int selection_find(const GArray *selection, Pick pick)
{
    for (guint i = 0; i < selection->len; i++) {
        const Pick other = selection_pick(selection, i);
        if (items_equal(other.item, pick.item) && other.part == pick.part && other.vertex == pick.vertex)
            return (int)i;
    }
    return -1;
}

bool selection_has_item(const GArray *selection, Item item)
{
    for (guint i = 0; i < selection->len; i++)
        if (items_equal(selection_pick(selection, i).item, item))
            return true;
    return false;
}

bool selection_has_point(const GArray *selection, const Slab *slab, Item item, int index)
{
    for (guint i = 0; i < selection->len; i++) {
        const Pick pick = selection_pick(selection, i);
        if (!items_equal(pick.item, item))
            continue;
        if (pick.part == PART_WHOLE || pick.vertex == index)
            return true;
        if (pick.part == PART_SIDE &&
            item_point(slab, item, pick.vertex + 1) == item_point(slab, item, index))
            return true;
    }
    return false;
}

Box selection_bounds(const GArray *selection, const Slab *slab)
{
    Box bounds = box_empty();
    for (guint i = 0; i < selection->len; i++) {
        const Pick pick = selection_pick(selection, i);
        const int count = pick.part == PART_WHOLE  ? item_point_count(slab, pick.item)
                          : pick.part == PART_SIDE ? 2
                                                   : 1;
        for (int k = 0; k < count; k++)
            bounds = box_including(bounds, *item_point(slab, pick.item, pick.vertex + k));
    }
    return bounds;
}

void selection_add(GArray *selection, Pick pick)
{
    if (selection_find(selection, pick) < 0)
        g_array_append_val(selection, pick);
}

void selection_add_item(GArray *selection, Item item)
{
    selection_add(selection, (Pick){.item = item});
}

static bool same_points(const Slab *slab, Item a, Item b)
{
    const int count = item_point_count(slab, a);
    if (count != item_point_count(slab, b))
        return false;
    for (int i = 0; i < count; i++)
        if (point_distance(*item_point(slab, a, i), *item_point(slab, b, i)) > 0)
            return false;
    return true;
}

void selection_add_with_twins(GArray *selection, const Slab *slab, Pick pick)
{
    selection_add(selection, pick);
    if (pick.item.kind != ITEM_LAYER)
        return;
    for (Item other = {.kind = ITEM_LAYER}; item_data(slab, other); other.index++)
        if (same_points(slab, pick.item, other))
            selection_add(selection, (Pick){other, pick.part, pick.vertex});
}

void selection_add_box(GArray *selection, const Slab *slab, Box box)
{
    g_autoptr(GArray) items = plan_items(slab);
    for (guint i = 0; i < items->len; i++) {
        const Item item = g_array_index(items, Item, i);
        const Box bounds = item_bounds(slab, item);
        if (box_contains(box, bounds.low, 0) && box_contains(box, bounds.high, 0)) {
            selection_add_item(selection, item);
            continue;
        }
        for (int k = 0; k < item_point_count(slab, item); k++)
            if (box_contains(box, *item_point(slab, item, k), 0))
                selection_add(selection, (Pick){item, PART_VERTEX, k});
    }
}

void selection_prune(GArray *selection, const Slab *slab)
{
    for (guint i = selection->len; i-- > 0;) {
        const Pick pick = selection_pick(selection, i);
        if (!item_data(slab, pick.item) ||
            (pick.part == PART_VERTEX && pick.vertex >= item_point_count(slab, pick.item)) ||
            (pick.part == PART_SIDE && pick.vertex >= item_side_count(slab, pick.item)))
            g_array_remove_index(selection, i);
    }
}

typedef struct {
    Pick pick;
    double rank;
} Candidate;

static int compare_ranks(gconstpointer first, gconstpointer second)
{
    const Candidate *a = first, *b = second;
    return (a->rank > b->rank) - (a->rank < b->rank);
}

static void add_ranked(GArray *picks, GArray *candidates)
{
    g_array_sort(candidates, compare_ranks);
    for (guint i = 0; i < candidates->len; i++)
        selection_add(picks, g_array_index(candidates, Candidate, i).pick);
}

static double side_distance(const Slab *slab, Item item, int side, Point point)
{
    return segment_distance(*item_point(slab, item, side), *item_point(slab, item, side + 1), point);
}

/* A column is picked anywhere on its footprint. */
static double footprint_radius(const Slab *slab, Item item)
{
    if (item.kind != ITEM_COLUMN)
        return 0;
    const Column *column = item_data(slab, item);
    if (column->shape == COLUMN_POINT)
        return 0;
    return (column->shape == COLUMN_ROUND ? column->diameter : fmin(column->width, column->depth)) / 2;
}

static void add_near_parts(GArray *candidates, const Slab *slab, Item item, Point point, double reach)
{
    const int count = item_point_count(slab, item);
    for (int k = 0; k < count; k++) {
        const double share =
            point_distance(*item_point(slab, item, k), point) / fmax(reach, footprint_radius(slab, item));
        const Candidate candidate =
            count == 1 ? (Candidate){{.item = item}, share} : (Candidate){{item, PART_VERTEX, k}, 1 + share};
        if (share <= 1)
            g_array_append_val(candidates, candidate);
    }
    for (int k = 0; k < item_side_count(slab, item); k++) {
        const double share = side_distance(slab, item, k, point) / reach;
        const Pick pick = item_is_closed(slab, item) ? (Pick){item, PART_SIDE, k} : (Pick){.item = item};
        const Candidate candidate = {pick, 2 + share};
        if (share <= 1)
            g_array_append_val(candidates, candidate);
    }
}

GArray *picks_near(const Slab *slab, Point point, double reach)
{
    g_autoptr(GArray) items = plan_items(slab);
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < items->len; i++)
        add_near_parts(candidates, slab, g_array_index(items, Item, i), point, reach);
    GArray *picks = selection_new();
    add_ranked(picks, candidates);
    return picks;
}

void picks_add_enclosing(GArray *picks, const Slab *slab, Point point)
{
    g_autoptr(GArray) items = plan_items(slab);
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < items->len; i++) {
        const Item item = g_array_index(items, Item, i);
        const Box bounds = item_bounds(slab, item);
        const Candidate candidate = {
            {.item = item}, item.kind == ITEM_OUTLINE ? INFINITY : point_distance(bounds.low, bounds.high)};
        if (item_encloses(slab, item, point))
            g_array_append_val(candidates, candidate);
    }
    add_ranked(picks, candidates);
}

bool pick_side(const Slab *slab, Point point, double reach, bool edges_only, Pick *side)
{
    g_autoptr(GArray) items = plan_items(slab);
    double nearest = reach;
    for (guint i = 0; i < items->len; i++) {
        const Item item = g_array_index(items, Item, i);
        if (edges_only && !item_has_edges(item))
            continue;
        for (int k = 0; k < item_side_count(slab, item); k++) {
            const double distance = side_distance(slab, item, k, point);
            if (distance < nearest) {
                nearest = distance;
                *side = (Pick){item, PART_SIDE, k};
            }
        }
    }
    return nearest < reach;
}
