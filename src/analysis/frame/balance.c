#include "analysis/frame/balance.h"

#include "analysis/frame/assembly.h"

#define MEMBER_COLUMNS 3 /* N and the two end moments, in the order of Strain */
#define NO_ROW (-1)
#define BINDING 1e-8
#define CLUSTER 24 /* how many times shorter the new intervals beside a peak are */

/* An interval of a stretch whose moment is limited; a single section if `from` is `to`. */
typedef struct {
    int member, stretch;
    double from, to;
    int rows[2];   /* against the negative and the positive limit; they may be one row */
    bool binds[2]; /* in the last basis */
} Watch;

struct Balance {
    Forces *fixed, *growing;
    GArray *watches; /* by member and distance */
    int *numbers;    /* of the nodes' equations */
    int equation_count;
    BasisPlace *column_places, *equation_places;
    int first_column, first_row;
};

double mean_member_length(const Skeleton *skeleton)
{
    double sum = 0;
    for (int m = 0; m < skeleton->beam_count; m++)
        sum += skeleton->beams[m].length;
    return sum / skeleton->beam_count;
}

Balance *balance_new(void)
{
    return g_new0(Balance, 1);
}

void balance_free(Balance *balance)
{
    g_clear_pointer(&balance->fixed, forces_free);
    g_clear_pointer(&balance->growing, forces_free);
    g_clear_pointer(&balance->watches, g_array_unref);
    g_free(balance->numbers);
    g_free(balance->column_places);
    g_free(balance->equation_places);
    g_free(balance);
}

static void watch_member(Balance *balance, int member)
{
    const Forces *loads = balance->fixed;
    const Beam *beam = &loads->skeleton->beams[member];
    for (int i = loads->first[member]; i < loads->first[member + 1]; i++) {
        const BeamStretch *stretch = &loads->stretches[i];
        const double start = stretch->start, middle = start + stretch->length / 2;
        const double places[][2] = {
            {start, start}, {start, middle}, {middle, start + stretch->length}, {beam->length, beam->length}};
        const bool wanted[] = {start > 0 || !beam->hinged[0], stretch->loaded, stretch->loaded,
                               i + 1 == loads->first[member + 1] && !beam->hinged[1]};
        for (gsize k = 0; k < G_N_ELEMENTS(wanted); k++)
            if (wanted[k])
                g_array_append_vals(
                    balance->watches,
                    &(Watch){.member = member, .stretch = i, .from = places[k][0], .to = places[k][1]}, 1);
    }
}

void balance_set_loads(Balance *balance, Forces *fixed, Forces *growing)
{
    g_clear_pointer(&balance->fixed, forces_free);
    g_clear_pointer(&balance->growing, forces_free);
    balance->fixed = fixed;
    balance->growing = growing;
    if (balance->watches)
        return;
    const Skeleton *skeleton = fixed->skeleton;
    balance->watches = g_array_new(FALSE, FALSE, sizeof(Watch));
    for (int m = 0; m < skeleton->beam_count; m++)
        watch_member(balance, m);
    balance->numbers = number_unknowns(skeleton, &balance->equation_count);
    balance->equation_places = g_new0(BasisPlace, balance->equation_count + 1);
    balance->column_places = g_new0(BasisPlace, skeleton->beam_count * MEMBER_COLUMNS);
    for (int i = 0; i < skeleton->beam_count * MEMBER_COLUMNS; i++)
        balance->column_places[i] = BASIS_BASIC;
}

static int column_of(const Balance *balance, int member, Strain strain)
{
    return balance->first_column + member * MEMBER_COLUMNS + (int)strain;
}

/* Of a node's equation. */
static double unit_of(const PlasticProgramme *programme, int freedom)
{
    return freedom % FREEDOMS == FREEDOM_ROTATION ? programme->moment : programme->moment / programme->length;
}

static void add_equations(Balance *balance, const PlasticProgramme *programme)
{
    g_autofree double *fixed = forces_reactions(balance->fixed);
    g_autofree double *growing = forces_reactions(balance->growing);
    balance->first_row = (int)programme->linear->rows->len;
    for (int i = 0; i < balance->fixed->skeleton->node_count * FREEDOMS; i++) {
        if (balance->numbers[i] == NO_UNKNOWN)
            continue;
        const double unit = unit_of(programme, i);
        const int row = linear_add_row(programme->linear, -fixed[i] / unit, -fixed[i] / unit);
        linear_row(programme->linear, row)->place = balance->equation_places[balance->numbers[i]];
        if (programme->factor_column >= 0)
            linear_add_entry(programme->linear, row, programme->factor_column,
                             growing[i] * programme->factor / unit);
    }
}

