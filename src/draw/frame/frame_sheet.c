#include "draw/frame/frame_sheet.h"

#include "draw/frame/frame_parts.h"
#include "draw/plan.h"
#include "draw/sheet_figure.h"

#include <glib/gi18n.h>

typedef struct {
    SheetFigure figure;
    FrameScene *scene;
    GPtrArray *texts;
} FrameFigure;

static const char *keep(const FrameFigure *page, char *text)
{
    g_ptr_array_add(page->texts, text);
    return text;
}

static void paint_figure(const SheetFigure *figure, cairo_t *cr, const Look *look)
{
    frame_scene_paint(((const FrameFigure *)figure)->scene, cr, look, PHASE_STILL);
}

static Legend explain_figure(const SheetFigure *figure, const Painter *painter)
{
    return frame_scene_legend(((const FrameFigure *)figure)->scene, painter);
}

static void state_collapse(FrameFigure *page, const FrameCollapse *collapse, const char *detail)
{
    const bool buckles = collapse->buckling < 1;
    page->figure.result =
        (SheetCell){_("Collapse load factor"), keep(page, frame_collapse_text(collapse)), detail};
    page->figure.verdict.value = verdict_text(frame_collapse_verdict(collapse));
    page->figure.verdict.detail = buckles ? _("It buckles first")
                                  : frame_collapse_buckling_matters(collapse)
                                      ? _("In bending only; buckling matters")
                                      : _("In bending only");
}

static void state_elastic(FrameFigure *page)
{
    const FrameScene *scene = page->scene;
    const Point move = shape_largest(scene->elastic->shape).move;
    const Number size = scene->forces
                            ? force_number(scene, scene->kind, forces_largest(scene->forces, scene->kind))
                            : number_rounded(1000 * hypot(move.x, move.y), 3);
    const char *unit = !scene->forces ? "mm" : scene->kind == FORCE_MOMENT ? "kNm" : "kN";
    page->figure.result =
        (SheetCell){_("Largest value"), keep(page, g_strdup_printf("%s %s", size.text, unit)), NULL};
    page->figure.verdict = (SheetCell){_("Analysis"), _("Elastic"), _("First order")};
}

static void state_result(FrameFigure *page)
{
    const FrameScene *scene = page->scene;
    page->figure.result =
        (SheetCell){_("Members"), keep(page, g_strdup_printf("%d", scene->skeleton->beam_count)), NULL};
    page->figure.verdict = (SheetCell){_("Verdict"), scene->looseness ? _("A mechanism") : "—", NULL};
    if (scene->elastic) {
        state_elastic(page);
    } else if (scene->buckling) {
        const char *factor =
            scene->shape
                ? keep(page, g_strdup(number_rounded(scene->buckling->factors[scene->index], 5).text))
                : "—";
        page->figure.result =
            (SheetCell){_("Buckling factor"), factor,
                        scene->shape ? keep(page, g_strdup_printf(_("Mode %d"), scene->index + 1)) : NULL};
        page->figure.verdict = (SheetCell){_("Analysis"), _("Linear buckling"), _("In the plane only")};
    } else if (scene->design && scene->collapse) {
        page->figure.result = (SheetCell){
            _("Least Σ Mp × length"),
            keep(page, g_strdup_printf("%s kNm²", number_rounded(scene->design->moment_volume, 4).text)),
            NULL};
        page->figure.verdict = (SheetCell){_("Analysis"), _("Least weight"), _("In bending only")};
    } else if (scene->collapse) {
        state_collapse(page, scene->collapse, _("Both bounds proven"));
    } else if (scene->design && frame_design_weakest(scene->design)) {
        state_collapse(page, frame_design_weakest(scene->design),
                       _("Of the chosen sections, on the whole load"));
    }
}

static SheetCell combination_cell(const FrameFigure *page)
{
    const FrameScene *scene = page->scene;
    const Frame *frame = scene->skeleton->frame;
    const FrameCollapse *weakest =
        scene->view == FRAME_VIEW_DESIGN && scene->design ? frame_design_weakest(scene->design) : NULL;
    const int combination = weakest ? weakest->combination : scene->combination;
    const char *name = frame_combination_name(frame, combination);
    return (SheetCell){_("Combination"), name ? name : _("All cases"),
                       keep(page, combinations_formula(frame->combinations, combination))};
}

SheetPage frame_sheet_page(const FrameScene *scene, unsigned show)
{
    const char *name = scene->skeleton->frame->name;
    FrameFigure *page = g_new0(FrameFigure, 1);
    page->scene = frame_scene_ref(scene);
    page->texts = g_ptr_array_new_with_free_func(g_free);
    page->figure = (SheetFigure){.subject = {_("Frame"), *name ? name : _("Unnamed frame"), NULL},
                                 .view = frame_view_title(scene->view),
                                 .combination = combination_cell(page),
                                 .bounds = frame_scene_bounds(scene),
                                 .paint = paint_figure,
                                 .explain = explain_figure};
    state_result(page);
    return (SheetPage){.figure = &page->figure, .show = show};
}

void frame_sheet_page_clear(SheetPage *page)
{
    FrameFigure *figure = (FrameFigure *)g_steal_pointer(&page->figure);
    frame_scene_unref(figure->scene);
    g_ptr_array_unref(figure->texts);
    g_free(figure);
}

GArray *frame_sheet_pages(const FrameSceneInput *input, const FrameView *views, int count, bool every_index)
{
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(SheetPage));
    g_array_set_clear_func(pages, (GDestroyNotify)frame_sheet_page_clear);
    for (int v = 0; v < count; v++) {
        FrameSceneInput each = *input;
        for (int i = 0; i < (every_index ? frame_view_count(views[v], input) : 1); i++) {
            each.index = every_index ? i : input->index;
            g_autoptr(FrameScene) scene = frame_scene_new(&each, views[v]);
            const SheetPage page = frame_sheet_page(scene, frame_view_default_show(views[v]));
            g_array_append_val(pages, page);
        }
    }
    return pages;
}
