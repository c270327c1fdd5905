/* One view of one slab, ready to paint on any Cairo surface.
 *
 * A scene is immutable and may be built and read on any thread. Without a result it is built in
 * well under a millisecond, so the window may make one for each edit; with one, build it off the
 * main thread. Painting expects a context whose user units are the viewport's device units. */
#pragma once

#include "analysis/collapse/collapse.h"
#include "analysis/design/design.h"
#include "analysis/elastic/result.h"
#include "draw/theme.h"
#include "draw/view.h"
#include "draw/viewport.h"

/* The scene takes its own references. A view whose result is missing shows the bare slab. */
typedef struct {
    const Slab *slab;       /* may be unfinished or invalid */
    int combination;        /* or ALL_CASES; other loads are faded; a bracket's own prevails */
    const Bracket *bracket; /* of this slab, with its structure; or NULL */
    const Pattern *pattern; /* of the bracket's combination; NULL for the bracket's own */
    /* Each of the rest may be NULL, and counts only in the views that need it. */
    const Design *design;         /* at any stage; views of bars show its built slab in place of `slab` */
    const Sizing *elastic_design; /* from elastic_design_solve, on that design's zones */
    const GArray *checks;         /* CodeCheck, of the slab's own bars; a design's own prevail */
    const ElasticResult *elastic; /* its combination prevails */
    int variant;                  /* of the view, from 0; one out of range gives the first */
} SceneInput;

/* How many pictures a view has: one for each face and direction of required steel, otherwise 1. */
int view_variant_count(View view, const SceneInput *input);
/* "Bottom, 0°"; NULL for a view without variants, or without its result. */
char *view_variant_label(View view, const SceneInput *input, int variant);

typedef struct Scene Scene;

Scene *scene_new(const SceneInput *input, View view);
Scene *scene_ref(const Scene *scene);
void scene_unref(Scene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, scene_unref)

View scene_view(const Scene *scene);
/* The view's title, with its variant. */
const char *scene_title(const Scene *scene);
/* What a zoom to fit should show; empty for an empty sketch. */
Box scene_bounds(const Scene *scene);
/* The margin for viewport_fit that leaves room for supports and dimensions, at theme scale 1. */
#define SCENE_MARGIN 64.0
/* A sentence on what the result is, such as the load factor of a field; NULL without a result. */
const char *scene_caption(const Scene *scene);
/* The values under a point, as lines of plain text; NULL off the slab or with nothing to say. */
char *scene_probe(const Scene *scene, Point at);

/* What is drawn besides the slab, its supports and the view's own result. */
typedef enum {
    SHOW_LOADS = 1 << 0,
    SHOW_STEEL = 1 << 1,      /* reinforcement zones */
    SHOW_DIMENSIONS = 1 << 2, /* side lengths */
    SHOW_EXTREMES = 1 << 3,
    SHOW_REACTIONS = 1 << 4,
    SHOW_CROSSES = 1 << 5,  /* principal moments, over any view of the safe field */
    SHOW_CONTOURS = 1 << 6, /* of deflection, on mechanisms and patterns */
    SHOW_OVERALL = 1 << 7,  /* the overall width and depth */
    SHOW_WARNINGS = 1 << 8, /* failed checks, numbered in their order; an elastic result's, in the legend */
    SHOW_NUMBERS = 1 << 9,  /* of yield lines, pieces, corners and supports, as in the report's tables */
} Show;

/* The set of Show flags that suits a view. */
unsigned view_default_show(View view);

typedef struct {
    Viewport viewport;
    Theme theme;
    unsigned show; /* Show flags */
} Look;

/* Everything but the background and the legend. */
void scene_paint(const Scene *scene, cairo_t *cr, const Look *look);

/* The same in parts, for a live sketch over a stale result: the sketch's ground, the old scene's
 * result at a low opacity, then the sketch's model. Neither part labels results. */
void scene_paint_ground(const Scene *scene, cairo_t *cr, const Look *look);
void scene_paint_result(const Scene *scene, cairo_t *cr, const Look *look, double opacity);
void scene_paint_model(const Scene *scene, cairo_t *cr, const Look *look);

/* The legend is a card with the colour scale, the key to the lines and the caption. Its size, in
 * device units, is zero when there is nothing to explain. */
Point scene_legend_size(const Scene *scene, const Look *look);
void scene_paint_legend(const Scene *scene, cairo_t *cr, const Look *look, Point top_left);

/* A section line with its diagram: of the field on view, or else of the bending moment that a
 * strip along the line carries. Without a result, the line alone. */
void scene_paint_section(const Scene *scene, cairo_t *cr, const Look *look, Point start, Point end);

/* Rings a place on the plan; `text` is plain, is wrapped, and may be NULL. */
void mistake_paint(cairo_t *cr, const Look *look, Point place, const char *text);
