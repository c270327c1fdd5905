/* N, V and M, plotted across the members. */
#include "draw/frame/frame_parts.h"

#include <glib/gi18n.h>
#include <string.h>

#define FILL_OPACITY 0.17
#define CURVE_STEPS 24
#define SLIGHT 0.002 /* of the largest value, below which a label says nothing */

/* A value to be labelled. */
typedef struct {
    int member;
    double at, value;
    double lean; /* -1 or 1 if its label belongs before or after it */
    bool extreme;
} Ordinate;

/* A positive moment stretches the right-hand side, and positive shear stands above or to the left.
 * Normal forces, told apart by colour, stand on the outside so as not to overlap in corners. */
static double plot_side(const FrameScene *scene, const Beam *beam)
{
    if (scene->kind != FORCE_NORMAL)
        return scene->kind == FORCE_MOMENT ? -1 : beam_upper_side(beam);
    const Box bounds = scene->skeleton->bounds;
    const double offset =
        point_dot(point_subtract(beam->start, point_between(bounds.low, bounds.high, 0.5)), beam->across);
    const double outside = fabs(offset) > scene->reach / 100 ? copysign(1, offset) : beam_upper_side(beam);
    const double middle =
        forces_at(scene->forces, (int)(beam - scene->skeleton->beams), FORCE_NORMAL, beam->length / 2);
    return middle < -scene->noise[FORCE_NORMAL] && bounds.high.y > bounds.low.y ? -outside : outside;
}

static Point plot_point(const FrameScene *scene, const Painter *painter, const Beam *beam, double at,
                        double value)
{
    return painter_at(painter, point_moved(beam_point(beam, at), beam->across,
                                           plot_side(scene, beam) * value * scene->magnification));
}

/* The sign of a moment depends on which way its member was drawn, so it gets no colour of its own. */
static Colour plot_colour(const FrameScene *scene, const Painter *painter, double sign)
{
    return scene->kind == FORCE_MOMENT || sign < 0 ? painter->theme->sagging : painter->theme->hogging;
}

/* The ordinates from one end of a member to the other, with each change of sign, as (at, value). */
static GArray *sample(const FrameScene *scene, int member)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    Point last = {0, 0};
    for (int i = scene->forces->first[member]; i < scene->forces->first[member + 1]; i++) {
        const BeamStretch *stretch = &scene->forces->stretches[i];
        const int steps = scene->kind == FORCE_MOMENT && stretch->line_load.y != 0 ? CURVE_STEPS : 1;
        for (int step = 0; step <= steps; step++) {
            const double at = stretch->start + stretch->length * step / steps;
            const double value = stretch_force(stretch, scene->kind, at);
            const Point next = {at, fabs(value) > scene->noise[scene->kind] ? value : 0};
            if (last.y * next.y < 0)
                g_array_append_vals(points, &(Point){last.x + (at - last.x) * last.y / (last.y - next.y), 0},
                                    1);
            g_array_append_val(points, next);
            last = next;
        }
    }
    return points;
}

/* The part of one sign. Where a member runs on through a node, no ordinate closes it. */
static void paint_lobes(const FrameScene *scene, Painter *painter, const Beam *beam, const GArray *points,
                        double sign)
{
    const Colour colour = plot_colour(scene, painter, sign);
    const Point start = painter_at(painter, beam->start), end = painter_at(painter, beam->end);
    g_autofree Point *outline = g_new0(Point, points->len);
    bool any = false;
    cairo_move_to(painter->cr, start.x, start.y);
    for (guint i = 0; i < points->len; i++) {
        const Point point = g_array_index(points, Point, i);
        any |= point.y * sign > 0;
        outline[i] = plot_point(scene, painter, beam, point.x, point.y * sign > 0 ? point.y : 0);
        cairo_line_to(painter->cr, outline[i].x, outline[i].y);
    }
    cairo_line_to(painter->cr, end.x, end.y);
    painter_fill(painter, colour_faded(colour, FILL_OPACITY));
    if (!any)
        return;
    if (!scene->junctions[beam->nodes[0]].through || scene->kind != FORCE_MOMENT)
        cairo_move_to(painter->cr, start.x, start.y);
    for (guint i = 0; i < points->len; i++)
        cairo_line_to(painter->cr, outline[i].x, outline[i].y);
    if (!scene->junctions[beam->nodes[1]].through || scene->kind != FORCE_MOMENT)
        cairo_line_to(painter->cr, end.x, end.y);
    painter_stroke(painter, colour, beam_is_labelled(beam, painter) ? 1.2 : 0.7, DASH_NONE);
}

void diagram_paint(const FrameScene *scene, Painter *painter)
{
    for (int m = 0; m < scene->skeleton->beam_count; m++) {
        g_autoptr(GArray) points = sample(scene, m);
        paint_lobes(scene, painter, &scene->skeleton->beams[m], points, 1);
        paint_lobes(scene, painter, &scene->skeleton->beams[m], points, -1);
    }
}

