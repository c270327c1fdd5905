#include "analysis/yieldline/layout_programme.h"

#define LEAST_CAPACITY 2e-5 /* keeps needless lines out of a face without steel */
#define MISFIT_COST 900     /* GLPK loosens its tolerances once a cost passes 1000 */
#define KEPT_ROTATION 0.7
#define FREE_TURNING 3e-4 /* rotation times length, as a share of the objective */
#define FAINT_TURNING 2e-3

/* Where a node's rows and columns are, or -1. */
typedef struct {
    int row, probe_row, deflection;
    int moves[2]; /* the first of two columns, forwards and backwards */
} NodeIndex;

typedef struct {
    int columns[2]; /* by Face */
} LineIndex;

typedef struct {
    int gauge;
    Moments moments;
} Shaded;

typedef struct {
    Layout *layout;
    LayoutTerms terms;
    LinearProgramme *programme;
    NodeIndex *nodes;
    LineIndex *lines;
    GArray *receivers; /* the problem's, then a probe of the deflection at each held inner node */
    GArray *shaded;    /* by the line in hand */
} Assembly;

static double objective_size(const Layout *layout)
{
    return isfinite(layout->objective) ? fmax(fabs(layout->objective), 1) : 1;
}

/* Gauge g has row g - 1; the fixed load's work belongs to the objective. */
static int add_gauge_row(const Assembly *assembly, Hold hold, Place place)
{
    const int row = hold == HOLD_NONE
                        ? linear_add_row(assembly->programme, 1, 1)
                        : linear_add_row(assembly->programme, hold == HOLD_LIFTS ? -INFINITY : 0, 0);
    linear_row(assembly->programme, row)->place = place;
    return row;
}

static int add_column(const Assembly *assembly, double cost, double low, double high, Place place)
{
    const int column = linear_add_column(assembly->programme, cost, low, high);
    linear_column(assembly->programme, column)->place = place;
    return column;
}

static void add_rows(const Assembly *assembly)
{
    const Layout *layout = assembly->layout;
    const GArray *holds = layout->problem->holds;
    for (guint g = GAUGE_GROWING; g < holds->len; g++)
        add_gauge_row(assembly, g_array_index(holds, Hold, g), g_array_index(layout->gauge_places, Place, g));
    for (int n = 0; n < layout_node_count(layout); n++) {
        const Node *node = layout_node(layout, n);
        assembly->nodes[n] = (NodeIndex){-1, -1, -1, {-1, -1}};
        if (node->hold == HOLD_NONE || node->on_border)
            continue;
        assembly->nodes[n].probe_row = add_gauge_row(assembly, node->hold, node->row_places[2]);
        const Receiver probe =
            receiver_point(assembly->nodes[n].probe_row + 1, node->at, (Moments){1, node->at});
        g_array_append_val(assembly->receivers, probe);
    }
    for (int n = 0; n < layout_node_count(layout); n++) {
        assembly->nodes[n].row = add_gauge_row(assembly, HOLD_FIRM, layout_node(layout, n)->row_places[0]);
        add_gauge_row(assembly, HOLD_FIRM, layout_node(layout, n)->row_places[1]);
    }
}

/* Three rows follow from the others, and rounding could make them contradict. */
static void release_dependent_rows(const Assembly *assembly)
{
    const Layout *layout = assembly->layout;
    const Point run = problem_rail(layout->problem, 0)->direction;
    const int rows[] = {assembly->nodes[0].row, assembly->nodes[0].row + 1,
                        assembly->nodes[1].row + (fabs(run.y) > fabs(run.x))};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++)
        *linear_row(assembly->programme, rows[k]) =
            (LinearVariable){.low = -INFINITY, .high = INFINITY, .place = BASIS_BASIC};
}

static void add_move_columns(const Assembly *assembly, int n)
{
    const Layout *layout = assembly->layout;
    const Node *node = layout_node(layout, n);
    Point directions[2];
    const double cost = assembly->terms.move_cost * objective_size(layout);
    for (int k = 0; k < layout_freedoms(layout, node, directions); k++)
        if (node->reach[k] > 0) {
            assembly->nodes[n].moves[k] =
                add_column(assembly, cost, 0, node->reach[k], node->move_places[k][0]);
            add_column(assembly, cost, 0, node->reach[k], node->move_places[k][1]);
        }
}

static void add_node_columns(const Assembly *assembly)
{
    for (int n = 0; n < layout_node_count(assembly->layout); n++) {
        const Node *node = layout_node(assembly->layout, n);
        if (node->on_border && node->hold != HOLD_FIRM) {
            assembly->nodes[n].deflection = add_column(
                assembly, 0, -INFINITY, node->hold == HOLD_LIFTS ? 0 : INFINITY, node->deflection_place);
            linear_column(assembly->programme, assembly->nodes[n].deflection)->value = node->deflection;
        }
    }
}