static void add_member(const Balance *balance, const PlasticProgramme *programme, int member)
{
    const Beam *beam = &balance->fixed->skeleton->beams[member];
    const Element element = element_of_beam(beam, balance->numbers);
    for (Strain strain = 0; strain < MEMBER_COLUMNS; strain++) {
        const bool normal = strain == STRAIN_STRETCH;
        const double limit = !normal && beam->hinged[strain == STRAIN_END] ? 0 : INFINITY;
        const double unit = unit_of(programme, normal ? FREEDOM_X : FREEDOM_ROTATION);
        const int column = linear_add_column(programme->linear, 0, -limit, limit);
        linear_column(programme->linear, column)->place =
            limit == 0 ? BASIS_AT_LOW : balance->column_places[column - balance->first_column];
        for (int i = 0; i < ELEMENT_UNKNOWNS; i++)
            if (element.unknowns[i] != NO_UNKNOWN && element.strains[strain][i] != 0)
                linear_add_entry(programme->linear, balance->first_row + element.unknowns[i], column,
                                 element.strains[strain][i] * unit / unit_of(programme, i));
    }
}

static double middle_of(const Watch *watch)
{
    return (watch->from + watch->to) / 2;
}

static double control_value(const Forces *loads, const Watch *watch)
{
    const BeamStretch *stretch = &loads->stretches[watch->stretch];
    return stretch_force(stretch, FORCE_MOMENT, middle_of(watch)) -
           stretch->line_load.y * pow(watch->to - watch->from, 2) / 8;
}

/* The column of the end moment that a watch is on, or -1. */
static int end_column(const Balance *balance, const Watch *watch)
{
    if (watch->to == 0)
        return column_of(balance, watch->member, STRAIN_START);
    const bool at_end = watch->from == balance->fixed->skeleton->beams[watch->member].length;
    return at_end ? column_of(balance, watch->member, STRAIN_END) : -1;
}

/* Limits the moment, less the part that the columns leave out, to between `low` and `high`. */
static int add_moment_row(const Balance *balance, const PlasticProgramme *programme, const Watch *watch,
                          double low, double high)
{
    const bool at_end = end_column(balance, watch) >= 0;
    const double share = middle_of(watch) / balance->fixed->skeleton->beams[watch->member].length;
    const double fixed = at_end ? 0 : control_value(balance->fixed, watch);
    const int row = linear_add_row(programme->linear, (low - fixed) / programme->moment,
                                   (high - fixed) / programme->moment);
    linear_add_entry(programme->linear, row, column_of(balance, watch->member, STRAIN_START), 1 - share);
    linear_add_entry(programme->linear, row, column_of(balance, watch->member, STRAIN_END), share);
    if (programme->factor_column >= 0 && !at_end)
        linear_add_entry(programme->linear, row, programme->factor_column,
                         control_value(balance->growing, watch) * programme->factor / programme->moment);
    return row;
}

static void add_given_watch(const Balance *balance, const PlasticProgramme *programme, Watch *watch,
                            double limit)
{
    const BasisPlace place = watch->binds[1] ? BASIS_AT_HIGH : watch->binds[0] ? BASIS_AT_LOW : BASIS_BASIC;
    const int column = end_column(balance, watch);
    if (column < 0) {
        watch->rows[0] = watch->rows[1] = add_moment_row(balance, programme, watch, -limit, limit);
        linear_row(programme->linear, watch->rows[0])->place = place;
        return;
    }
    LinearVariable *moment = linear_column(programme->linear, column);
    moment->high = limit / programme->moment;
    moment->low = -moment->high;
    moment->place = place;
}

static void add_watch(const Balance *balance, const PlasticProgramme *programme, Watch *watch)
{
    const Beam *beam = &balance->fixed->skeleton->beams[watch->member];
    const double shares[2] = {1 - middle_of(watch) / beam->length, middle_of(watch) / beam->length};
    int columns[2];
    double given = 0;
    for (int end = 0; end < 2; end++) {
        columns[end] = programme->section_columns ? programme->section_columns[beam->sections[end]] : -1;
        given += columns[end] < 0 ? shares[end] * beam->plastic[end] : 0;
    }
    watch->rows[0] = watch->rows[1] = NO_ROW;
    if (columns[0] < 0 && columns[1] < 0) {
        add_given_watch(balance, programme, watch, given);
        return;
    }
    /* With the load known, a parabola can pass its ends on one side only. */
    const double bulge = -balance->fixed->stretches[watch->stretch].line_load.y;
    for (int side = 0; side < 2; side++) {
        const double sense = side == 0 ? -1 : 1;
        if (watch->to > watch->from && sense * bulge <= 0)
            continue;
        const int row = add_moment_row(balance, programme, watch, side == 0 ? -given : -INFINITY,
                                       side == 0 ? INFINITY : given);
        for (int end = 0; end < 2; end++)
            if (columns[end] >= 0)
                linear_add_entry(programme->linear, row, columns[end], -sense * shares[end]);
        if (watch->binds[side])
            linear_row(programme->linear, row)->place = side == 0 ? BASIS_AT_LOW : BASIS_AT_HIGH;
        watch->rows[side] = row;
    }
}

