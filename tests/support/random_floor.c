#include "random_floor.h"

typedef struct {
    GRand *random;
    Slab *slab;
    double size; /* the outline lies within this distance of the origin */
    bool on_grid;
} Sketch;

static bool chance(const Sketch *sketch, double probability)
{
    return g_rand_double(sketch->random) < probability;
}

static double between(const Sketch *sketch, double low, double high)
{
    return g_rand_double_range(sketch->random, low, high);
}

static int up_to(const Sketch *sketch, int most)
{
    return g_rand_int_range(sketch->random, 0, most + 1);
}

static Point snapped(const Sketch *sketch, Point point)
{
    return sketch->on_grid ? (Point){round(point.x * 2) / 2, round(point.y * 2) / 2} : point;
}

static Point polar(double radius, double angle)
{
    return (Point){radius * cos(angle), radius * sin(angle)};
}

static Point border_point(const Sketch *sketch, double share)
{
    const GArray *outline = sketch->slab->outline.vertices;
    const int side = up_to(sketch, (int)outline->len - 1);
    return point_between(g_array_index(outline, Vertex, side).at,
                         g_array_index(outline, Vertex, (side + 1) % outline->len).at, share);
}

/* Every outline is star-shaped about the origin, so a point scaled towards it lies inside. */
static Point somewhere(const Sketch *sketch)
{
    const Point border = border_point(sketch, chance(sketch, 0.2) ? 0 : between(sketch, 0, 1));
    if (chance(sketch, 0.8))
        return snapped(sketch, point_scale(border, sqrt(between(sketch, 0, 0.8))));
    return chance(sketch, 0.5) ? border : point_scale(border, 1 - pow(10, between(sketch, -9, -2)));
}

static void add_rectangle(const Sketch *sketch, GArray *vertices, double largest)
{
    const Point low = somewhere(sketch);
    const double width = between(sketch, 0.6, 0.6 + largest * sketch->size);
    const double depth = between(sketch, 0.6, 0.6 + largest * sketch->size);
    const Point high =
        snapped(sketch, point_add(low, (Point){low.x > 0 ? -width : width, low.y > 0 ? -depth : depth}));
    vertices_add(vertices, low);
    vertices_add(vertices, (Point){high.x, low.y});
    vertices_add(vertices, high);
    vertices_add(vertices, (Point){low.x, high.y});
}

static void support_sides(const Sketch *sketch, GArray *vertices, double probability)
{
    for (guint i = 0; i < vertices->len; i++) {
        Vertex *vertex = &g_array_index(vertices, Vertex, i);
        if (!chance(sketch, probability))
            continue;
        vertex->edge = chance(sketch, 0.6)    ? EDGE_SIMPLE
                       : chance(sketch, 0.85) ? EDGE_CLAMPED
                                              : EDGE_SYMMETRY;
        vertex->lifts = vertex->edge == EDGE_SIMPLE && chance(sketch, 0.2);
        if (vertex->edge == EDGE_CLAMPED && chance(sketch, 0.3))
            vertex->fixity = between(sketch, 0.1, 0.9);
    }
}

static void draw_outline(const Sketch *sketch)
{
    GArray *outline = sketch->slab->outline.vertices;
    if (chance(sketch, 0.5)) {
        const double x = sketch->size * between(sketch, 0.5, 0.7);
        const double y = sketch->size * between(sketch, 0.3, 0.7);
        const Point corners[6] = {{-x, y}, {-x, -y}, {x, -y}, {x, 0.3 * y}, {0.4 * x, 0.3 * y}, {0.4 * x, y}};
        const bool notched = chance(sketch, 0.5);
        for (int i = 0; i < (notched ? 6 : 4); i++)
            vertices_add(outline, snapped(sketch, i == 3 && !notched ? (Point){x, y} : corners[i]));
    } else {
        const int count = 3 + up_to(sketch, 6);
        for (int i = 0; i < count; i++) {
            const double radius = sketch->size * between(sketch, 0.3, 1);
            vertices_add(outline,
                         snapped(sketch, polar(radius, (i + between(sketch, 0, 0.45)) * 2 * G_PI / count)));
        }
    }
    support_sides(sketch, outline, between(sketch, 0.3, 1));
}

