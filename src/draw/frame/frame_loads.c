/* Loads as they were entered. Those that the combination leaves out are faded, or left out of results. */
#include "draw/frame/frame_parts.h"

#include <glib/gi18n.h>

/* At theme scale 1. */
#define ARROW_LENGTH 40.0
#define BAND_DEPTH 16.0
#define BAND_GAP 4.0
#define ARROW_SPACING 20.0
#define MOMENT_RADIUS 15.0
#define UNUSED_OPACITY 0.3

/* A label beside `start`, or along the line from it to `end`. */
typedef struct {
    char *text;
    Colour colour;
    Point start, end, towards;
} Caption;

typedef struct {
    const FrameScene *scene;
    Painter *painter;
    GArray *captions;
    double (*stacks)[2]; /* by member and side, the depth that line loads have taken */
    double size;         /* of symbols, which shrink on a crowded frame */
    const char *owner;   /* the case's name, if there are several */
    Colour colour;
} Loads;

static void caption_clear(void *element)
{
    g_free(((Caption *)element)->text);
}

static void add_caption(const Loads *loads, double value, const char *unit, Point start, Point end,
                        Point towards)
{
    if (frame_is_crowded(loads->scene, loads->painter))
        return;
    char *text = g_strdup_printf("%s%s%s %s", loads->owner, *loads->owner ? ": " : "",
                                 number_rounded(fabs(value), 4).text, unit);
    g_array_append_vals(loads->captions, &(Caption){text, loads->colour, start, end, towards}, 1);
}

static void paint_head(Painter *painter, Point tip, Point direction, double length, Colour colour)
{
    const Point base = point_moved(tip, direction, -length);
    trace_line(painter, point_moved(base, point_turned(direction), 0.36 * length),
               point_moved(base, point_turned(direction), -0.36 * length));
    cairo_line_to(painter->cr, tip.x, tip.y);
    painter_fill(painter, colour);
}

static void paint_arrow(Painter *painter, Point tail, Point tip, double width, Colour colour, Dash dash)
{
    const Point direction = direction_between(tail, tip);
    const double head = fmin((2 + 4 * width) * painter->unit, point_distance(tail, tip) / 2);
    trace_line(painter, tail, point_moved(tip, direction, -0.8 * head));
    painter_stroke(painter, colour, width, dash);
    paint_head(painter, tip, direction, head, colour);
}

static Point load_direction(const FrameLoad *load)
{
    return direction_between((Point){0, 0}, (Point){load->value[FREEDOM_X], -load->value[FREEDOM_Y]});
}

static double load_size(const FrameLoad *load)
{
    return hypot(load->value[FREEDOM_X], load->value[FREEDOM_Y]);
}

static void paint_line_load(const Loads *loads, const FrameLoad *load, int member)
{
    Painter *painter = loads->painter;
    const Beam *beam = &loads->scene->skeleton->beams[member];
    const Point direction = load_direction(load);
    const double slant = point_dot(direction, device_direction(beam->across));
    const bool lengthwise = fabs(slant) < 0.3;
    const double side = lengthwise ? beam_upper_side(beam) : slant > 0 ? -1 : 1;
    const Point outward = point_scale(device_direction(beam->across), side);
    double *stack = &loads->stacks[member][side > 0];
    const double gap = *stack + (lengthwise ? 2 : 1) * BAND_GAP * loads->size;
    const Point shift =
        lengthwise ? point_scale(outward, gap) : point_scale(direction, -gap / fmax(fabs(slant), 0.7));
    const Point start =
        point_add(painter_at(painter, beam_point(beam, CLAMP(load->start, 0, beam->length))), shift);
    const Point end =
        point_add(painter_at(painter, beam_point(beam, fmax(fmin(load->end, beam->length), 0))), shift);
    const Point back = point_scale(direction, -BAND_DEPTH * loads->size);
    const int count = (int)CLAMP(round(point_distance(start, end) / (ARROW_SPACING * painter->unit)), 1, 500);
    for (int i = 0; i < count + !lengthwise; i++) {
        const Point tip =
            point_moved(point_between(start, end, (i + 0.5 * lengthwise) / count), back, -0.5 * lengthwise);
        paint_arrow(painter, point_add(tip, back), tip, 0.9, loads->colour, DASH_NONE);
    }
    const Point rise = lengthwise ? point_scale(outward, 3 * loads->size) : back;
    if (!lengthwise)
        trace_line(painter, point_add(start, back), point_add(end, back));
    painter_stroke(painter, loads->colour, 0.9, DASH_NONE);
    label_keep_off(painter, spot_along(point_moved(start, rise, 0.5), point_moved(end, rise, 0.5),
                                       point_dot(rise, outward)));
    add_caption(loads, load_size(load), "kN/m", point_add(start, rise), point_add(end, rise), outward);
    *stack = gap + point_dot(rise, outward) + (loads->size < painter->unit ? 0 : 14 * painter->unit);
}

