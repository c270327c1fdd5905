/* The elastic command, as a user calls it. */
#include "../cli/call.h"
#include "cases.h"

#define TWO_COMBINATIONS                                                                                     \
    RECTANGLE(4, 1, free, simple, free, simple)                                                              \
    UNIT_STIFFNESS EVEN_LOAD(                                                                                \
        1) "<combination name='ULS'><use case='Load' factor='2'/></combination>"                             \
           "<combination name='SLS' limit='service'><use case='Load' factor='1'/></combination>"

static JsonObject *first_of(JsonObject *object, const char *key)
{
    return json_array_get_object_element(json_object_get_array_member(object, key), 0);
}

static void test_json(void)
{
    g_auto(Call) call =
        CALL(0, "elastic", write_slab(TWO_COMBINATIONS), "--at", "2;0,5", "--span", "1000", "--json");
    g_assert_cmpuint(json_array_get_length(json_object_get_array_member(call.json, "results")), ==, 1);
    JsonObject *result = first_of(call.json, "results");
    g_assert_cmpstr(json_object_get_string_member(result, "combination"), ==, "SLS");
    g_assert_cmpstr(json_object_get_string_member(result, "element"), ==, "hp");
    assert_within(json_object_get_double_member(result, "deflection"), 10 / 3.0, 0.2);
    assert_within(json_object_get_double_member(first_of(result, "points"), "mx"), 2, 0.2);
    assert_within(json_object_get_double_member(first_of(result, "reactions"), "force"), 2, 1e-4);
    assert_within(json_object_get_double_member(json_object_get_object_member(result, "sag"), "ratio"), 300,
                  0.2);
}

static void test_summary(void)
{
    g_auto(Call) call =
        CALL(0, "elastic", write_slab(TWO_COMBINATIONS), "--combination", "ULS", "--element", "triangle");
    assert_says(call.out, "deflection 6667 mm(.|\\n)*FAILS the limit of 250(.|\\n)*Triangles were asked for");
}

static void test_wrong_usage(void)
{
    static const char *const cases[][3] = {
        {"--at", "9,9", "not on the slab"},    {"--at", "1,5,2", "two numbers"},
        {"--element", "quad", "hp, triangle"}, {"--creep", "-1", "from 0"},
        {"--accuracy", "0", "above zero"},     {"--short-term", "--", "interpolated"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Call) call = CALL(2, "elastic", write_slab(TWO_COMBINATIONS), cases[i][0], cases[i][1]);
        assert_says(call.err, cases[i][2]);
    }
    g_auto(Call) tipping =
        CALL(3, "elastic", write_slab(RECTANGLE(4, 1, free, free, free, simple) EVEN_LOAD(1)));
    assert_says(tipping.err, "too little support");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/elastic/command/json", test_json);
    g_test_add_func("/elastic/command/summary", test_summary);
    g_test_add_func("/elastic/command/wrong-usage", test_wrong_usage);
    return run_in_scratch_folder();
}