static void cast_shadow(const Assembly *assembly, Segment segment)
{
    const Shadow shadow = shadow_of(segment.start, segment.end);
    GArray *shaded = assembly->shaded;
    g_array_set_size(shaded, 0);
    for (guint i = 0; i < assembly->receivers->len; i++) {
        const Receiver *receiver = &g_array_index(assembly->receivers, Receiver, i);
        if (!shadow_may_reach(&shadow, receiver))
            continue;
        const Shaded part = {receiver->gauge, shadow_moments(&shadow, receiver)};
        Shaded *last = shaded->len > 0 ? &g_array_index(shaded, Shaded, shaded->len - 1) : NULL;
        if (last && last->gauge == part.gauge)
            last->moments = (Moments){last->moments.total + part.moments.total,
                                      point_add(last->moments.first, part.moments.first)};
        else
            g_array_append_val(shaded, part);
    }
}

static Plane plane_through(Point point, double deflection, Point slope)
{
    return (Plane){slope, deflection - point_dot(slope, point)};
}

/* Enters that a unit of the column adds `scale` × `fold` to the fold of the line in hand. */
static void add_fold(const Assembly *assembly, const Line *line, int column, Plane fold, double scale)
{
    LinearProgramme *programme = assembly->programme;
    const Point slope = point_scale(fold.slope, scale);
    linear_add_entry(programme, assembly->nodes[line->start].row, column, slope.x);
    linear_add_entry(programme, assembly->nodes[line->start].row + 1, column, slope.y);
    linear_add_entry(programme, assembly->nodes[line->end].row, column, -slope.x);
    linear_add_entry(programme, assembly->nodes[line->end].row + 1, column, -slope.y);
    for (guint i = 0; i < assembly->shaded->len; i++) {
        const Shaded *shaded = &g_array_index(assembly->shaded, Shaded, i);
        const double integral = scale * plane_integral(fold, shaded->moments);
        if (shaded->gauge == GAUGE_FIXED)
            linear_column(programme, column)->cost -= integral;
        else if (fabs(integral) > 1e-11)
            linear_add_entry(programme, shaded->gauge - 1, column, integral);
    }
}

static double line_cost(const Assembly *assembly, const Line *line, Segment segment, Face face)
{
    if (line->fixity == 0)
        return 0;
    const Problem *problem = assembly->layout->problem;
    return line->fixity * problem_resistance(problem, segment.start, segment.end, line->on_border).of[face] +
           LEAST_CAPACITY * point_distance(segment.start, segment.end);
}

/* A fixed charge is concave in the rotation; this is the tangent of a logarithm that stands for it. */
static double line_surcharge(const Assembly *assembly, const Line *line)
{
    if (line->on_border || assembly->terms.line_charge == 0)
        return 0;
    const double size = objective_size(assembly->layout);
    const double length = layout_length(assembly->layout, line);
    return assembly->terms.line_charge * size * length /
           (fabs(line->rotation) * length + FAINT_TURNING * size);
}

/* Moves gain in proportion to the present rotations. If those could vanish in the same step, the
 * programme would reap the gains of one mechanism with another. */
static double least_rotation(const Assembly *assembly, const Line *line, double rotation)
{
    if (!assembly->terms.steady || line->on_border)
        return 0;
    const Layout *layout = assembly->layout;
    return fmax(0, KEPT_ROTATION * rotation -
                       FREE_TURNING * objective_size(layout) / layout_length(layout, line));
}

static void add_rotation(const Assembly *assembly, int index, Segment segment)
{
    const Line *line = layout_line(assembly->layout, index);
    const Plane fold =
        plane_through(segment.start, 0, point_left(direction_between(segment.end, segment.start)));
    const bool is_free = line->fixity == 0;
    for (Face face = FACE_BOTTOM; face <= FACE_TOP; face++) {
        assembly->lines[index].columns[face] = -1;
        if (is_free ? face == FACE_TOP : !line->offered[face])
            continue;
        const double sense = face == FACE_BOTTOM ? 1 : -1;
        const double cost = line_cost(assembly, line, segment, face) + line_surcharge(assembly, line);
        const double low = is_free ? -INFINITY : least_rotation(assembly, line, sense * line->rotation);
        const int column = add_column(assembly, cost, low, INFINITY, line->places[face]);
        linear_column(assembly->programme, column)->value =
            is_free ? line->rotation : fmax(sense * line->rotation, 0);
        assembly->lines[index].columns[face] = column;
        add_fold(assembly, line, column, fold, sense);
    }
}

/* The fold of a border line whose one end deflects by 1. */
static Plane deflection_fold(Point end, Point other)
{
    const Point run = point_subtract(end, other);
    return plane_through(other, 0, point_scale(run, 1 / point_dot(run, run)));
}

