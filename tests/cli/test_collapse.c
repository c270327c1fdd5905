#include "../support/samples.h"
#include "call.h"

/* Simply supported, 2 m square, m = 10 kNm/m: it collapses at 24 m / L² = 60 kN/m² (Prager). */
#define STEEL                                                                                                \
    "<layer face='bottom' moment='10'/><layer face='bottom' angle='90' moment='10'/>"                        \
    "<layer face='top' moment='10'/><layer face='top' angle='90' moment='10'/>"
#define CASE "<case name='Q'><area value='10'/></case>"
#define SQUARE                                                                                               \
    "<outline>" SIDE(0, 0, simple) SIDE(2, 0, simple) SIDE(2, 2, simple)                                     \
        SIDE(0, 2, simple) "</outline>" STEEL CASE
#define COMBINATIONS                                                                                         \
    "<combination name='Light \"1\"'><use case='Q' factor='2'/></combination>"                               \
    "<combination name='SLS' limit='service'><use case='Q'/></combination>"                                  \
    "<combination name='Heavy'><use case='Q' factor='12'/></combination>"

static JsonObject *element(JsonObject *object, const char *key, guint index)
{
    return json_array_get_object_element(json_object_get_array_member(object, key), index);
}

static guint length(JsonObject *object, const char *key)
{
    return json_array_get_length(json_object_get_array_member(object, key));
}

static void assert_bracket(JsonObject *result, const char *combination, double exact, const char *verdict)
{
    g_assert_cmpstr(json_object_get_string_member(result, "combination"), ==, combination);
    g_assert_cmpfloat(json_object_get_double_member(result, "lower"), <=, exact * (1 + 1e-9));
    g_assert_cmpfloat(json_object_get_double_member(result, "upper"), >=, exact * (1 - 1e-9));
    g_assert_cmpstr(json_object_get_string_member(result, "verdict"), ==, verdict);
}

static void assert_proofs_back(JsonObject *file, JsonObject *result, guint first)
{
    JsonObject *field = element(file, "proofs", first);
    g_assert_cmpstr(json_object_get_string_member(field, "kind"), ==, "safe-field");
    g_assert_cmpuint(length(field, "moments"), ==, length(field, "triangles"));
    for (guint i = 0; i < 2; i++) {
        JsonObject *proof = element(file, "proofs", first + i);
        g_assert_cmpstr(json_object_get_string_member(proof, "combination"), ==,
                        json_object_get_string_member(result, "combination"));
        g_assert_cmpfloat(json_object_get_double_member(proof, "factor"), ==,
                          json_object_get_double_member(result, i == 0 ? "lower" : "upper"));
    }
}

static void test_combinations_and_proofs(void)
{
    g_auto(Call) call = CALL(0, "collapse", write_slab(SQUARE COMBINATIONS), "--gap", "5,5", "--json",
                             "--proof", "proof.json");
    g_assert_cmpuint(length(call.json, "results"), ==, 2);
    assert_bracket(element(call.json, "results", 0), "Light \"1\"", 3, "carries");
    assert_bracket(element(call.json, "results", 1), "Heavy", 0.5, "fails");
    g_assert_cmpfloat(json_object_get_double_member(element(call.json, "results", 0), "gap"), <=, 5.5);
    g_assert_cmpstr(json_object_get_string_member(call.json, "governing"), ==, "Heavy");
    g_assert_cmpstr(json_object_get_string_member(call.json, "verdict"), ==, "fails");
    g_assert_cmpstr(call.err, ==, "");

    g_autoptr(JsonParser) parser = json_parser_new();
    g_assert_true(json_parser_load_from_file(parser, "proof.json", NULL));
    for (guint i = 0; i < 2; i++)
        assert_proofs_back(json_node_get_object(json_parser_get_root(parser)),
                           element(call.json, "results", i), 2 * i);
}

static void test_one_combination(void)
{
    g_auto(Call) call =
        CALL(0, "collapse", write_slab(SQUARE COMBINATIONS), "--gap=10", "--combination", "SLS");
    assert_says(call.out, "^Combination “SLS”: collapse factor [56]\\.\\d+ to 6\\.\\d+ .*Carries.*\n$");
    g_auto(Call) unknown = CALL(2, "collapse", "floor.slab", "--combination", "heavy");
    assert_says(unknown.err, "nearest is “Heavy”");
}

static void test_time_limit(void)
{
    g_auto(Call) call = CALL(0, "collapse", write_slab(SQUARE), "--gap=1e-12", "--time-limit=1e-6", "--json");
    JsonObject *result = element(call.json, "results", 0);
    assert_bracket(result, NULL, 6, "carries");
    g_assert_cmpstr(json_object_get_string_member(result, "stopped"), ==, "time-limit");
    g_assert_cmpuint(length(call.json, "warnings"), ==, 1);
    assert_says(call.err, "time limit");
}

static void test_no_result(void)
{
    g_auto(Call) loose = CALL(3, "collapse", write_slab("<outline>" BOX(0, 0, 2, 2) "</outline>" STEEL CASE));
    assert_says(loose.err, "support");
    g_auto(Call) service = CALL(3, "collapse", write_slab(SQUARE "<combination name='S' limit='service'/>"));
    assert_says(service.err, "service combinations only");
    const char *path = write_slab(SQUARE "<combination name='Crushed'><use case='Q' factor='9' fixed='true'/>"
                                         "<use case='Q'/></combination>" COMBINATIONS);
    g_auto(Call) partly = CALL(3, "collapse", path, "--gap=10", "--json");
    assert_says(partly.err, "Crushed.*fixed");
    g_assert_true(json_object_get_null_member(element(partly.json, "results", 0), "lower"));
    assert_bracket(element(partly.json, "results", 2), "Heavy", 0.5, "fails");
    g_assert_false(json_object_has_member(partly.json, "verdict"));
}

static void test_bad_options(void)
{
    static const char *const options[] = {"--gap=0", "--gap=nan", "--gap=tight", "--time-limit=-1",
                                          "--proof=./floor.slab"};
    const char *path = write_slab(SQUARE);
    for (gsize i = 0; i < G_N_ELEMENTS(options); i++) {
        g_auto(Call) call = CALL(2, "collapse", path, options[i]);
        g_assert_cmpstr(call.out, ==, "");
    }
    g_auto(Call) nowhere = CALL(1, "collapse", path, "--proof", "missing/proof.json");
    assert_says(nowhere.err, "missing/proof.json.*cannot be written");
    g_assert_cmpstr(nowhere.out, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/collapse/combinations-and-proofs", test_combinations_and_proofs);
    g_test_add_func("/collapse/one-combination", test_one_combination);
    g_test_add_func("/collapse/time-limit", test_time_limit);
    g_test_add_func("/collapse/no-result", test_no_result);
    g_test_add_func("/collapse/bad-options", test_bad_options);
    return run_in_scratch_folder();
}
