#include "analysis/elastic/strain_system.h"

#include "numeric/cholesky.h"
#include "numeric/vector.h"

/* Shares of the load that may be out of balance: aimed for, and accepted. */
#define WELL_BALANCED 2e-8
#define BALANCED 3e-7
#define MOST_STEPS 250
/* A longer step than this many corrections is along a mechanism. */
#define LONGEST_STEP 1e13
/* Slivers make pivots vanish in rounding. The diagonal is then raised by this share, and the conjugate
 * gradients make up for it. */
#define SHIFT 1e-13
/* A support that has let go leaves this share of its diagonal, so that a slab left loose falls back onto
 * it. Like the shift, it is only in the factor. */
#define TETHER 1e-12
/* Of the load or the largest movement: by less than this, a grip is not changed. */
#define NEGLIGIBLE 1e-10
/* Grips that have changed this often may be in a cycle, and then change one at a time (Murty's rule). */
#define FREE_CHANGES 6

typedef struct {
    int count, spring_count;
    guint first_member, first_spring, first_weight;
    gsize first_place;
} Block;

struct StrainMatrix {
    GArray *blocks, *members, *weights;
    gsize place_count;
    int widest;
    int *column_starts, *rows; /* the lower triangle; each column begins with its diagonal */
    int *places;               /* in it, of each block's own lower triangle */
    double *entries;
    bool shifted;
    Cholesky *cholesky;
};

StrainSystem *strain_system_new(int unknown_count)
{
    StrainSystem *self = g_new(StrainSystem, 1);
    *self = (StrainSystem){
        .unknown_count = unknown_count,
        .unknowns = g_new0(Unknown, unknown_count),
        .stiffnesses = g_array_new(FALSE, FALSE, sizeof(double)),
        .strains = g_array_new(FALSE, TRUE, sizeof(double)),
        .matrix = g_new0(StrainMatrix, 1),
    };
    self->matrix->blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    self->matrix->members = g_array_new(FALSE, FALSE, sizeof(int));
    self->matrix->weights = g_array_new(FALSE, FALSE, sizeof(double));
    return self;
}

void strain_system_free(StrainSystem *system)
{
    StrainMatrix *matrix = system->matrix;
    GArray *const arrays[] = {matrix->blocks, matrix->members, matrix->weights, system->stiffnesses,
                              system->strains};
    for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_array_unref(arrays[i]);
    g_clear_pointer(&matrix->cholesky, cholesky_free);
    g_free(matrix->column_starts);
    g_free(matrix->rows);
    g_free(matrix->places);
    g_free(matrix->entries);
    g_free(matrix);
    g_free(system->unknowns);
    g_free(system);
}

static gsize lower_index(gsize row, gsize column)
{
    return row * (row + 1) / 2 + column;
}

void strain_system_add(StrainSystem *system, int count, const int *unknowns, int spring_count,
                       const double *weights, double stiffness)
{
    StrainMatrix *matrix = system->matrix;
    const Block block = {count,
                         spring_count,
                         matrix->members->len,
                         system->stiffnesses->len,
                         matrix->weights->len,
                         matrix->place_count};
    g_array_append_val(matrix->blocks, block);
    g_array_append_vals(matrix->members, unknowns, count);
    g_array_append_vals(matrix->weights, weights, count * spring_count);
    for (int s = 0; s < spring_count; s++)
        g_array_append_val(system->stiffnesses, stiffness);
    matrix->place_count += lower_index(count, 0);
    matrix->widest = MAX(matrix->widest, count);
}

static const Block *block_at(const StrainMatrix *matrix, guint index)
{
    return &g_array_index(matrix->blocks, Block, index);
}

static const int *members_of(const StrainMatrix *matrix, const Block *block)
{
    return &g_array_index(matrix->members, int, block->first_member);
}

static const double *weights_of(const StrainMatrix *matrix, const Block *block, int spring)
{
    return &g_array_index(matrix->weights, double, block->first_weight + spring * block->count);
}

/* One unknown's place in one block, chained to its place in the next. */
typedef struct {
    int block, next;
} Membership;

static Membership *chain_memberships(const StrainMatrix *matrix, int size, int *firsts)
{
    Membership *chain = g_new0(Membership, matrix->members->len + 1);
    for (int u = 0; u < size; u++)
        firsts[u] = -1;
    for (guint b = 0; b < matrix->blocks->len; b++) {
        const Block *block = block_at(matrix, b);
        for (int i = 0; i < block->count; i++) {
            int *first = &firsts[members_of(matrix, block)[i]];
            chain[block->first_member + i] = (Membership){(int)b, *first};
            *first = (int)block->first_member + i;
        }
    }
    return chain;
}

