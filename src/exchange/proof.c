#include "exchange/proof.h"

#include <json-glib/json-glib.h>
#include <string.h>

struct Proofs {
    GString *text;
    bool in_proof;
};

/* `key` is NULL inside an array. */
static void begin_value(Proofs *proofs, const char *key)
{
    GString *text = proofs->text;
    if (text->len > 0 && !strchr("[{:", text->str[text->len - 1]))
        g_string_append_c(text, ',');
    if (key)
        g_string_append_printf(text, "\n\"%s\":", key);
}

static void open_bracket(Proofs *proofs, const char *key, char bracket)
{
    begin_value(proofs, key);
    g_string_append_c(proofs->text, bracket);
}

static void close_bracket(Proofs *proofs, char bracket)
{
    g_string_append_c(proofs->text, bracket);
}

static void add_number(Proofs *proofs, const char *key, double number)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    begin_value(proofs, key);
    g_string_append(proofs->text, g_ascii_dtostr(buffer, sizeof buffer, number));
}

static void add_string(Proofs *proofs, const char *key, const char *string)
{
    g_autoptr(JsonNode) node = json_node_new(JSON_NODE_NULL);
    if (string)
        json_node_init_string(node, string);
    g_autofree char *quoted = json_to_string(node, FALSE);
    begin_value(proofs, key);
    g_string_append(proofs->text, quoted);
}

static void add_numbers(Proofs *proofs, const char *key, const double *numbers, int count)
{
    open_bracket(proofs, key, '[');
    for (int i = 0; i < count; i++)
        add_number(proofs, NULL, numbers[i]);
    close_bracket(proofs, ']');
}

static void add_indices(Proofs *proofs, const char *key, const int *indices, int count)
{
    open_bracket(proofs, key, '[');
    for (int i = 0; i < count; i++)
        g_string_append_printf(proofs->text, i > 0 ? ",%d" : "%d", indices[i]);
    close_bracket(proofs, ']');
}

Proofs *proofs_new(void)
{
    Proofs *proofs = g_new0(Proofs, 1);
    proofs->text = g_string_new("{\"proofs\":[");
    return proofs;
}

void proofs_free(Proofs *proofs)
{
    if (proofs->text)
        g_string_free(proofs->text, TRUE);
    g_free(proofs);
}

/* A proof ends where the next begins. */
static void begin_proof(Proofs *proofs, const char *kind, const char *combination, double factor,
                        const Point *nodes, int node_count)
{
    if (proofs->in_proof)
        close_bracket(proofs, '}');
    proofs->in_proof = true;
    open_bracket(proofs, NULL, '{');
    add_string(proofs, "kind", kind);
    add_string(proofs, "combination", combination);
    add_number(proofs, "factor", factor);
    open_bracket(proofs, "nodes", '[');
    for (int i = 0; i < node_count; i++)
        add_numbers(proofs, NULL, (const double[]){nodes[i].x, nodes[i].y}, 2);
    close_bracket(proofs, ']');
}

static void begin_on_mesh(Proofs *proofs, const char *kind, const char *combination, double factor,
                          const Mesh *mesh)
{
    begin_proof(proofs, kind, combination, factor, mesh->nodes, mesh->node_count);
    open_bracket(proofs, "triangles", '[');
    for (int t = 0; t < mesh->triangle_count; t++)
        add_indices(proofs, NULL, &mesh->corners[3 * t], 3);
    close_bracket(proofs, ']');
}

void proofs_add_safe_field(Proofs *proofs, const char *combination, const SafeField *field)
{
    begin_on_mesh(proofs, "safe-field", combination, field->factor, field->mesh);
    open_bracket(proofs, "moments", '[');
    for (int t = 0; t < field->mesh->triangle_count; t++) {
        open_bracket(proofs, NULL, '[');
        for (int control = 0; control < MOMENT_CONTROLS; control++) {
            const Tensor moment = field->moments[t * MOMENT_CONTROLS + control];
            add_numbers(proofs, NULL, (const double[]){moment.xx, moment.yy, moment.xy}, 3);
        }
        close_bracket(proofs, ']');
    }
    close_bracket(proofs, ']');
}

static void add_sized_layer(Proofs *proofs, const char *name, const SizedLayer *layer, int triangle_count)
{
    add_string(proofs, NULL, name);
    g_string_append(proofs->text, ":");
    if (!layer->nets) {
        add_number(proofs, NULL, layer->moment);
        return;
    }
    open_bracket(proofs, NULL, '[');
    for (int t = 0; t < triangle_count; t++)
        add_numbers(proofs, NULL, layer->nets + t * MOMENT_CONTROLS, MOMENT_CONTROLS);
    close_bracket(proofs, ']');
}

void proofs_add_sizing(Proofs *proofs, const Sizing *sizing)
{
    const Slab *slab = sizing->structure->slab;
    for (int i = 0; i < sizing->combination_count; i++) {
        proofs_add_safe_field(proofs, slab_combination_name(slab, sizing->combinations[i]),
                              sizing->fields[i]);
        open_bracket(proofs, "layers", '{');
        for (guint l = 0; l < slab->layers->len; l++) {
            const Layer *layer = &g_array_index(slab->layers, Layer, l);
            if (layer_is_designed(layer))
                add_sized_layer(proofs, layer->name, &sizing->layers[l], sizing->mesh->triangle_count);
        }
        close_bracket(proofs, '}');
    }
}

void proofs_add_mechanism(Proofs *proofs, const char *combination, const Mechanism *mechanism)
{
    begin_on_mesh(proofs, "mechanism", combination, mechanism->factor, mechanism->mesh);
    open_bracket(proofs, "deflections", '[');
    for (int t = 0; t < mechanism->mesh->triangle_count; t++)
        add_numbers(proofs, NULL, mechanism_net(mechanism, t), NET_SIZE(mechanism->degree));
    close_bracket(proofs, ']');
}

void proofs_add_pattern(Proofs *proofs, const char *combination, const Pattern *pattern)
{
    begin_proof(proofs, "pattern", combination, pattern->factor, pattern->nodes, pattern->node_count);
    open_bracket(proofs, "facets", '[');
    for (int i = 0; i < pattern->facet_count; i++) {
        const Facet *facet = &pattern->facets[i];
        const Plane plane = facet->plane;
        open_bracket(proofs, NULL, '{');
        add_numbers(proofs, "plane", (const double[]){plane.slope.x, plane.slope.y, plane.offset}, 3);
        open_bracket(proofs, "rings", '[');
        for (int j = 0; j < facet->ring_count; j++)
            add_indices(proofs, NULL, facet->rings[j].nodes, facet->rings[j].count);
        close_bracket(proofs, ']');
        close_bracket(proofs, '}');
    }
    close_bracket(proofs, ']');
}

GBytes *proofs_finish(Proofs *proofs)
{
    g_string_append(proofs->text, proofs->in_proof ? "}]}\n" : "]}\n");
    return g_string_free_to_bytes(g_steal_pointer(&proofs->text));
}