static void draw_supports(const Sketch *sketch)
{
    for (int count = up_to(sketch, 2); count > 0; count--) {
        Wall *wall = slab_add_wall(sketch->slab);
        for (int i = chance(sketch, 0.2) ? 3 : 2; i > 0; i--)
            vertices_add(wall->vertices, somewhere(sketch));
        wall->lifts = chance(sketch, 0.15);
    }
    for (int count = up_to(sketch, 3); count > 0; count--) {
        Column *column = slab_add_column(sketch->slab, somewhere(sketch));
        column->shape = (ColumnShape)up_to(sketch, COLUMN_ROUND);
        if (column->shape == COLUMN_ROUND) {
            column->diameter = between(sketch, 0.25, 0.6);
        } else if (column->shape == COLUMN_RECTANGLE) {
            column->width = between(sketch, 0.2, 0.5);
            column->depth = between(sketch, 0.2, 0.8);
            column->angle = chance(sketch, 0.3) ? between(sketch, 0, 90) : 0;
        }
        column->rigid = column->shape != COLUMN_POINT && chance(sketch, 0.3);
        column->lifts = !column->rigid && chance(sketch, 0.15);
    }
}

static Layer *add_bars(const Sketch *sketch, Face face, double angle)
{
    Layer *layer = slab_add_layer(sketch->slab, face, angle);
    layer->kind = LAYER_BARS;
    layer->bar = 8 + 2 * up_to(sketch, 2);
    layer->spacing = 150 + 50 * up_to(sketch, 2);
    layer->cover = angle == 0 ? 25 : 37;
    return layer;
}

static void draw_steel(const Sketch *sketch)
{
    const double across = chance(sketch, 0.8) ? 90 : between(sketch, 50, 130);
    for (int face = FACE_BOTTOM; face <= (chance(sketch, 0.9) ? FACE_TOP : FACE_BOTTOM); face++) {
        add_bars(sketch, face, 0);
        add_bars(sketch, face, across);
    }
    for (int count = up_to(sketch, 3); count > 0; count--) {
        const Face face = (Face)up_to(sketch, FACE_TOP);
        add_rectangle(sketch, add_bars(sketch, face, chance(sketch, 0.5) ? 0 : across)->vertices, 0.5);
    }
    if (chance(sketch, 0.2))
        add_rectangle(sketch, slab_add_region(sketch->slab, between(sketch, 160, 300))->vertices, 0.6);
}

static void draw_loads(const Sketch *sketch)
{
    load_case_add(slab_add_case(sketch->slab, "G"), LOAD_SELF_WEIGHT, 0);
    LoadCase *imposed = slab_add_case(sketch->slab, "Q");
    load_case_add(imposed, LOAD_AREA, between(sketch, 1.5, 5));
    if (chance(sketch, 0.3))
        add_rectangle(sketch, load_case_add(imposed, LOAD_AREA, between(sketch, -3, 15))->vertices, 0.5);
    if (chance(sketch, 0.3)) {
        GArray *line = load_case_add(imposed, LOAD_LINE, between(sketch, 2, 20))->vertices;
        vertices_add(line, somewhere(sketch));
        vertices_add(line, somewhere(sketch));
    }
    if (chance(sketch, 0.3)) {
        GArray *point = load_case_add(imposed, LOAD_POINT, between(sketch, 5, 80))->vertices;
        vertices_add(point, somewhere(sketch));
    }
    Combination *combination = slab_add_combination(sketch->slab, "ULS");
    combination_add(combination, "G", 1.35)->fixed = chance(sketch, 0.2);
    combination_add(combination, "Q", 1.5);
}

Slab *random_floor(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Sketch sketch = {.random = random, .slab = slab_new()};
    sketch.size = between(&sketch, 4, 10);
    sketch.on_grid = chance(&sketch, 0.5);
    draw_outline(&sketch);
    for (int count = up_to(&sketch, 2); count > 0; count--) {
        GArray *opening = slab_add_opening(sketch.slab)->vertices;
        add_rectangle(&sketch, opening, 0.25);
        support_sides(&sketch, opening, chance(&sketch, 0.2) ? 0.7 : 0);
    }
    draw_supports(&sketch);
    draw_steel(&sketch);
    draw_loads(&sketch);
    return sketch.slab;
}
