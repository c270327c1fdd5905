/* The layout of a sheet. The legend stands beside the plan on a wide sheet and below it on a tall one. */
#include "draw/sheet.h"

#include "draw/scene_parts.h"
#include "draw/title_block.h"
#include "model/error.h"

#include <glib/gi18n.h>

#define POINTS_PER_MM (72 / 25.4)
#define FRAME_MARGIN (10 * POINTS_PER_MM)
/* At theme scale 1. */
#define PADDING 14.0
#define PLAN_MARGIN 60.0
#define SCALE_BAR_HEIGHT 26.0

static const struct {
    const char *name;
    double short_side, long_side; /* mm */
    double type_scale;
} papers[PAPER_COUNT] = {
    {"A4", 210, 297, 0.7},  {"A3", 297, 420, 0.8},  {"A2", 420, 594, 0.95},
    {"A1", 594, 841, 1.15}, {"A0", 841, 1189, 1.4},
};

const char *paper_name(Paper paper)
{
    return papers[paper].name;
}

bool paper_from_name(const char *name, Paper *paper)
{
    for (Paper candidate = 0; candidate < PAPER_COUNT; candidate++) {
        if (g_ascii_strcasecmp(name, papers[candidate].name) == 0) {
            *paper = candidate;
            return true;
        }
    }
    return false;
}

SheetOptions sheet_default_options(void)
{
    return (SheetOptions){.paper = PAPER_A4};
}

typedef struct {
    Box frame, plan, legend, title;
} Panels;

static Point box_size(Box box)
{
    return point_subtract(box.high, box.low);
}

static Look page_look(const SheetPage *page, Paper paper)
{
    return (Look){{.scale = 1}, theme_make(THEME_PRINT, papers[paper].type_scale), page->show | SHOW_OVERALL};
}

/* The legend's extent across its panel: its width beside the plan, or its height below it. */
static double legend_depth(const SheetPage *page, Paper paper, Point room, bool beside)
{
    const Look look = page_look(page, paper);
    g_auto(Painter) painter = painter_begin_measuring(&look);
    g_auto(Legend) legend = scene_legend(page->scene, &painter);
    if (beside)
        return legend_flow(&legend, &painter, (Point){0, 0}, room.y).x;
    Point size = {0, 0};
    for (int step = 1; step <= 20; step++) {
        size = legend_flow(&legend, &painter, (Point){0, 0}, room.y * step / 20);
        if (size.x <= room.x)
            break;
    }
    return size.y;
}

static Panels divide_sheet(const SheetPage *pages, int count, Paper paper, double width, double height)
{
    const double unit = papers[paper].type_scale;
    const Box frame = {{FRAME_MARGIN, FRAME_MARGIN}, {width - FRAME_MARGIN, height - FRAME_MARGIN}};
    const Box title = {{frame.low.x, frame.high.y - TITLE_BLOCK_HEIGHT * unit}, frame.high};
    const Box above = {frame.low, {frame.high.x, title.low.y}};
    const Point room = point_moved(box_size(above), (Point){2, 2}, -PADDING * unit);
    const bool beside = width > height;
    double depth = 0;
    for (int i = 0; i < count; i++)
        depth = fmax(depth, legend_depth(&pages[i], paper, room, beside) + 2 * PADDING * unit);
    Panels panels = {frame, above, above, title};
    if (beside)
        panels.plan.high.x = panels.legend.low.x = above.high.x - depth;
    else
        panels.plan.high.y = panels.legend.low.y = above.high.y - depth;
    return panels;
}

static Box pages_bounds(const SheetPage *pages, int count)
{
    Box bounds = box_empty();
    for (int i = 0; i < count; i++) {
        const Box box = scene_bounds(pages[i].scene);
        if (box.low.x <= box.high.x)
            bounds = box_including(box_including(bounds, box.low), box.high);
    }
    return bounds.low.x <= bounds.high.x ? bounds : (Box){{0, 0}, {10, 10}};
}

static double points_per_metre(double scale)
{
    return 1000 * POINTS_PER_MM / scale;
}

/* The scale at which the slab would just fill the sheet. */
static double tightest_scale(const SheetPage *pages, int count, Paper paper, double width, double height)
{
    const double unit = papers[paper].type_scale;
    Point room = box_size(divide_sheet(pages, count, paper, width, height).plan);
    room = point_moved(room, (Point){2 * PLAN_MARGIN, 2 * PLAN_MARGIN + SCALE_BAR_HEIGHT}, -unit);
    const Point size = box_size(pages_bounds(pages, count));
    return points_per_metre(1) * fmax(size.x / fmax(room.x, 1), size.y / fmax(room.y, 1));
}

/* One that a scale rule has, or nearly so. */
static double usual_scale(double tightest)
{
    static const double steps[] = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10};
    const double decade = pow(10, floor(log10(fmax(tightest, 1))));
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        const double scale = steps[i] * decade;
        if (scale >= tightest && scale == floor(scale))
            return scale;
    }
    return 10 * decade;
}