static bool find_pattern(StrainMatrix *matrix, int size)
{
    if (matrix->place_count > G_MAXINT / 8)
        return false;
    g_autofree int *firsts = g_new0(int, size + 1);
    g_autofree Membership *chain = chain_memberships(matrix, size, firsts);
    g_autofree int *latest = g_new0(int, size + 1); /* each row's last entry */
    matrix->column_starts = g_new0(int, size + 1);
    matrix->places = g_new(int, matrix->place_count);
    matrix->rows = g_new(int, matrix->place_count + size);
    int count = 0;
    for (int column = 0; column < size; column++) {
        const int start = count;
        latest[column] = count;
        matrix->rows[count++] = column;
        for (int m = firsts[column]; m >= 0; m = chain[m].next) {
            const Block *block = block_at(matrix, chain[m].block);
            const int own = m - (int)block->first_member;
            for (int i = 0; i < block->count; i++) {
                const int row = members_of(matrix, block)[i];
                if (row > column && latest[row] <= start) {
                    latest[row] = count;
                    matrix->rows[count++] = row;
                }
                if (row >= column)
                    matrix->places[block->first_place + lower_index(MAX(i, own), MIN(i, own))] = latest[row];
            }
        }
        matrix->column_starts[column + 1] = count;
    }
    matrix->entries = g_new(double, count);
    matrix->cholesky = cholesky_new(size, matrix->column_starts, matrix->rows);
    return matrix->cholesky != NULL;
}

static void assemble(const StrainSystem *system)
{
    const StrainMatrix *matrix = system->matrix;
    g_autofree double *own = g_new0(double, lower_index(matrix->widest, 0));
    vector_zero(matrix->column_starts[system->unknown_count], matrix->entries);
    for (guint b = 0; b < matrix->blocks->len; b++) {
        const Block *block = block_at(matrix, b);
        const int size = (int)lower_index(block->count, 0);
        vector_zero(size, own);
        for (int s = 0; s < block->spring_count; s++) {
            const double *weights = weights_of(matrix, block, s);
            const double stiffness = g_array_index(system->stiffnesses, double, block->first_spring + s);
            for (int i = 0; i < block->count; i++) {
                if (weights[i] != 0)
                    vector_add(i + 1, own + lower_index(i, 0), stiffness * weights[i], weights);
            }
        }
        for (int e = 0; e < size; e++)
            matrix->entries[matrix->places[block->first_place + e]] += own[e];
    }
}

static void apply_grips(const StrainSystem *system)
{
    const StrainMatrix *matrix = system->matrix;
    for (int column = 0; column < system->unknown_count; column++) {
        const bool held = system->unknowns[column].grip == GRIP_HOLDS;
        const int diagonal = matrix->column_starts[column];
        for (int e = diagonal + 1; e < matrix->column_starts[column + 1]; e++) {
            if (held || system->unknowns[matrix->rows[e]].grip == GRIP_HOLDS)
                matrix->entries[e] = 0;
        }
        if (unknown_is_limited(&system->unknowns[column]))
            matrix->entries[diagonal] *= 1 + TETHER;
        else if (matrix->shifted)
            matrix->entries[diagonal] *= 1 + SHIFT;
    }
}

/* The strains and forces that a movement causes. Returns their work. */
static double respond(const StrainSystem *system, const double *movement, double *strains, double *forces)
{
    const StrainMatrix *matrix = system->matrix;
    g_autofree double *own_moves = g_new0(double, 2 * (gsize)matrix->widest + 1);
    double *own_forces = own_moves + matrix->widest;
    double work = 0;
    vector_zero(system->unknown_count, forces);
    for (guint b = 0; b < matrix->blocks->len; b++) {
        const Block *block = block_at(matrix, b);
        const int *members = members_of(matrix, block);
        for (int i = 0; i < block->count; i++) {
            own_moves[i] = movement[members[i]];
            own_forces[i] = 0;
        }
        for (int s = 0; s < block->spring_count; s++) {
            const guint spring = block->first_spring + s;
            strains[spring] = vector_dot(block->count, weights_of(matrix, block, s), own_moves);
            const double force = strains[spring] * g_array_index(system->stiffnesses, double, spring);
            work += force * strains[spring];
            vector_add(block->count, own_forces, force, weights_of(matrix, block, s));
        }
        for (int i = 0; i < block->count; i++)
            forces[members[i]] += own_forces[i];
    }
    return work;
}

