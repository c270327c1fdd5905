#include "lecture_tests.h"

static Room room_from(const Slab *slab)
{
    g_autoptr(GArray) combinations = slab_ultimate_combinations(slab);
    Room room = {sample_structure_of(slab), g_array_index(combinations, int, 0), NULL};
    room.problem = drawn_problem_new(room.structure, room.combination, NULL);
    return room;
}

Room room_of(const char *body)
{
    g_autoptr(Slab) slab = sample_slab(body);
    return room_from(slab);
}

char *lessons_folder(void)
{
    return g_build_filename(g_getenv("SLABLINE_EXAMPLES"), "..", "lessons", NULL);
}

Room room_of_lesson(const char *name)
{
    g_autofree char *folder = lessons_folder();
    g_autofree char *path = g_strdup_printf("%s/%s.slab", folder, name);
    g_autoptr(Slab) slab = slab_load(path, NULL);
    g_assert_nonnull(slab);
    return room_from(slab);
}

void room_clear(Room *room)
{
    g_clear_pointer(&room->problem, drawn_problem_free);
    structure_unref(room->structure);
}

const DrawnPattern *room_pattern(const Room *room, guint index)
{
    return slab_pattern(room->structure->slab, index);
}

double room_factor(const Room *room, const DrawnPattern *drawn)
{
    g_autoptr(DrawnMechanism) mechanism = drawn_solve(room->problem, drawn);
    g_assert_no_error(mechanism->fault);
    return mechanism->pattern->factor;
}

DrawnMechanism *room_optimum(const Room *room, const DrawnPattern *drawn)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) steps = drawn_optimise(room->problem, drawn, NULL, &error);
    g_assert_no_error(error);
    for (guint i = 1; i < steps->len; i++)
        g_assert_cmpfloat(drawn_step(steps, i)->pattern->factor, <,
                          drawn_step(steps, i - 1)->pattern->factor);
    return g_ptr_array_steal_index(steps, steps->len - 1);
}

Bracket *room_bracket(const Room *room, double gap)
{
    CollapseOptions options = collapse_default_options();
    options.gap = gap;
    g_autoptr(GError) error = NULL;
    Bracket *bracket = collapse_solve(room->structure, room->combination, &options, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return bracket;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_drawn_tests();
    add_figure_tests();
    add_classic_tests();
    add_lesson_tests();
    return g_test_run();
}
