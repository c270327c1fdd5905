#include "call.h"
#include "slabs.h"

#define SIMPLE_SQUARE SQUARE(simple) STEEL(1) UNIT_LOAD

static void test_result(void)
{
    const char *path = write_slab(SIMPLE_SQUARE);
    g_auto(Call) call = CALL(0, "yield-lines", path, "--method", "planes", "--json", "--proof", "proof.json");
    JsonObject *result = json_array_get_object_element(json_object_get_array_member(call.json, "results"), 0);
    g_assert_cmpfloat_with_epsilon(json_object_get_double_member(result, "upper"), 24, 1e-6);
    assert_between(json_object_get_double_member(result, "lower"), 24 / 1.02, 24);
    JsonArray *lines = json_object_get_array_member(result, "lines");
    g_assert_cmpint(json_array_get_length(lines), ==, 2);
    g_assert_cmpstr(json_object_get_string_member(json_array_get_object_element(lines, 0), "kind"), ==,
                    "sagging");
    g_autofree char *proof = NULL;
    g_assert_true(g_file_get_contents("proof.json", &proof, NULL, NULL));
    assert_says(proof, "(?s)\"pattern\".*\"safe-field\"");
    g_auto(Call) readable =
        CALL(0, "yield-lines", path, "--method", "planes", "--node-search", "direct", "--simplified");
    assert_says(readable.out, "upper bound 24.0., .*% above the proven lower bound 2[34]");
}

static void test_refusals(void)
{
    const char *path = write_slab(SIMPLE_SQUARE "<column x='0.5' y='0.5' width='0.2'/>");
    g_auto(Call) method = CALL(2, "yield-lines", path, "--method", "plains");
    assert_says(method.err, "auto, planes, layout, evolve");
    g_auto(Call) seed = CALL(2, "yield-lines", path, "--seed", "1.5");
    assert_says(seed.err, "whole number");
    g_auto(Call) planes = CALL(3, "yield-lines", path, "--method", "planes");
    assert_says(planes.err, "a column");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/yield-lines/result", test_result);
    g_test_add_func("/yield-lines/refusals", test_refusals);
    return run_in_scratch_folder();
}