bool sheet_lay_out(const SheetPage *pages, int count, const SheetOptions *options, SheetLayout *layout,
                   GError **error)
{
    const double short_side = papers[options->paper].short_side * POINTS_PER_MM;
    const double long_side = papers[options->paper].long_side * POINTS_PER_MM;
    const double wide = tightest_scale(pages, count, options->paper, long_side, short_side);
    const double tall = tightest_scale(pages, count, options->paper, short_side, long_side);
    const double scale = options->scale > 0 ? options->scale : usual_scale(fmin(wide, tall));
    if (scale < fmin(wide, tall)) {
        g_set_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                    _("The slab does not fit on %s at 1:%s. Choose 1:%s, or larger paper."),
                    paper_name(options->paper), number_rounded(scale, 6).text,
                    number_rounded(usual_scale(fmin(wide, tall)), 6).text);
        return false;
    }
    const Point size = box_size(pages_bounds(pages, count));
    const bool is_wide = scale >= wide && (scale < tall || size.x >= size.y);
    *layout = (SheetLayout){is_wide ? long_side : short_side, is_wide ? short_side : long_side, scale};
    return true;
}

static void paint_scale_bar(Painter *painter, Point left, double scale)
{
    const double unit = painter->unit;
    const Theme *theme = painter->theme;
    const double step = round_step(24 * unit / points_per_metre(scale));
    const double length = step * points_per_metre(scale);
    const TextStyle style = {.size = 9.5, .colour = theme->ink};
    const int parts = 4;
    for (int i = 0; i <= parts; i++) {
        if (i < parts) {
            cairo_rectangle(painter->cr, left.x + i * length, left.y - 4 * unit, length, 4 * unit);
            painter_shape(painter, i % 2 ? theme->paper : theme->ink, theme->ink, 0.6, DASH_NONE);
        }
        text_paint(painter, number_rounded(i * step, 6).text, style,
                   (Point){left.x + i * length, left.y - 5 * unit}, (Point){0.5, 1});
    }
    text_paint(painter, C_("metres", "m"), style,
               (Point){left.x + parts * length + 5 * unit, left.y - 2.5 * unit}, (Point){0, 0.5});
}

/* Moments are named after these. */
static void paint_axes(Painter *painter, Point origin)
{
    const double unit = painter->unit;
    const TextStyle style = {.size = 9.5, .colour = painter->theme->ink};
    for (int axis = 0; axis < 2; axis++) {
        const Point along = axis == 0 ? (Point){1, 0} : (Point){0, -1};
        const Point tip = point_moved(origin, along, 20 * unit);
        trace_line(painter, origin, tip);
        for (int side = -1; side <= 1; side += 2)
            trace_line(painter,
                       point_moved(point_moved(tip, along, -4 * unit), point_turned(along), 2 * side * unit),
                       tip);
        painter_stroke(painter, style.colour, 0.7, DASH_NONE);
        text_paint(painter, axis == 0 ? "x" : "y", style, point_moved(tip, along, (axis == 0 ? 6 : 9) * unit),
                   (Point){0.5, 0.5});
    }
}

static void paint_plan(cairo_t *cr, const SheetPage *page, Look look, Box panel, Box bounds, double scale)
{
    const Point size = box_size(panel);
    look.viewport = (Viewport){point_between(bounds.low, bounds.high, 0.5), points_per_metre(scale), size.x,
                               size.y - SCALE_BAR_HEIGHT * look.theme.scale};
    cairo_save(cr);
    cairo_translate(cr, panel.low.x, panel.low.y);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    cairo_clip(cr);
    scene_paint(page->scene, cr, &look);
    if (page->has_section)
        scene_paint_section(page->scene, cr, &look, page->section_start, page->section_end);
    cairo_restore(cr);
}

void sheet_paint(cairo_t *cr, const SheetPage *pages, int count, int page, const SheetOptions *options,
                 const SheetLayout *layout)
{
    const Panels panels = divide_sheet(pages, count, options->paper, layout->width, layout->height);
    const Look look = page_look(&pages[page], options->paper);
    g_auto(Painter) painter = painter_begin(cr, &look);
    const double padding = PADDING * painter.unit;
    g_autoptr(GDateTime) date = options->date ? g_date_time_ref(options->date) : g_date_time_new_now_local();
    title_block_paint(&painter, panels.title, pages[page].scene,
                      &(SheetFacts){paper_name(options->paper), layout->scale, date, page, count});

    paint_plan(cr, &pages[page], look, panels.plan, pages_bounds(pages, count), layout->scale);
    const Point corner = {panels.plan.low.x + padding, panels.plan.high.y - padding};
    paint_axes(&painter, corner);
    paint_scale_bar(&painter, point_moved(corner, (Point){50, 2}, painter.unit), layout->scale);

    g_auto(Legend) legend = scene_legend(pages[page].scene, &painter);
    legend_flow(&legend, &painter, point_moved(panels.legend.low, (Point){1, 1}, padding),
                box_size(panels.legend).y - 2 * padding + 1e-6);
    trace_line(&painter, panels.legend.low, panels.plan.high);
    painter_stroke(&painter, look.theme.ink, 0.6, DASH_NONE);
    trace_card(&painter, panels.frame.low, box_size(panels.frame), 0);
    painter_stroke(&painter, look.theme.ink, 1.2, DASH_NONE);
}
