#include "model/slab.h"

#include <string.h>

static GArray *array_new(guint element_size, GDestroyNotify clear)
{
    GArray *array = g_array_new(FALSE, TRUE, element_size);
    g_array_set_clear_func(array, clear);
    return array;
}

static void *append(GArray *array, const void *element)
{
    g_array_append_vals(array, element, 1);
    return array->data + (gsize)(array->len - 1) * g_array_get_element_size(array);
}

GArray *vertices_new(void)
{
    return array_new(sizeof(Vertex), NULL);
}

static void ring_clear(void *element)
{
    g_array_unref(((Ring *)element)->vertices);
}

static void wall_clear(void *element)
{
    g_array_unref(((Wall *)element)->vertices);
}

static void region_clear(void *element)
{
    g_array_unref(((Region *)element)->vertices);
}

static void layer_clear(void *element)
{
    Layer *layer = element;
    g_free(layer->name);
    g_free(layer->same_as);
    g_array_unref(layer->vertices);
}

static void load_clear(void *element)
{
    g_array_unref(((Load *)element)->vertices);
}

static void load_case_clear(void *element)
{
    LoadCase *load_case = element;
    g_free(load_case->name);
    g_array_unref(load_case->loads);
}

static void use_clear(void *element)
{
    g_free(((Use *)element)->case_name);
}

static void combination_clear(void *element)
{
    Combination *combination = element;
    g_free(combination->name);
    g_array_unref(combination->uses);
}

static void slab_clear(void *box)
{
    Slab *slab = box;
    g_free(slab->name);
    ring_clear(&slab->outline);
    g_array_unref(slab->openings);
    g_array_unref(slab->walls);
    g_array_unref(slab->columns);
    g_array_unref(slab->regions);
    g_array_unref(slab->layers);
    g_array_unref(slab->cases);
    g_array_unref(slab->combinations);
}

Slab *slab_new(void)
{
    Slab *slab = g_atomic_rc_box_new0(Slab);
    *slab = (Slab){
        .name = g_strdup(""),
        .thickness = 200,
        .outline = {.vertices = vertices_new()},
        .openings = array_new(sizeof(Ring), ring_clear),
        .walls = array_new(sizeof(Wall), wall_clear),
        .columns = array_new(sizeof(Column), NULL),
        .regions = array_new(sizeof(Region), region_clear),
        .layers = array_new(sizeof(Layer), layer_clear),
        .cases = array_new(sizeof(LoadCase), load_case_clear),
        .combinations = array_new(sizeof(Combination), combination_clear),
        .concrete = {.fck = 30, .gamma = 1.5, .weight = 25},
        .steel = {.fyk = 500, .gamma = 1.15, .modulus = 200000},
    };
    return slab;
}

Slab *slab_ref(const Slab *slab)
{
    return g_atomic_rc_box_acquire((Slab *)slab);
}

void slab_unref(Slab *slab)
{
    g_atomic_rc_box_release_full(slab, slab_clear);
}

static void append_all(GArray *array, const GArray *source)
{
    g_array_append_vals(array, source->data, source->len);
}

static GArray *vertices_copy(const GArray *source)
{
    GArray *vertices = vertices_new();
    append_all(vertices, source);
    return vertices;
}

static void copy_plan(Slab *copy, const Slab *slab)
{
    append_all(copy->outline.vertices, slab->outline.vertices);
    copy->outline.line = slab->outline.line;
    append_all(copy->columns, slab->columns);
    for (guint i = 0; i < slab->openings->len; i++) {
        Ring *opening = append(copy->openings, &g_array_index(slab->openings, Ring, i));
        opening->vertices = vertices_copy(opening->vertices);
    }
    for (guint i = 0; i < slab->walls->len; i++) {
        Wall *wall = append(copy->walls, &g_array_index(slab->walls, Wall, i));
        wall->vertices = vertices_copy(wall->vertices);
    }
    for (guint i = 0; i < slab->regions->len; i++) {
        Region *region = append(copy->regions, &g_array_index(slab->regions, Region, i));
        region->vertices = vertices_copy(region->vertices);
    }
    for (guint i = 0; i < slab->layers->len; i++) {
        Layer *layer = append(copy->layers, &g_array_index(slab->layers, Layer, i));
        layer->name = g_strdup(layer->name);
        layer->same_as = g_strdup(layer->same_as);
        layer->vertices = vertices_copy(layer->vertices);
    }
}

