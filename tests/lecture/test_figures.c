/* The lecture's figures, judged by their pixels. With SLABLINE_PICTURES set, they are saved in that folder.
 */
#include "lecture_tests.h"

#include "draw/lecture/drawn_figure.h"
#include "draw/lecture/gap_map.h"
#include "draw/lecture/solid.h"
#include "draw/lecture/theorems.h"
#include "draw/lecture/work_text.h"

#define WIDTH 1280
#define HEIGHT 800

typedef struct {
    cairo_t *cr;
    Theme theme;
    const char *name;
} Picture;

static const Point SIZE = {WIDTH, HEIGHT};

static Picture picture_new(const char *name, ThemeKind kind)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    const Picture picture = {cairo_create(surface), theme_make(kind, 1.5), name};
    cairo_surface_destroy(surface);
    colour_use(picture.cr, picture.theme.paper);
    cairo_paint(picture.cr);
    return picture;
}

static void picture_clear(Picture *picture)
{
    g_assert_cmpint(cairo_status(picture->cr), ==, CAIRO_STATUS_SUCCESS);
    if (g_getenv("SLABLINE_PICTURES")) {
        g_autofree char *path = g_strdup_printf("%s/%s.png", g_getenv("SLABLINE_PICTURES"), picture->name);
        cairo_surface_write_to_png(cairo_get_target(picture->cr), path);
    }
    cairo_destroy(picture->cr);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, picture_clear)

static bool shows(const Picture *picture, Point at, Colour colour)
{
    cairo_surface_t *surface = cairo_get_target(picture->cr);
    cairo_surface_flush(surface);
    const guint32 pixel =
        ((const guint32 *)cairo_image_surface_get_data(surface))[(int)at.y * WIDTH + (int)at.x];
    const Colour found = colour_from_hex(pixel);
    return fabs(found.red - colour.red) + fabs(found.green - colour.green) + fabs(found.blue - colour.blue) <
           0.03;
}

/* The mean place of a colour, which must be there. */
static Point centre_of(const Picture *picture, Colour colour)
{
    Point sum = {0, 0};
    int count = 0;
    for (int y = 0; y < HEIGHT; y += 2) {
        for (int x = 0; x < WIDTH; x += 2) {
            const bool found = shows(picture, (Point){x, y}, colour);
            sum = found ? point_add(sum, (Point){x, y}) : sum;
            count += found;
        }
    }
    g_assert_cmpint(count, >, 20);
    return point_scale(sum, 1.0 / count);
}

static Look paint_plan(const Picture *picture, const Room *room)
{
    g_autoptr(Scene) scene =
        scene_new(&(SceneInput){.slab = room->structure->slab, .combination = ALL_CASES}, VIEW_MODEL);
    const Look look = {viewport_fit(scene_bounds(scene), WIDTH, HEIGHT, 80), picture->theme, 0};
    scene_paint(scene, picture->cr, &look);
    return look;
}

static void test_lit_row(void)
{
    g_auto(Room) room = room_of_lesson("05-clamped-side");
    g_autoptr(DrawnMechanism) mechanism = drawn_solve(room.problem, room_pattern(&room, 0));
    g_autoptr(WorkTable) table = work_table_new(mechanism->pattern);
    g_auto(Picture) picture = picture_new("drawn", THEME_LIGHT);
    const Look look = paint_plan(&picture, &room);
    work_row_paint(table, work_table_find(table, (Point){0.3, 2}, 0.1), picture.cr, &look);
    drawn_paint(mechanism, picture.cr, &look, 1);
    work_names_paint(table, picture.cr, &look);
    g_assert_false(shows(&picture, viewport_to_device(&look.viewport, (Point){0.3, 1}), look.theme.slab));
    g_assert_true(shows(&picture, viewport_to_device(&look.viewport, (Point){5.7, 1}), look.theme.slab));
    g_assert_true(shows(&picture, viewport_to_device(&look.viewport, (Point){1, 1}), look.theme.sagging));
    /* D = 10 (2 × 6/2 + 6/2 + 2 × 4/2), and W = 4 (6/2 - 4/6). */
    g_autofree char *quotient = work_quotient_text(table);
    assert_says(quotient, "= 130 / 9.333 = 13.93$");
    g_autofree char *cell = work_cell(table, (WorkRow){WORK_LINES, 0}, WORK_COLUMNS - 1);
    g_assert_cmpstr(cell, ==, "30");
}

static void test_fault(void)
{
    g_auto(Room) room = room_of_lesson("04-rectangle");
    g_autoptr(DrawnPattern) askew = drawn_pattern_copy(room_pattern(&room, 0));
    drawn_node(askew, 1)->y = 2.8;
    g_autoptr(DrawnMechanism) mechanism = drawn_solve(room.problem, askew);
    g_auto(Picture) picture = picture_new("fault", THEME_LIGHT);
    const Look look = paint_plan(&picture, &room);
    drawn_paint(mechanism, picture.cr, &look, -1);
    const Point marked = viewport_to_plan(&look.viewport, centre_of(&picture, look.theme.mistake));
    g_assert_true(area_contains(&room.structure->shape, marked));
}