void balance_add(Balance *balance, const PlasticProgramme *programme)
{
    add_equations(balance, programme);
    balance->first_column = (int)programme->linear->columns->len;
    for (int m = 0; m < balance->fixed->skeleton->beam_count; m++)
        add_member(balance, programme, m);
    for (guint i = 0; i < balance->watches->len; i++)
        add_watch(balance, programme, &g_array_index(balance->watches, Watch, i));
}

static EndForces ends_of(const Balance *balance, const PlasticProgramme *programme, int member)
{
    const LinearVariable *columns = linear_column(programme->linear, column_of(balance, member, 0));
    return (EndForces){
        columns[STRAIN_STRETCH].value * unit_of(programme, FREEDOM_X),
        {columns[STRAIN_START].value * programme->moment, columns[STRAIN_END].value * programme->moment}};
}

EndForces *balance_ends(const Balance *balance, const PlasticProgramme *programme)
{
    EndForces *ends = g_new0(EndForces, balance->fixed->skeleton->beam_count);
    for (int m = 0; m < balance->fixed->skeleton->beam_count; m++)
        ends[m] = ends_of(balance, programme, m);
    return ends;
}

static double factor_of(const PlasticProgramme *programme)
{
    return programme->factor_column < 0
               ? 0
               : linear_column(programme->linear, programme->factor_column)->value * programme->factor;
}

static double line_load_at(const Balance *balance, const PlasticProgramme *programme, const Watch *watch)
{
    return balance->fixed->stretches[watch->stretch].line_load.y +
           factor_of(programme) * balance->growing->stretches[watch->stretch].line_load.y;
}

/* Where the solution's parabola comes nearest to the plastic moment, within the watch. */
static double peak_of(const Balance *balance, const PlasticProgramme *programme, const Watch *watch)
{
    const Beam *beam = &balance->fixed->skeleton->beams[watch->member];
    const EndForces ends = ends_of(balance, programme, watch->member);
    const double load = line_load_at(balance, programme, watch);
    double limits[2];
    for (int end = 0; end < 2; end++) {
        const int column = programme->section_columns ? programme->section_columns[beam->sections[end]] : -1;
        limits[end] = column < 0 ? beam->plastic[end]
                                 : linear_column(programme->linear, column)->value * programme->moment;
    }
    const double slope =
        (ends.moments[1] - ends.moments[0] + copysign(1, load) * (limits[1] - limits[0])) / beam->length +
        stretch_force(&balance->fixed->stretches[watch->stretch], FORCE_SHEAR, watch->from) +
        factor_of(programme) *
            stretch_force(&balance->growing->stretches[watch->stretch], FORCE_SHEAR, watch->from);
    return load == 0 ? middle_of(watch) : CLAMP(watch->from - slope / load, watch->from, watch->to);
}

static double rotation_of(const PlasticProgramme *programme, const Watch *watch)
{
    double rotation = 0;
    for (int side = 0; side < (watch->rows[0] == watch->rows[1] ? 1 : 2); side++)
        if (watch->rows[side] != NO_ROW)
            rotation -= linear_row(programme->linear, watch->rows[side])->dual;
    return rotation;
}

/* Two intervals that share a peak make one hinge, at their weighted middle or else at the peak. */
static GArray *inner_hinges(const Balance *balance, const PlasticProgramme *programme, bool at_peaks)
{
    GArray *hinges = g_array_new(FALSE, FALSE, sizeof(PlasticHinge));
    const Watch *last = NULL;
    for (guint i = 0; i < balance->watches->len; i++) {
        const Watch *watch = &g_array_index(balance->watches, Watch, i);
        const double rotation = rotation_of(programme, watch);
        if (rotation == 0 || end_column(balance, watch) >= 0)
            continue;
        const double at = at_peaks ? peak_of(balance, programme, watch) : middle_of(watch);
        PlasticHinge *hinge = last ? &g_array_index(hinges, PlasticHinge, hinges->len - 1) : NULL;
        if (hinge && last->stretch == watch->stretch && last->to == watch->from &&
            hinge->rotation * rotation > 0) {
            hinge->rotation += rotation;
            hinge->at += (at - hinge->at) * rotation / hinge->rotation;
        } else {
            g_array_append_vals(hinges,
                                &(PlasticHinge){.member = watch->member, .at = at, .rotation = rotation}, 1);
        }
        last = watch;
    }
    return hinges;
}

