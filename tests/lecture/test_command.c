/* Drawn patterns, work equations and classic elements on the command line. */
#include "../cli/call.h"
#include "lecture_tests.h"

static JsonObject *first_of(JsonObject *object, const char *key)
{
    return json_array_get_object_element(json_object_get_array_member(object, key), 0);
}

static char *contents_of(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

/* Of the work column, over the rows of one kind. */
static double csv_sum(const char *text, const char *kind)
{
    g_auto(GStrv) rows = g_strsplit(text, "\r\n", -1);
    double sum = 0;
    for (int i = 1; *rows[i]; i++) {
        g_auto(GStrv) cells = g_strsplit(rows[i], ",", -1);
        sum += g_str_equal(cells[1], kind) ? g_ascii_strtod(cells[14], NULL) : 0;
    }
    return sum;
}

static void test_drawn(void)
{
    const char *path = write_slab(RECTANGLE(5.2, 3.8, simple, simple, simple, simple) BOTH_WAYS(bottom, 6.558)
                                      BOTH_WAYS(top, 6.558) UNIT_LOAD PATTERN(LINE(0, 0, 1, 1))
                                          PATTERN(LINE(0, 0, 1, 2) LINE(0, 3.8, 1, 2) LINE(1, 2, 4, 2)
                                                      LINE(4, 2, 5.2, 0) LINE(4, 2, 5.2, 3.8)));
    g_auto(Call) call =
        CALL(0, "yield-lines", path, "--method", "drawn", "--optimise", "--json", "--table", "t.csv");
    JsonObject *result = first_of(call.json, "results");
    const double upper = json_object_get_double_member(result, "upper");
    g_assert_cmpfloat_with_epsilon(upper, 8.254, 5e-4);
    g_assert_cmpfloat(json_object_get_double_member(result, "lower"), <=, upper);
    assert_says(json_object_get_string_member(first_of(result, "patterns"), "error"),
                "\\(1, 1\\).*ends inside");
    g_autofree char *table = contents_of("t.csv");
    assert_near(csv_sum(table, "\"line\"") / csv_sum(table, "\"piece\""), upper, 1e-9);

    g_auto(Call) paper = CALL(0, "yield-lines", path, "--method", "drawn", "--table", "t.pdf");
    g_autofree char *pdf = contents_of("t.pdf");
    g_assert_true(g_str_has_prefix(pdf, "%PDF"));
}

static void test_refusals(void)
{
    const char *path = write_slab(SQUARE(simple) UNIT_STEEL UNIT_LOAD PATTERN(LINE(0, 0, 0.5, 0.5)));
    g_auto(Call) fault = CALL(3, "yield-lines", path, "--method", "drawn", "--json");
    g_assert_true(json_object_has_member(json_object_get_object_member(fault.json, "error"), "place"));
    g_auto(Call) stray = CALL(2, "yield-lines", path, "--optimise");
    g_auto(Call) ending = CALL(2, "yield-lines", path, "--table", "t.doc");
    g_auto(Call) element = CALL(2, "collapse", path, "--element", "rekt3");
    g_auto(Call) proof =
        CALL(3, "collapse", path, "--element", "trek1", "--divisions", "2", "--proof", "p.json");
    assert_says(proof.err, "not a strict bound");
}

static void test_only_proofs_are_bounds(void)
{
    const char *path = write_slab(SQUARE(clamped) UNIT_STEEL UNIT_LOAD);
    g_auto(Call) call =
        CALL(0, "collapse", path, "--element", "all", "--divisions", "4", "--gap", "10", "--json");
    JsonObject *result = first_of(call.json, "results");
    JsonArray *elements = json_object_get_array_member(result, "elements");
    g_assert_cmpuint(json_array_get_length(elements), ==, 4);
    for (guint i = 0; i < 4; i++) {
        JsonObject *element = json_array_get_object_element(elements, i);
        g_assert_cmpint(json_object_get_boolean_member(element, "strict"), ==, i == 0);
        g_assert_cmpint(json_object_get_null_member(element, "lower"), ==, i != 0);
    }
    g_assert_cmpfloat(json_object_get_double_member(result, "lower"), ==,
                      json_object_get_double_member(first_of(result, "elements"), "estimate"));

    path = write_slab(RECTANGLE(1, 0.25, free, simple, free, simple) UNIT_LOAD
                      "<layer name='x' face='bottom' design='uniform'/>");
    g_auto(Call) design = CALL(0, "design", path, "--element", "rekt2", "--divisions", "4", "--json");
    assert_near(json_object_get_double_member(first_of(design.json, "elements"), "estimate"), 0.25 / 8, 1e-5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/command/drawn", test_drawn);
    g_test_add_func("/command/refusals", test_refusals);
    g_test_add_func("/command/only-proofs-are-bounds", test_only_proofs_are_bounds);
    return run_in_scratch_folder();
}