static void test_solid_sinks(void)
{
    g_auto(Room) room = room_of_lesson("05-clamped-side");
    g_autoptr(DrawnMechanism) mechanism = drawn_solve(room.problem, room_pattern(&room, 0));
    g_autoptr(Solid) solid = solid_from_pattern(room.structure, mechanism->pattern);
    const Camera camera = camera_default();
    g_auto(Picture) early = picture_new("solid-early", THEME_LIGHT);
    g_auto(Picture) late = picture_new("solid", THEME_LIGHT);
    solid_paint(solid, early.cr, &early.theme, SIZE, &camera, 0.2);
    solid_paint(solid, late.cr, &late.theme, SIZE, &camera, 1);
    g_assert_cmpfloat(centre_of(&late, late.theme.sagging).y, >,
                      centre_of(&early, early.theme.sagging).y + 20);
    g_assert_cmpfloat(solid_phase(0), ==, 0);
    g_assert_cmpfloat(solid_phase(2.5), ==, 1);
}

static void test_plots(void)
{
    g_auto(Room) room = room_of_lesson("04-rectangle");
    g_autoptr(GPtrArray) steps = drawn_optimise(room.problem, room_pattern(&room, 0), NULL, NULL);
    NodeSweep sweep;
    g_assert_true(drawn_sweep(room.problem, room_pattern(&room, 0), 1, (Point){1, 0}, &sweep));
    g_auto(Picture) picture = picture_new("plots", THEME_DARK);
    const Point half = {WIDTH / 2.0, HEIGHT / 2.0};
    steps_plot_paint(steps, (int)steps->len, 8.2, picture.cr, &picture.theme, half);
    cairo_translate(picture.cr, half.x, 0);
    sweep_plot_paint(&sweep, 8.2, picture.cr, &picture.theme, half);
    g_assert_cmpfloat(centre_of(&picture, picture.theme.accent).y, <,
                      centre_of(&picture, picture.theme.load).y);
}

static void note_round(const Bracket *bracket, gpointer rounds)
{
    g_array_append_vals(rounds, &(BoundsRound){bracket->lower, bracket->upper}, 1);
}

static void test_theorems(void)
{
    g_auto(Room) room = room_of_lesson("03-clamped-square");
    g_autoptr(GArray) rounds = g_array_new(FALSE, FALSE, sizeof(BoundsRound));
    const CollapseOptions options = {.gap = 3, .time_limit = 300};
    g_autoptr(Bracket) bracket =
        collapse_solve(room.structure, ALL_CASES, &options, NULL, note_round, rounds, NULL);
    g_autoptr(Theorems) theorems = theorems_new(bracket, (BoundsRound *)rounds->data, (int)rounds->len);
    g_auto(Picture) board = picture_new("theorems", THEME_LIGHT);
    const TheoremsLook look = {board.theme, SIZE, {1, 1.2}, camera_default(), false};
    theorems_paint(theorems, board.cr, &look);
    Point picked;
    g_assert_true(theorems_pick(theorems, &look, (Point){WIDTH / 2.0, 280}, &picked));
    assert_near(picked.x, 2, 1e-6);
    g_assert_false(theorems_pick(theorems, &look, (Point){WIDTH / 2.0, 700}, &picked));

    const Mechanism *mechanism = bracket->mechanism;
    g_autoptr(Solid) solid =
        solid_from_nets(room.structure, mechanism->mesh, mechanism->degree, mechanism->deflections);
    g_auto(Picture) picture = picture_new("solid-mechanism", THEME_DARK);
    solid_paint(solid, picture.cr, &picture.theme, SIZE, &look.camera, 1);
    assert_near(centre_of(&picture, picture.theme.ink).x, WIDTH / 2.0, 0.1);

    /* By virtual work, the map of the diagonals sums to their distance from the lower bound. */
    g_autoptr(DrawnMechanism) diagonals = drawn_solve(room.problem, room_pattern(&room, 0));
    Bracket loose = *bracket;
    loose.pattern = diagonals->pattern;
    g_autoptr(GapMap) map = gap_map_new(&loose);
    assert_near(map->total, (48 - bracket->lower) * diagonals->pattern->growing_work, 0.01);
}

void add_figure_tests(void)
{
    g_test_add_func("/figures/lit-row", test_lit_row);
    g_test_add_func("/figures/fault", test_fault);
    g_test_add_func("/figures/solid-sinks", test_solid_sinks);
    g_test_add_func("/figures/plots", test_plots);
    g_test_add_func("/figures/theorems", test_theorems);
}