/* `clear` is how far the arrow keeps from the point; if `pulls`, it leads away from it. */
static void paint_force(const Loads *loads, const FrameLoad *load, Point at, double clear, bool pulls)
{
    const bool moves = load->kind == FRAME_LOAD_MOVEMENT;
    const Point outward = point_scale(load_direction(load), pulls ? 1 : -1);
    const Point near = point_moved(at, outward, clear);
    const Point far = point_moved(near, outward, ARROW_LENGTH * loads->size * (moves ? 0.6 : 1));
    paint_arrow(loads->painter, pulls ? near : far, pulls ? far : near, moves ? 1.2 : 1.8, loads->colour,
                moves ? DASH_DOTTED : DASH_NONE);
    label_keep_off(loads->painter, spot_along(near, far, 7 * loads->size));
    add_caption(loads, load_size(load) * (moves ? 1000 : 1), moves ? "mm" : "kN", far, far, outward);
}

static void paint_turn(const Loads *loads, const FrameLoad *load, Point at)
{
    Painter *painter = loads->painter;
    const bool moves = load->kind == FRAME_LOAD_MOVEMENT;
    const double radius = MOMENT_RADIUS * loads->size;
    const double sense = load->value[FREEDOM_ROTATION] > 0 ? -1 : 1; /* on the device */
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, at.x, at.y, radius, -G_PI - 0.3, 0.3);
    painter_stroke(painter, loads->colour, moves ? 1.2 : 1.6, moves ? DASH_DOTTED : DASH_NONE);
    const Point base = {at.x + sense * radius * cos(0.25), at.y + radius * sin(0.25)};
    const Point direction = {-sense * sin(0.45), cos(0.45)};
    paint_head(painter, point_moved(base, direction, 8 * loads->size), direction, 8 * loads->size,
               loads->colour);
    label_keep_off(painter, spot_upright(at, (Point){2 * radius, 2 * radius}));
    const Point corner = point_moved(at, (Point){0.7, -0.7}, radius);
    add_caption(loads, load->value[FREEDOM_ROTATION], moves ? "°" : "kNm", corner, corner, (Point){1, -1});
}

/* Whether a member leaves the node in this direction on the device. */
static bool is_in_the_way(const Skeleton *skeleton, int node, Point direction)
{
    for (const Beam *beam = skeleton->beams; beam < skeleton->beams + skeleton->beam_count; beam++)
        for (int end = 0; end < 2; end++)
            if (beam->nodes[end] == node &&
                point_dot(device_direction(beam->along), direction) * (1 - 2 * end) > 0.95)
                return true;
    return false;
}

static void paint_node_load(const Loads *loads, const FrameLoad *load, int node)
{
    const Skeleton *skeleton = loads->scene->skeleton;
    const Point at = painter_at(loads->painter, frame_node(skeleton->frame, node)->at);
    const Point direction = load_direction(load);
    const bool moves = load->kind == FRAME_LOAD_MOVEMENT;
    const bool pulls = is_in_the_way(skeleton, node, point_scale(direction, -1))
                           ? !is_in_the_way(skeleton, node, direction)
                           : moves;
    /* Loads of several cases at one node line up behind each other, with room for their labels. */
    double clear = (moves ? 24 : 4) * loads->size;
    for (guint i = 0; i < loads->captions->len; i++) {
        const Caption *other = &g_array_index(loads->captions, Caption, i);
        const Point outward = point_scale(direction, pulls ? 1 : -1);
        const Point far = point_moved(at, outward, clear + ARROW_LENGTH * loads->size);
        clear += point_distance(other->end, far) < 6 * loads->size ? (ARROW_LENGTH + 3) * loads->size : 0;
    }
    if (load_size(load) > 0)
        paint_force(loads, load, at, clear, pulls);
    if (load->value[FREEDOM_ROTATION] != 0)
        paint_turn(loads, load, at);
}