HingeMechanism *balance_mechanism(const Balance *balance, const PlasticProgramme *programme)
{
    const int count = balance->fixed->skeleton->node_count * FREEDOMS;
    g_autofree double *movements = g_new0(double, count);
    for (int i = 0; i < count; i++)
        if (balance->numbers[i] != NO_UNKNOWN)
            movements[i] = linear_row(programme->linear, balance->first_row + balance->numbers[i])->dual *
                           programme->moment / unit_of(programme, i);
    HingeMechanism *best = NULL;
    for (int at_peaks = 0; at_peaks < 2; at_peaks++) {
        g_autoptr(GArray) inner = inner_hinges(balance, programme, at_peaks);
        g_autoptr(HingeMechanism) mechanism =
            hinge_mechanism_new(balance->fixed, balance->growing, movements, inner);
        if (mechanism && (!best || (hinge_mechanism_factor(mechanism) < hinge_mechanism_factor(best) &&
                                    mechanism->hinges->len <= best->hinges->len))) {
            g_clear_pointer(&best, hinge_mechanism_free);
            best = g_steal_pointer(&mechanism);
        }
    }
    return best;
}

static void remember_basis(Balance *balance, const PlasticProgramme *programme)
{
    for (int i = 0; i < balance->equation_count; i++)
        balance->equation_places[i] = linear_row(programme->linear, balance->first_row + i)->place;
    for (int i = 0; i < balance->fixed->skeleton->beam_count * MEMBER_COLUMNS; i++)
        balance->column_places[i] = linear_column(programme->linear, balance->first_column + i)->place;
    for (guint i = 0; i < balance->watches->len; i++) {
        Watch *watch = &g_array_index(balance->watches, Watch, i);
        const int column =
            watch->rows[0] == NO_ROW && watch->rows[1] == NO_ROW ? end_column(balance, watch) : -1;
        for (int side = 0; side < 2; side++) {
            const LinearVariable *variable = column >= 0 ? linear_column(programme->linear, column)
                                             : watch->rows[side] != NO_ROW
                                                 ? linear_row(programme->linear, watch->rows[side])
                                                 : NULL;
            watch->binds[side] = variable && variable->place == (side == 0 ? BASIS_AT_LOW : BASIS_AT_HIGH);
        }
    }
}

static bool is_too_cautious(const Balance *balance, const PlasticProgramme *programme, const Watch *watch,
                            double tolerance)
{
    const double load = line_load_at(balance, programme, watch);
    const double whole = balance->fixed->stretches[watch->stretch].length;
    /* No plastic moment below q l² / 16 could carry the stretch. */
    if (load == 0 || 2 * pow((watch->to - watch->from) / whole, 2) <= tolerance ||
        watch->rows[load < 0] == NO_ROW)
        return false;
    const LinearVariable *row = linear_row(programme->linear, watch->rows[load < 0]);
    const double limit = load < 0 ? row->high : row->low;
    return fabs(row->value - limit) <= BINDING * (1 + fabs(limit));
}

/* At the peak, closely on both sides of it, and in the middle in case it wanders. */
static void split(GArray *watches, const Watch *watch, double peak)
{
    const double step = (watch->to - watch->from) / CLUSTER;
    const double middle = middle_of(watch);
    const double cuts[] = {fmin(middle, peak - step), peak - step, peak, peak + step,
                           fmax(middle, peak + step), watch->to};
    Watch piece = *watch;
    bool inherited = false;
    for (gsize i = 0; i < G_N_ELEMENTS(cuts); i++) {
        piece.to = cuts[i];
        if (i + 1 < G_N_ELEMENTS(cuts) &&
            (piece.to < piece.from + step / 100 || piece.to > watch->to - step / 100))
            continue;
        const bool heir = !inherited && piece.to >= peak;
        for (int side = 0; side < 2; side++)
            piece.binds[side] = heir && watch->binds[side];
        inherited |= heir;
        g_array_append_val(watches, piece);
        piece.from = piece.to;
    }
}

bool balance_refine(Balance *balance, const PlasticProgramme *programme, double tolerance)
{
    remember_basis(balance, programme);
    g_autoptr(GArray) finer = g_array_new(FALSE, FALSE, sizeof(Watch));
    bool matters = false;
    for (guint i = 0; i < balance->watches->len; i++) {
        const Watch *watch = &g_array_index(balance->watches, Watch, i);
        if (is_too_cautious(balance, programme, watch, tolerance)) {
            matters |= fabs(rotation_of(programme, watch)) > 1e-11;
            split(finer, watch, peak_of(balance, programme, watch));
        } else {
            g_array_append_vals(finer, watch, 1);
        }
    }
    if (matters) {
        g_array_unref(balance->watches);
        balance->watches = g_steal_pointer(&finer);
    }
    return matters;
}
