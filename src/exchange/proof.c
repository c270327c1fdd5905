#include "exchange/proof.h"

#include <json-glib/json-glib.h>
#include <string.h>

struct Proofs {
    GString *text;
    bool in_proof;
};

static void begin_value(Proofs *proofs, const char *key)
{
    GString *text = proofs->text;
    if (text->len > 0 && !strchr("[{", text->str[text->len - 1]))
        g_string_append_c(text, ',');
    if (key)
        g_string_append_printf(text, "\n\"%s\":", key);
}

void proofs_open(Proofs *proofs, const char *key, char bracket)
{
    begin_value(proofs, key);
    g_string_append_c(proofs->text, bracket);
}

void proofs_close(Proofs *proofs, char bracket)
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

void proofs_numbers(Proofs *proofs, const char *key, const double *numbers, int count)
{
    proofs_open(proofs, key, '[');
    for (int i = 0; i < count; i++)
        add_number(proofs, NULL, numbers[i]);
    proofs_close(proofs, ']');
}

void proofs_indices(Proofs *proofs, const char *key, const int *indices, int count)
{
    proofs_open(proofs, key, '[');
    for (int i = 0; i < count; i++)
        g_string_append_printf(proofs->text, i > 0 ? ",%d" : "%d", indices[i]);
    proofs_close(proofs, ']');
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

void proofs_begin(Proofs *proofs, const char *kind, const char *combination, double factor,
                  const Point *nodes, int node_count)
{
    if (proofs->in_proof)
        proofs_close(proofs, '}');
    proofs->in_proof = true;
    proofs_open(proofs, NULL, '{');
    add_string(proofs, "kind", kind);
    add_string(proofs, "combination", combination);
    add_number(proofs, "factor", factor);
    proofs_open(proofs, "nodes", '[');
    for (int i = 0; i < node_count; i++)
        proofs_numbers(proofs, NULL, (const double[]){nodes[i].x, nodes[i].y}, 2);
    proofs_close(proofs, ']');
}

static void begin_on_mesh(Proofs *proofs, const char *kind, const char *combination, double factor,
                          const Mesh *mesh)
{
    proofs_begin(proofs, kind, combination, factor, mesh->nodes, mesh->node_count);
    proofs_open(proofs, "triangles", '[');
    for (int t = 0; t < mesh->triangle_count; t++)
        proofs_indices(proofs, NULL, &mesh->corners[3 * t], 3);
    proofs_close(proofs, ']');
}

void proofs_add_safe_field(Proofs *proofs, const char *combination, const SafeField *field)
{
    begin_on_mesh(proofs, "safe-field", combination, field->factor, field->mesh);
    proofs_open(proofs, "moments", '[');
    for (int t = 0; t < field->mesh->triangle_count; t++) {
        proofs_open(proofs, NULL, '[');
        for (int control = 0; control < MOMENT_CONTROLS; control++) {
            const Tensor moment = field->moments[t * MOMENT_CONTROLS + control];
            proofs_numbers(proofs, NULL, (const double[]){moment.xx, moment.yy, moment.xy}, 3);
        }
        proofs_close(proofs, ']');
    }
    proofs_close(proofs, ']');
}

void proofs_add_mechanism(Proofs *proofs, const char *combination, const Mechanism *mechanism)
{
    begin_on_mesh(proofs, "mechanism", combination, mechanism->factor, mechanism->mesh);
    proofs_open(proofs, "deflections", '[');
    for (int t = 0; t < mechanism->mesh->triangle_count; t++)
        proofs_numbers(proofs, NULL, mechanism_net(mechanism, t), NET_SIZE(mechanism->degree));
    proofs_close(proofs, ']');
}

GBytes *proofs_finish(Proofs *proofs)
{
    g_string_append(proofs->text, proofs->in_proof ? "}]}\n" : "]}\n");
    return g_string_free_to_bytes(g_steal_pointer(&proofs->text));
}