static void paint_load(const Loads *loads, const FrameLoad *load)
{
    const int target = skeleton_load_target(loads->scene->skeleton, load);
    if (target < 0 || load->kind == FRAME_LOAD_SELF_WEIGHT)
        return;
    if (frame_load_is_on_node(load)) {
        paint_node_load(loads, load, target);
        return;
    }
    const Beam *beam = &loads->scene->skeleton->beams[target];
    if (!beam_is_drawn(beam) || load_size(load) == 0)
        return;
    if (load->kind == FRAME_LOAD_LINE) {
        paint_line_load(loads, load, target);
        return;
    }
    const double slant = point_dot(load_direction(load), device_direction(beam->across));
    Point at = painter_at(loads->painter, beam_point(beam, CLAMP(load->start, 0, beam->length)));
    if (fabs(slant) < 0.1)
        at = point_moved(at, device_direction(beam->across), 7 * loads->size);
    paint_force(loads, load, at, fmax(loads->stacks[target][slant < 0] - 12 * loads->size, 3 * loads->size),
                false);
}

static bool case_acts(const FrameScene *scene, int index)
{
    double fixed = 0, growing = 0;
    frame_case_factors(scene->skeleton->frame, scene->combination, index, &fixed, &growing);
    return fixed != 0 || growing != 0;
}

GArray *frame_loads_paint(const FrameScene *scene, Painter *painter)
{
    const Frame *frame = scene->skeleton->frame;
    g_autofree void *stacks = g_new0(double, 2 * frame->members->len + 2);
    const double size = CLAMP(scene->reach * painter->viewport->scale / (20 * painter->unit), 0.4, 1);
    Loads loads = {.scene = scene,
                   .painter = painter,
                   .captions = g_array_new(FALSE, FALSE, sizeof(Caption)),
                   .stacks = stacks,
                   .size = (scene->reach > 0 ? size : 1) * painter->unit};
    g_array_set_clear_func(loads.captions, caption_clear);
    for (int lines = 1; lines >= 0; lines--) { /* line loads lie nearest to the members */
        for (int c = 0; c < (int)frame->cases->len; c++) {
            const LoadCase *load_case = frame_case(frame, c);
            const bool acts = case_acts(scene, c);
            loads.owner = frame->cases->len > 1 ? load_case->name : "";
            loads.colour = colour_faded(painter->theme->load, acts ? 1 : UNUSED_OPACITY);
            for (guint i = 0; (acts || scene->view == FRAME_VIEW_MODEL) && i < load_case->loads->len; i++)
                if ((frame_case_load(load_case, i)->kind == FRAME_LOAD_LINE) == lines)
                    paint_load(&loads, frame_case_load(load_case, i));
        }
    }
    return loads.captions;
}

void frame_loads_label(const GArray *captions, Painter *painter)
{
    for (guint i = 0; i < captions->len; i++) {
        const Caption *caption = &g_array_index(captions, Caption, i);
        const TextStyle style = {.size = TEXT_SMALL, .colour = caption->colour};
        const bool on_line = point_distance(caption->start, caption->end) > 0;
        if (!on_line || !label_along(painter, caption->text, style, caption->start, caption->end,
                                     1.5 * painter->unit, caption->towards))
            label_beside(painter, caption->text, style, point_between(caption->start, caption->end, 0.5),
                         2 * painter->unit, caption->towards);
    }
}

static void load_symbol(Painter *painter, Point centre, const Key *key)
{
    const Point half = {KEY_WIDTH * 0.4 * painter->unit, 0};
    paint_arrow(painter, point_subtract(centre, half), point_add(centre, half), 1.2, key->colour, key->dash);
}

void frame_loads_explain(const FrameScene *scene, const Painter *painter, Legend *legend)
{
    const Frame *frame = scene->skeleton->frame;
    bool forces = false, movements = false;
    const char *weighs = NULL;
    for (guint c = 0; c < frame->cases->len; c++) {
        for (guint i = 0; i < frame_case(frame, c)->loads->len; i++) {
            const FrameLoadKind kind = frame_case_load(frame_case(frame, c), i)->kind;
            weighs =
                kind == FRAME_LOAD_SELF_WEIGHT && case_acts(scene, c) ? frame_case(frame, c)->name : weighs;
            movements |= kind == FRAME_LOAD_MOVEMENT;
            forces |= kind < FRAME_LOAD_MOVEMENT;
        }
    }
    const Colour colour = painter->theme->load;
    if (forces)
        keys_add(legend->keys, (Key){.symbol = load_symbol, .colour = colour}, "%s",
                 _("Load, without factors"));
    if (movements)
        keys_add(legend->keys, (Key){.symbol = load_symbol, .colour = colour, .dash = DASH_DOTTED}, "%s",
                 _("Movement of a support"));
    if (weighs)
        keys_add(legend->keys, (Key){.colour = colour}, _("Case “%s” holds the self-weight."), weighs);
}