static void add_ordinates(const FrameScene *scene, int member, GArray *ordinates)
{
    const Forces *forces = scene->forces;
    for (int i = forces->first[member]; i < forces->first[member + 1]; i++) {
        const BeamStretch *stretch = &forces->stretches[i];
        const double end = stretch->start + stretch->length;
        const double first = stretch_force(stretch, scene->kind, stretch->start),
                     last = stretch_force(stretch, scene->kind, end);
        const double peak = scene->kind == FORCE_MOMENT ? stretch_peak(stretch) : NAN;
        const bool inner[2] = {scene->kind == FORCE_MOMENT && i > forces->first[member],
                               scene->kind == FORCE_MOMENT && i + 1 < forces->first[member + 1]};
        if (!isnan(peak))
            g_array_append_vals(
                ordinates, &(Ordinate){member, peak, stretch_force(stretch, FORCE_MOMENT, peak), 0, false},
                1);
        if (isnan(peak) && strcmp(force_number(scene, scene->kind, first).text,
                                  force_number(scene, scene->kind, last).text) == 0)
            g_array_append_vals(ordinates,
                                &(Ordinate){member, end - stretch->length / 2,
                                            fabs(first) > fabs(last) ? first : last, 0, false},
                                1);
        else
            g_array_append_vals(ordinates,
                                (Ordinate[]){{member, stretch->start, first, !inner[0], false},
                                             {member, end, last, -!inner[1], false}},
                                2);
    }
}

static int compare_size(const void *first, const void *second)
{
    const double a = fabs(((const Ordinate *)first)->value), b = fabs(((const Ordinate *)second)->value);
    return (a < b) - (a > b);
}

/* Whether the same number already stands at this place, as on the two sides of a corner. */
static bool is_repeated(const FrameScene *scene, const GArray *ordinates, int index)
{
    const Ordinate *all = (const Ordinate *)(void *)ordinates->data;
    const Beam *beams = scene->skeleton->beams;
    const Point place = beam_point(&beams[all[index].member], all[index].at);
    for (int i = index - 1; i >= 0 && fabs(all[i].value) < fabs(all[index].value) * (1 + 1e-4); i--) {
        const bool alike = scene->kind == FORCE_MOMENT || all[i].value * all[index].value > 0;
        const double near =
            all[i].member == all[index].member && scene->kind == FORCE_NORMAL ? INFINITY : scene->reach / 10;
        if (alike && point_distance(beam_point(&beams[all[i].member], all[i].at), place) < near)
            return true;
    }
    return false;
}

static void label_ordinate(const FrameScene *scene, Painter *painter, const Ordinate *ordinate)
{
    const Beam *beam = &scene->skeleton->beams[ordinate->member];
    const Number number = force_number(scene, scene->kind,
                                       scene->kind == FORCE_MOMENT ? fabs(ordinate->value) : ordinate->value);
    const TextStyle style = {ordinate->extreme ? TEXT_NORMAL : TEXT_SMALL,
                             plot_colour(scene, painter, ordinate->value), ordinate->extreme, 0, 0};
    const Point half = point_add(point_scale(text_set(painter, number.text, style), 0.5),
                                 (Point){4 * painter->unit, 2 * painter->unit});
    const Point outward =
        point_scale(device_direction(beam->across), plot_side(scene, beam) * copysign(1, ordinate->value));
    const Point along = device_direction(beam->along);
    const Point tip = plot_point(scene, painter, beam, ordinate->at, ordinate->value);
    const double depth = fabs(outward.x) * half.x + fabs(outward.y) * half.y;
    const double width = fabs(along.x) * half.x + fabs(along.y) * half.y;
    const double leans[] = {ordinate->lean, 2 * ordinate->lean, 0,
                            ordinate->lean == 0 ? 1.5 : 3 * ordinate->lean, ordinate->lean == 0 ? -1.5 : 0};
    for (gsize i = 0; i < G_N_ELEMENTS(leans); i++)
        if (label_on(painter, number.text, style,
                     point_moved(point_moved(tip, outward, depth), along, leans[i] * width), (Point){1, 0}))
            return;
    if (ordinate->extreme)
        label_beside(painter, number.text, style, tip, 2 * painter->unit, outward);
}

void diagram_label(const FrameScene *scene, Painter *painter)
{
    if (scene->magnification == 0)
        return;
    g_autoptr(GArray) ordinates = g_array_new(FALSE, FALSE, sizeof(Ordinate));
    for (int m = 0; m < scene->skeleton->beam_count; m++)
        add_ordinates(scene, m, ordinates);
    g_array_sort(ordinates, compare_size);
    bool seen[2] = {false, false};
    for (int i = 0; i < (int)ordinates->len; i++) {
        Ordinate *ordinate = &g_array_index(ordinates, Ordinate, i);
        if (fabs(ordinate->value) * scene->magnification < SLIGHT * scene->reach)
            break;
        const bool positive = ordinate->value > 0;
        ordinate->extreme = i == 0 || (!seen[positive] && scene->kind != FORCE_MOMENT);
        const bool wanted =
            !seen[positive] || (!frame_is_crowded(scene, painter) &&
                                beam_is_labelled(&scene->skeleton->beams[ordinate->member], painter));
        seen[positive] = true;
        if (wanted && !is_repeated(scene, ordinates, i))
            label_ordinate(scene, painter, ordinate);
    }
}

void diagram_explain(const FrameScene *scene, const Painter *painter, Legend *legend)
{
    const char *const words[FORCE_KINDS][2] = {
        {_("Tension, kN"), _("Compression, kN")},
        {_("Shear that turns clockwise, kN"), _("Anticlockwise, kN")},
        {_("Moment in kNm, drawn on the tension side"), NULL},
    };
    for (int i = 0; i < 2 && words[scene->kind][i]; i++)
        keys_add(legend->keys, key_area(plot_colour(scene, painter, 1 - 2 * i), DASH_NONE), "%s",
                 words[scene->kind][i]);
    if (painter->show & SHOW_REACTIONS)
        keys_add(legend->keys, (Key){.colour = painter->theme->load}, "%s",
                 _("→ ↑ ↺ Reactions on the frame"));
}