/* The rates of a line's dissipation as one end moves forwards and backwards, with its rotation in
 * proportion to its length. They differ where it follows a zone's border. */
static void dissipation_rates(const Assembly *assembly, const Line *line, bool at_start, Point step,
                              double rates[2])
{
    const Segment segment = layout_segment(assembly->layout, line);
    const Face face = line->rotation > 0 ? FACE_BOTTOM : FACE_TOP;
    const double length = point_distance(segment.start, segment.end);
    const double now = line_cost(assembly, line, segment, face);
    for (int way = 0; way < 2; way++) {
        Segment moved = segment;
        Point *end = at_start ? &moved.start : &moved.end;
        *end = way == 0 ? point_add(*end, step) : point_subtract(*end, step);
        const double then =
            line_cost(assembly, line, moved, face) * point_distance(moved.start, moved.end) / length;
        rates[way] = fabs(line->rotation) * (then - now) / hypot(step.x, step.y);
    }
    const double concavity = fmin(rates[0] + rates[1], 0) / 2;
    rates[0] -= concavity;
    rates[1] -= concavity;
}

static void add_end_moves(const Assembly *assembly, const Line *line, bool at_start)
{
    const int n = at_start ? line->start : line->end;
    const Node *node = layout_node(assembly->layout, n);
    const Node *other = layout_node(assembly->layout, at_start ? line->end : line->start);
    const double length = point_distance(node->at, other->at);
    Point directions[2];
    layout_freedoms(assembly->layout, node, directions);
    for (int k = 0; k < 2; k++) {
        const int column = assembly->nodes[n].moves[k];
        if (column < 0)
            continue;
        const Plane swing = plane_through(other->at, 0, point_left(directions[k]));
        const double outwards = point_dot(directions[k], direction_between(other->at, node->at));
        const double sliding =
            line->on_border ? (other->deflection - node->deflection) / length * outwards : 0;
        const double step = fmin(fmax(node->reach[k] / 50, 1e-6), length / 4);
        double rates[2];
        dissipation_rates(assembly, line, at_start, point_scale(directions[k], step), rates);
        for (int way = 0; way < 2; way++) {
            const double sense = way == 0 ? 1 : -1;
            linear_column(assembly->programme, column + way)->cost += rates[way];
            add_fold(assembly, line, column + way, swing,
                     sense * (at_start ? 1 : -1) * line->rotation / length);
            if (sliding != 0)
                add_fold(assembly, line, column + way, deflection_fold(node->at, other->at), sense * sliding);
        }
    }
}

static void add_line(const Assembly *assembly, int index)
{
    const Line *line = layout_line(assembly->layout, index);
    const Segment segment = layout_segment(assembly->layout, line);
    cast_shadow(assembly, segment);
    add_rotation(assembly, index, segment);
    if (line->on_border && assembly->nodes[line->start].deflection >= 0)
        add_fold(assembly, line, assembly->nodes[line->start].deflection,
                 deflection_fold(segment.start, segment.end), 1);
    if (line->on_border && assembly->nodes[line->end].deflection >= 0)
        add_fold(assembly, line, assembly->nodes[line->end].deflection,
                 deflection_fold(segment.end, segment.start), 1);
    if (line->on_border || line_yields(line)) {
        add_end_moves(assembly, line, true);
        add_end_moves(assembly, line, false);
    }
}

/* A node that slides along a wall takes its probe with it. */
static void add_probe_moves(const Assembly *assembly)
{
    for (int n = 0; n < layout_node_count(assembly->layout); n++) {
        const NodeIndex *index = &assembly->nodes[n];
        if (index->probe_row < 0 || index->moves[0] < 0)
            continue;
        const Node *node = layout_node(assembly->layout, n);
        const double rate = point_dot(layout_plane_at(assembly->layout, node->at).slope,
                                      problem_rail(assembly->layout->problem, node->rail)->direction);
        linear_add_entry(assembly->programme, index->probe_row, index->moves[0], rate);
        linear_add_entry(assembly->programme, index->probe_row, index->moves[0] + 1, -rate);
    }
}

/* Lets each row keep, at a high cost, what the present mechanism leaves unmet; so there is always a
 * solution. Returns the largest such misfit. */
