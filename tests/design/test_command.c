/* slabline-cli design */
#include "../cli/call.h"
#include "cases.h"

static double first_lower(const Call *call)
{
    JsonArray *results = json_object_get_array_member(call->json, "results");
    return json_object_get_double_member(json_array_get_object_element(results, 0), "lower");
}

static void test_outputs(void)
{
    const char *slab =
        write_slab(STRIP(simple, simple) DESIGNED("=span", bottom, 0, UNIFORM "cover='24'") LOAD(10));
    g_assert_true(g_file_set_contents("bars.txt", "14: 150 200 250\n", -1, NULL));
    g_auto(Call) design = CALL(0, "design", slab, "--json", "--catalogue", "bars.txt", "--output", "out.slab",
                               "--schedule", "out.csv", "--proof", "proof.json");
    assert_near(json_object_get_double_member(design.json, "moment_volume"), 45 * 12, 0.005);
    g_assert_cmpfloat(first_lower(&design), >=, 1);
    g_auto(Call) collapse = CALL(0, "collapse", "out.slab", "--json");
    g_assert_cmpfloat(first_lower(&collapse), >=, first_lower(&design));

    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents("out.csv", &table, NULL, NULL));
    assert_says(table, "'=span\",\"bottom\",0,14,200,24,");
    g_autofree char *proof = NULL;
    g_assert_true(g_file_get_contents("proof.json", &proof, NULL, NULL));
    assert_says(proof, "\"layers\":{\"=span\":45\\.");
}

static void test_refusals(void)
{
    const char *slab = write_slab(STRIP(clamped, free) MESH(bottom, UNIFORM) LOAD(10));
    g_auto(Call) cantilever = CALL(3, "design", slab);
    assert_says(cantilever.err, "top face");
    g_auto(Call) method = CALL(2, "design", slab, "--method", "best");
    g_auto(Call) twice = CALL(2, "design", slab, "--output", "a", "--proof", "./a");
    g_auto(Call) missing = CALL(1, "design", slab, "--catalogue", "none.txt");
    assert_says(missing.err, "Catalogue");
}

void add_command_tests(void)
{
    g_test_add_func("/command/outputs", test_outputs);
    g_test_add_func("/command/refusals", test_refusals);
}