/* Returns the sum of their sizes. */
static double find_unbalanced(const StrainSystem *system, double *forces)
{
    for (int u = 0; u < system->unknown_count; u++) {
        const Unknown *unknown = &system->unknowns[u];
        const double limit = unknown->grip == GRIP_AT_MOST ? unknown->most : unknown->least;
        forces[u] = unknown->grip == GRIP_HOLDS ? 0 : unknown->reaction - limit;
    }
    return vector_sum_of_sizes(system->unknown_count, forces);
}

/* Conjugate gradients, which with a good factor end after one step. Strains and reactions are summed step
 * by step: both would lose their digits if they were taken from the whole movement of a small element. */
static void balance(StrainSystem *system, const Stop *stop)
{
    const int size = system->unknown_count;
    const int spring_count = (int)system->stiffnesses->len;
    g_array_set_size(system->strains, 0);
    g_array_set_size(system->strains, spring_count);
    for (int u = 0; u < size; u++) {
        system->unknowns[u].value = 0;
        system->unknowns[u].reaction = system->unknowns[u].load;
    }
    g_autofree double *left = g_new0(double, 4 * (gsize)size + spring_count);
    double *correction = left + size;
    double *direction = correction + size;
    double *forces = direction + size;
    double *strains = forces + size;
    const double load = find_unbalanced(system, left);
    double unbalanced = load;
    double work = 1;
    for (int step = 0; step < MOST_STEPS && unbalanced > WELL_BALANCED * load && !stop_is_due(stop); step++) {
        vector_copy(size, correction, left);
        cholesky_solve(system->matrix->cholesky, 1, correction);
        vector_add(size, correction, -vector_dot(size, correction, forces) / work, direction);
        vector_copy(size, direction, correction);
        work = respond(system, direction, strains, forces);
        const double length = vector_dot(size, direction, left) / work;
        if (!(fabs(length) < LONGEST_STEP) && step > 0)
            break;
        const double taken = fabs(length) < LONGEST_STEP ? length : 1;
        vector_add(spring_count, &g_array_index(system->strains, double, 0), taken, strains);
        for (int u = 0; u < size; u++) {
            system->unknowns[u].value += taken * direction[u];
            system->unknowns[u].reaction -= taken * forces[u];
        }
        unbalanced = find_unbalanced(system, left);
    }
    system->balanced = unbalanced <= BALANCED * load;
}

bool strain_system_solve(StrainSystem *system, const Stop *stop)
{
    StrainMatrix *matrix = system->matrix;
    if (!matrix->cholesky && !find_pattern(matrix, system->unknown_count))
        return false;
    for (;; matrix->shifted = true) {
        assemble(system);
        apply_grips(system);
        const int vanished = cholesky_factorise(matrix->cholesky, matrix->entries, stop);
        system->balanced = false;
        if (vanished == 0 || (vanished > 0 && matrix->shifted))
            balance(system, stop);
        if (stop_is_due(stop))
            return false;
        if (system->balanced || matrix->shifted)
            return true;
    }
}

static Grip proper_grip(const Unknown *unknown, double least_force, double least_move)
{
    if (unknown->grip != GRIP_HOLDS) {
        const double against = unknown->grip == GRIP_AT_LEAST ? unknown->value : -unknown->value;
        return against > least_move ? GRIP_HOLDS : unknown->grip;
    }
    if (unknown->reaction < unknown->least - least_force)
        return GRIP_AT_LEAST;
    return unknown->reaction > unknown->most + least_force ? GRIP_AT_MOST : GRIP_HOLDS;
}

bool strain_system_regrip(StrainSystem *system)
{
    double load = 0;
    double movement = 0;
    for (int u = 0; u < system->unknown_count; u++) {
        load += fabs(system->unknowns[u].load);
        movement = fmax(movement, fabs(system->unknowns[u].value));
    }
    bool changed = false;
    bool wavered = false;
    for (int u = 0; u < system->unknown_count; u++) {
        Unknown *unknown = &system->unknowns[u];
        /* The reactions of a mechanism mean nothing. */
        if (!unknown_is_limited(unknown) || (!system->balanced && unknown->grip == GRIP_HOLDS))
            continue;
        const Grip grip = proper_grip(unknown, NEGLIGIBLE * load, NEGLIGIBLE * movement);
        if (grip == unknown->grip || (wavered && unknown->changes >= FREE_CHANGES))
            continue;
        wavered |= unknown->changes++ >= FREE_CHANGES;
        unknown->grip = grip;
        changed = true;
    }
    return changed;
}
