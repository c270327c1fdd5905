#include "model/file.h"
#include "model/keywords.h"
#include "model/number.h"
#include "model/slab_file.h"
#include "model/xml_text.h"

#include <glib/gi18n.h>

static xmlNode *add_element(xmlNode *parent, const char *name)
{
    return xmlNewChild(parent, NULL, (const xmlChar *)name, NULL);
}

/* What XML cannot hold becomes a space. */
static void set_text(xmlNode *node, const char *attribute, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) clean = g_string_new(NULL);
    for (const char *letter = valid; *letter; letter = g_utf8_next_char(letter)) {
        const gunichar code = g_utf8_get_char(letter);
        const bool barred = (code < ' ' && !g_unichar_isspace(code)) || code == '\f' || (code | 1) == 0xFFFF;
        g_string_append_unichar(clean, barred ? ' ' : code);
    }
    xmlNewProp(node, (const xmlChar *)attribute, (const xmlChar *)clean->str);
}

static void set_number(xmlNode *node, const char *attribute, double value)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    set_text(node, attribute, number_format(value, buffer));
}

static void set_unless(xmlNode *node, const char *attribute, double value, double standard)
{
    if (value != standard)
        set_number(node, attribute, value);
}

static void set_flag(xmlNode *node, const char *attribute, bool value)
{
    if (value)
        set_text(node, attribute, "true");
}

static void set_point(xmlNode *node, Point point)
{
    set_number(node, "x", point.x);
    set_number(node, "y", point.y);
}

static xmlNode *add_path(xmlNode *parent, const char *name, const GArray *vertices)
{
    xmlNode *node = add_element(parent, name);
    for (guint i = 0; i < vertices->len; i++)
        set_point(add_element(node, "vertex"), vertices_at(vertices, i));
    return node;
}

static void write_ring(xmlNode *parent, const char *name, const Ring *ring)
{
    xmlNode *node = add_path(parent, name, ring->vertices)->children;
    for (guint i = 0; node; i++, node = node->next) {
        const Vertex *vertex = &g_array_index(ring->vertices, Vertex, i);
        if (vertex->edge != EDGE_FREE)
            set_text(node, "edge", EDGE_WORDS[vertex->edge]);
        set_unless(node, "fixity", vertex->fixity, 1);
        set_flag(node, "lifts", vertex->lifts);
    }
}

static void write_column(xmlNode *parent, const Column *column)
{
    xmlNode *node = add_element(parent, "column");
    set_point(node, column->at);
    if (column->shape == COLUMN_RECTANGLE) {
        set_number(node, "width", column->width);
        set_unless(node, "depth", column->depth, column->width);
    } else if (column->shape == COLUMN_ROUND) {
        set_number(node, "diameter", column->diameter);
    }
    set_unless(node, "angle", column->angle, 0);
    if (column->rigid)
        set_text(node, "bearing", "rigid");
    set_flag(node, "lifts", column->lifts);
}

static void write_plan(xmlNode *parent, const Slab *slab)
{
    if (slab->outline.vertices->len > 0)
        write_ring(parent, "outline", &slab->outline);
    for (guint i = 0; i < slab->openings->len; i++)
        write_ring(parent, "opening", &g_array_index(slab->openings, Ring, i));
    for (guint i = 0; i < slab->walls->len; i++) {
        const Wall *wall = &g_array_index(slab->walls, Wall, i);
        set_flag(add_path(parent, "wall", wall->vertices), "lifts", wall->lifts);
    }
    for (guint i = 0; i < slab->columns->len; i++)
        write_column(parent, &g_array_index(slab->columns, Column, i));
    for (guint i = 0; i < slab->regions->len; i++) {
        const Region *region = &g_array_index(slab->regions, Region, i);
        set_number(add_path(parent, "region", region->vertices), "thickness", region->thickness);
    }
}

static void drop_if_bare(xmlNode *node)
{
    if (node->properties)
        return;
    xmlUnlinkNode(node);
    xmlFreeNode(node);
}

static void write_materials(xmlNode *parent, const Slab *slab, const Slab *standard)
{
    xmlNode *concrete = add_element(parent, "concrete");
    set_unless(concrete, "fck", slab->concrete.fck, standard->concrete.fck);
    set_unless(concrete, "gamma", slab->concrete.gamma, standard->concrete.gamma);
    set_unless(concrete, "weight", slab->concrete.weight, standard->concrete.weight);
    set_unless(concrete, "modulus", slab->concrete.modulus, standard->concrete.modulus);
    drop_if_bare(concrete);

    xmlNode *steel = add_element(parent, "steel");
    set_unless(steel, "fyk", slab->steel.fyk, standard->steel.fyk);
    set_unless(steel, "gamma", slab->steel.gamma, standard->steel.gamma);
    set_unless(steel, "modulus", slab->steel.modulus, standard->steel.modulus);
    drop_if_bare(steel);

    if (slab->stiffness.given) {
        xmlNode *stiffness = add_element(parent, "stiffness");
        set_number(stiffness, "x", slab->stiffness.x);
        set_number(stiffness, "y", slab->stiffness.y);
        set_number(stiffness, "twist", slab->stiffness.twist);
    }
}