static double allow_misfits(const Assembly *assembly)
{
    LinearProgramme *programme = assembly->programme;
    for (guint k = 0; k < programme->entries->len; k++) {
        const LinearEntry *entry = &g_array_index(programme->entries, LinearEntry, k);
        linear_row(programme, entry->row)->value +=
            entry->value * linear_column(programme, entry->column)->value;
    }
    const double cost =
        assembly->terms.steady ? fmin(MISFIT_COST, 20 * objective_size(assembly->layout)) : MISFIT_COST;
    double largest = 0;
    for (int i = 0; i < (int)programme->rows->len; i++) {
        const LinearVariable *row = linear_row(programme, i);
        const double misfit = CLAMP(row->value, row->low, row->high) - row->value;
        largest = fmax(largest, fabs(misfit));
        if (fabs(misfit) > 1e-10) {
            linear_add_entry(programme, i, linear_add_column(programme, cost, 0, fabs(misfit)),
                             copysign(1, misfit));
        }
    }
    return largest;
}

static void read_node(const Assembly *assembly, int n)
{
    const LinearProgramme *programme = assembly->programme;
    const NodeIndex *index = &assembly->nodes[n];
    Node *node = layout_node(assembly->layout, n);
    node->price =
        (Point){linear_row(programme, index->row)->dual, linear_row(programme, index->row + 1)->dual};
    if (index->probe_row >= 0)
        node->row_places[2] = linear_row(programme, index->probe_row)->place;
    node->deflection = index->deflection >= 0 ? linear_column(programme, index->deflection)->value : 0;
    if (index->deflection >= 0)
        node->deflection_place = linear_column(programme, index->deflection)->place;
    for (int k = 0; k < 2; k++) {
        node->row_places[k] = linear_row(programme, index->row + k)->place;
        node->move[k] = 0;
        for (int way = 0; way < 2 && index->moves[k] >= 0; way++) {
            const LinearVariable *column = linear_column(programme, index->moves[k] + way);
            node->move[k] += way == 0 ? column->value : -column->value;
            node->move_places[k][way] = column->place;
        }
    }
}

static void read_line(const Assembly *assembly, int index)
{
    Line *line = layout_line(assembly->layout, index);
    line->rotation = 0;
    line->reserve = INFINITY;
    for (Face face = FACE_BOTTOM; face <= FACE_TOP; face++) {
        if (assembly->lines[index].columns[face] < 0)
            continue;
        const LinearVariable *column =
            linear_column(assembly->programme, assembly->lines[index].columns[face]);
        line->rotation += face == FACE_BOTTOM ? column->value : -column->value;
        line->reserve = fmin(line->reserve, column->dual / layout_length(assembly->layout, line));
        line->places[face] = column->place;
    }
}

static void read_solution(const Assembly *assembly)
{
    Layout *layout = assembly->layout;
    const LinearProgramme *programme = assembly->programme;
    layout->objective = programme->objective;
    for (int n = 0; n < layout_node_count(layout); n++)
        read_node(assembly, n);
    for (int i = 0; i < layout_line_count(layout); i++)
        read_line(assembly, i);
    for (int g = GAUGE_GROWING; g < (int)layout->gauge_places->len; g++)
        g_array_index(layout->gauge_places, Place, g) = linear_row(programme, g - 1)->place;
    g_array_set_size(layout->prices, 0);
    for (guint i = 0; i < assembly->receivers->len; i++) {
        Receiver price = g_array_index(assembly->receivers, Receiver, i);
        const double dual = price.gauge == GAUGE_FIXED ? 1 : linear_row(programme, price.gauge - 1)->dual;
        price.weight = (Moments){price.weight.total * dual, point_scale(price.weight.first, dual)};
        if (dual != 0)
            g_array_append_val(layout->prices, price);
    }
}

LinearOutcome layout_solve(Layout *layout, LayoutTerms terms)
{
    g_autoptr(LinearProgramme) programme = linear_new();
    g_autofree NodeIndex *nodes = g_new0(NodeIndex, layout_node_count(layout));
    g_autofree LineIndex *lines = g_new0(LineIndex, layout_line_count(layout));
    g_autoptr(GArray) receivers = g_array_copy(layout->problem->receivers);
    g_autoptr(GArray) shaded = g_array_new(FALSE, FALSE, sizeof(Shaded));
    const Assembly assembly = {layout, terms, programme, nodes, lines, receivers, shaded};
    add_rows(&assembly);
    release_dependent_rows(&assembly);
    add_node_columns(&assembly);
    for (int n = 0; terms.moves && n < layout_node_count(layout); n++)
        add_move_columns(&assembly, n);
    for (int i = 0; i < layout_line_count(layout); i++)
        add_line(&assembly, i);
    add_probe_moves(&assembly);
    layout->misfit = terms.moves ? allow_misfits(&assembly) : 0;
    const LinearOutcome outcome = linear_solve(programme, LINEAR_PRIMAL, layout->problem->stop.cancellable);
    layout->problem->effort +=
        (30.0 + programme->pivots) * (programme->entries->len + 30.0 * programme->rows->len);
    if (outcome == LINEAR_OPTIMAL)
        read_solution(&assembly);
    return outcome;
}