static void copy_case(Slab *copy, const LoadCase *source)
{
    LoadCase *load_case = slab_add_case(copy, source->name);
    load_case->kind = source->kind;
    load_case->line = source->line;
    for (guint i = 0; i < source->loads->len; i++) {
        Load *load = append(load_case->loads, &g_array_index(source->loads, Load, i));
        load->vertices = vertices_copy(load->vertices);
    }
}

static void copy_combination(Slab *copy, const Combination *source)
{
    Combination *combination = slab_add_combination(copy, source->name);
    combination->service = source->service;
    combination->line = source->line;
    for (guint i = 0; i < source->uses->len; i++) {
        Use *use = append(combination->uses, &g_array_index(source->uses, Use, i));
        use->case_name = g_strdup(use->case_name);
    }
}

Slab *slab_copy(const Slab *slab)
{
    Slab *copy = slab_new();
    g_free(copy->name);
    copy->name = g_strdup(slab->name);
    copy->thickness = slab->thickness;
    copy->concrete = slab->concrete;
    copy->steel = slab->steel;
    copy->stiffness = slab->stiffness;
    copy_plan(copy, slab);
    for (guint i = 0; i < slab->cases->len; i++)
        copy_case(copy, &g_array_index(slab->cases, LoadCase, i));
    for (guint i = 0; i < slab->combinations->len; i++)
        copy_combination(copy, &g_array_index(slab->combinations, Combination, i));
    return copy;
}

Vertex *vertices_add(GArray *vertices, Point at)
{
    return append(vertices, &(Vertex){.at = at, .fixity = 1});
}

Ring *slab_add_opening(Slab *slab)
{
    return append(slab->openings, &(Ring){.vertices = vertices_new()});
}

Wall *slab_add_wall(Slab *slab)
{
    return append(slab->walls, &(Wall){.vertices = vertices_new()});
}

Column *slab_add_column(Slab *slab, Point at)
{
    return append(slab->columns, &(Column){.at = at});
}

Region *slab_add_region(Slab *slab, double thickness)
{
    return append(slab->regions, &(Region){.vertices = vertices_new(), .thickness = thickness});
}

Layer *slab_add_layer(Slab *slab, Face face, double angle)
{
    const Layer layer = {.vertices = vertices_new(), .face = face, .angle = angle, .cover = NAN, .ratio = 1};
    return append(slab->layers, &layer);
}

LoadCase *slab_add_case(Slab *slab, const char *name)
{
    const LoadCase load_case = {.name = g_strdup(name ? name : ""),
                                .loads = array_new(sizeof(Load), load_clear)};
    return append(slab->cases, &load_case);
}

Load *load_case_add(LoadCase *load_case, LoadKind kind, double value)
{
    return append(load_case->loads, &(Load){.kind = kind, .value = value, .vertices = vertices_new()});
}

Combination *slab_add_combination(Slab *slab, const char *name)
{
    const Combination combination = {.name = g_strdup(name ? name : ""),
                                     .uses = array_new(sizeof(Use), use_clear)};
    return append(slab->combinations, &combination);
}

Use *combination_add(Combination *combination, const char *case_name, double factor)
{
    const Use use = {.case_name = g_strdup(case_name ? case_name : ""), .factor = factor};
    return append(combination->uses, &use);
}

const LoadCase *slab_find_case(const Slab *slab, const char *name)
{
    for (guint i = 0; i < slab->cases->len; i++) {
        const LoadCase *load_case = &g_array_index(slab->cases, LoadCase, i);
        if (g_strcmp0(load_case->name, name) == 0)
            return load_case;
    }
    return NULL;
}

GArray *slab_ultimate_combinations(const Slab *slab)
{
    GArray *indices = g_array_new(FALSE, FALSE, sizeof(int));
    if (slab->combinations->len == 0)
        append(indices, &(int){ALL_CASES});
    for (int i = 0; i < (int)slab->combinations->len; i++)
        if (!g_array_index(slab->combinations, Combination, i).service)
            append(indices, &i);
    return indices;
}

const char *slab_combination_name(const Slab *slab, int combination)
{
    return combination == ALL_CASES ? NULL : g_array_index(slab->combinations, Combination, combination).name;
}