static void write_design(xmlNode *node, const Layer *layer)
{
    set_text(node, "design", DESIGN_WORDS[layer->kind - LAYER_DESIGN_UNIFORM]);
    set_unless(node, "min", layer->minimum, 0);
    if (layer->same_as) {
        set_text(node, "same-as", layer->same_as);
        set_unless(node, "ratio", layer->ratio, 1);
    }
    set_unless(node, "bar", layer->bar, 0);
}

static void write_layer(xmlNode *parent, const Layer *layer)
{
    xmlNode *node = add_path(parent, "layer", layer->vertices);
    if (layer->name)
        set_text(node, "name", layer->name);
    set_text(node, "face", FACE_WORDS[layer->face]);
    set_number(node, "angle", layer->angle);
    if (layer->kind == LAYER_MOMENT) {
        set_number(node, "moment", layer->moment);
        return;
    }
    if (layer->kind == LAYER_BARS) {
        set_number(node, "bar", layer->bar);
        set_number(node, "spacing", layer->spacing);
    } else {
        write_design(node, layer);
    }
    if (!isnan(layer->cover))
        set_number(node, "cover", layer->cover);
}

static void write_load(xmlNode *parent, const Load *load)
{
    const char *name = LOAD_WORDS[load->kind];
    const bool has_path = load->kind == LOAD_AREA || load->kind == LOAD_LINE;
    xmlNode *node = has_path ? add_path(parent, name, load->vertices) : add_element(parent, name);
    if (load->kind == LOAD_POINT && load->vertices->len > 0)
        set_point(node, vertices_at(load->vertices, 0));
    if (load->kind != LOAD_SELF_WEIGHT)
        set_number(node, "value", load->value);
}

static void write_case(xmlNode *parent, const LoadCase *load_case)
{
    xmlNode *node = add_element(parent, "case");
    set_text(node, "name", load_case->name);
    if (load_case->kind != CASE_UNSTATED)
        set_text(node, "kind", CASE_WORDS[load_case->kind - CASE_PERMANENT]);
    for (guint i = 0; i < load_case->loads->len; i++)
        write_load(node, &g_array_index(load_case->loads, Load, i));
}

static void write_combination(xmlNode *parent, const Combination *combination)
{
    xmlNode *node = add_element(parent, "combination");
    set_text(node, "name", combination->name);
    if (combination->service)
        set_text(node, "limit", "service");
    for (guint i = 0; i < combination->uses->len; i++) {
        const Use *use = &g_array_index(combination->uses, Use, i);
        xmlNode *child = add_element(node, "use");
        set_text(child, "case", use->case_name);
        set_unless(child, "factor", use->factor, 1);
        set_flag(child, "fixed", use->fixed);
    }
}

static void write_slab(xmlNode *root, const Slab *slab)
{
    g_autoptr(Slab) standard = slab_new();
    xmlNode *node = add_element(root, "slab");
    if (*slab->name)
        set_text(node, "name", slab->name);
    set_unless(node, "thickness", slab->thickness, standard->thickness);
    write_plan(node, slab);
    write_materials(node, slab, standard);
    for (guint i = 0; i < slab->layers->len; i++)
        write_layer(node, &g_array_index(slab->layers, Layer, i));
    for (guint i = 0; i < slab->cases->len; i++)
        write_case(node, &g_array_index(slab->cases, LoadCase, i));
    for (guint i = 0; i < slab->combinations->len; i++)
        write_combination(node, &g_array_index(slab->combinations, Combination, i));
}

GBytes *slab_to_bytes(const Slab *slab)
{
    g_autoptr(xmlDoc) document = xmlNewDoc((const xmlChar *)"1.0");
    xmlNode *root = xmlNewDocNode(document, NULL, (const xmlChar *)"slabline", NULL);
    xmlDocSetRootElement(document, root);
    set_number(root, "version", FORMAT_VERSION);
    write_slab(root, slab);
    xmlChar *text = NULL;
    int size = 0;
    xmlDocDumpFormatMemoryEnc(document, &text, &size, "UTF-8", 1);
    return g_bytes_new_with_free_func(text, (gsize)size, xmlFree, text);
}

bool slab_save(const Slab *slab, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = slab_to_bytes(slab);
    g_autoptr(Slab) reopened = slab_from_bytes(bytes, error);
    if (!reopened) {
        g_prefix_error(error, "%s ", _("The slab was not saved, because its file would not open again."));
        return false;
    }
    return file_save(path, bytes, error);
}
