/* The numeric step, by the multifrontal method on CHOLMOD's supernodes. CHOLMOD's own numeric step
 * cannot be cancelled, is wrong on two threads under some BLAS, and spends most of its time calling
 * that BLAS on the small fronts of a plane mesh (docs/performance.md). */
#include "numeric/cholesky.h"

#include "numeric/panel.h"
#include "numeric/supernodes.h"
#include "numeric/vector.h"

/* A pivot below this share of its diagonal entry is rounding. */
#define VANISHING 1e-14
#define WORK_BETWEEN_STOPS 2e7

struct Cholesky {
    Supernodes *tree;
    int entry_count;
    /* The matrix's entries by supernode: where each comes from, and its place in the panel. */
    int *entry_starts, *entry_sources, *entry_places;
    gsize *panel_starts, *update_starts;
    double *panels;
    double *updates; /* two stacks: a front's children lie on one, and it goes on the other */
    double *floors, *permuted, *front;
};

static Panel panel_of(const Cholesky *self, int s)
{
    return (Panel){self->panels + self->panel_starts[s], self->tree->nodes[s].height,
                   self->tree->nodes[s].width};
}

static gsize update_size(const Supernode *node)
{
    return (gsize)panel_stride(node->height - node->width) * (node->height - node->width);
}

static bool allocate(Cholesky *self)
{
    const Supernodes *tree = self->tree;
    self->panel_starts = g_new0(gsize, tree->count + 1);
    self->update_starts = g_new0(gsize, tree->count);
    gsize tops[2] = {0};
    gsize peaks[2] = {0};
    int tallest = 0;
    for (int s = 0; s < tree->count; s++) {
        const Supernode *node = &tree->nodes[s];
        const int stack = node->depth % 2;
        self->panel_starts[s + 1] = self->panel_starts[s] + (gsize)panel_stride(node->height) * node->width;
        self->update_starts[s] = tops[stack];
        tops[stack] += update_size(node);
        peaks[stack] = MAX(peaks[stack], tops[stack]);
        for (int child = node->first_child; child >= 0; child = tree->nodes[child].sibling)
            tops[1 - stack] -= update_size(&tree->nodes[child]);
        tallest = MAX(tallest, node->height);
    }
    for (int s = 0; s < tree->count; s++)
        self->update_starts[s] += tree->nodes[s].depth % 2 ? peaks[0] : 0;
    self->panels = g_try_new0(double, self->panel_starts[tree->count] + PANEL_LANES);
    self->updates = g_try_new0(double, peaks[0] + peaks[1] + 1);
    self->floors = g_new0(double, tallest + 1);
    self->front = g_new0(double, tallest + PANEL_LANES);
    self->permuted = g_new0(double, tree->size);
    return self->panels && self->updates;
}

/* Groups the entries by supernode, with each one's new row and column in `rows` and `entry_places`. */
static void group_entries(Cholesky *self, const int *column_starts, const int *old_rows, int *rows)
{
    const Supernodes *tree = self->tree;
    g_autofree int *renumbered = g_new0(int, tree->size);
    g_autofree int *owners = g_new0(int, tree->size);
    for (int s = 0; s < tree->count; s++) {
        for (int c = tree->nodes[s].column; c < tree->nodes[s].column + tree->nodes[s].width; c++) {
            renumbered[tree->order[c]] = c;
            owners[c] = s;
        }
    }
    for (int old = 0; old < tree->size; old++) {
        for (int e = column_starts[old]; e < column_starts[old + 1]; e++)
            self->entry_starts[owners[MIN(renumbered[old], renumbered[old_rows[e]])] + 2]++;
    }
    for (int s = 0; s < tree->count; s++)
        self->entry_starts[s + 2] += self->entry_starts[s + 1];
    for (int old = 0; old < tree->size; old++) {
        for (int e = column_starts[old]; e < column_starts[old + 1]; e++) {
            const int column = MIN(renumbered[old], renumbered[old_rows[e]]);
            const int at = self->entry_starts[owners[column] + 1]++;
            self->entry_sources[at] = e;
            self->entry_places[at] = column;
            rows[at] = MAX(renumbered[old], renumbered[old_rows[e]]);
        }
    }
}

static void place_entries(Cholesky *self, const int *column_starts, const int *old_rows)
{
    const Supernodes *tree = self->tree;
    self->entry_starts = g_new0(int, tree->count + 2);
    self->entry_sources = g_new0(int, self->entry_count);
    self->entry_places = g_new0(int, self->entry_count);
    g_autofree int *rows = g_new0(int, self->entry_count);
    g_autofree int *in_panel = g_new0(int, tree->size);
    group_entries(self, column_starts, old_rows, rows);
    for (int s = 0; s < tree->count; s++) {
        const Supernode *node = &tree->nodes[s];
        for (int i = 0; i < node->height; i++)
            in_panel[tree->rows[node->rows + i]] = i;
        for (int at = self->entry_starts[s]; at < self->entry_starts[s + 1]; at++)
            self->entry_places[at] =
                (self->entry_places[at] - node->column) * panel_stride(node->height) + in_panel[rows[at]];
    }
}

Cholesky *cholesky_new(int size, const int *column_starts, const int *rows)
{
    g_autoptr(Cholesky) self = g_new0(Cholesky, 1);
    self->entry_count = column_starts[size];
    self->tree = supernodes_new(size, column_starts, rows);
    if (!self->tree || !allocate(self))
        return NULL;
    place_entries(self, column_starts, rows);
    return g_steal_pointer(&self);
}

void cholesky_free(Cholesky *cholesky)
{
    void *const arrays[] = {cholesky->entry_starts, cholesky->entry_sources, cholesky->entry_places,
                            cholesky->panel_starts, cholesky->update_starts, cholesky->panels,
                            cholesky->updates,      cholesky->floors,        cholesky->permuted,
                            cholesky->front};
    for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_free(arrays[i]);
    g_clear_pointer(&cholesky->tree, supernodes_free);
    g_free(cholesky);
}

/* Adds the children's updates that fall in the front's columns from `first` up to `last`, to a
 * matrix that begins at row and column `first`. */
static void add_children(const Cholesky *self, int s, int first, int last, double *restrict matrix)
{
    const Supernodes *tree = self->tree;
    const ptrdiff_t stride = panel_stride(tree->nodes[s].height - first);
    for (int c = tree->nodes[s].first_child; c >= 0; c = tree->nodes[c].sibling) {
        const Supernode *child = &tree->nodes[c];
        const int size = child->height - child->width;
        const int *places = tree->parent_rows + child->rows + child->width;
        for (int j = 0; j < size && places[j] < last; j++) {
            if (places[j] < first)
                continue;
            const double *from = self->updates + self->update_starts[c] + (gsize)j * panel_stride(size);
            double *to = matrix + (places[j] - first) * stride;
            for (int i = j; i < size; i++)
                to[places[i] - first] += from[i];
        }
    }
}

static int factorise_front(Cholesky *self, int s, const double *values)
{
    const Panel panel = panel_of(self, s);
    const int stride = panel_stride(panel.height);
    vector_zero(stride * panel.width, panel.values);
    for (int at = self->entry_starts[s]; at < self->entry_starts[s + 1]; at++)
        panel.values[self->entry_places[at]] = values[self->entry_sources[at]];
    for (int j = 0; j < panel.width; j++)
        self->floors[j] = VANISHING * panel.values[j * stride + j];
    add_children(self, s, 0, panel.width, panel.values);
    const int vanished = panel_factorise(panel, self->floors);
    double *update = self->updates + self->update_starts[s];
    panel_update(panel, update);
    add_children(self, s, panel.width, panel.height, update);
    return vanished;
}

int cholesky_factorise(Cholesky *cholesky, const double *values, const Stop *stop)
{
    int vanished = 0;
    double work = 0;
    for (int s = 0; s < cholesky->tree->count; s++) {
        const Supernode *node = &cholesky->tree->nodes[s];
        vanished += factorise_front(cholesky, s, values);
        work += (double)node->height * node->height * node->width;
        if (work > WORK_BETWEEN_STOPS) {
            if (stop_is_due(stop))
                return -1;
            work = 0;
        }
    }
    return vanished;
}

static void substitute(Cholesky *self, int s, bool forward)
{
    const Supernode *node = &self->tree->nodes[s];
    const int *rows = self->tree->rows + node->rows;
    double *restrict front = self->front;
    for (int i = 0; i < node->height; i++)
        front[i] = self->permuted[rows[i]];
    vector_zero(PANEL_LANES, front + node->height);
    (forward ? panel_forward : panel_backward)(panel_of(self, s), front);
    for (int i = 0; i < (forward ? node->height : node->width); i++)
        self->permuted[rows[i]] = front[i];
}

void cholesky_solve(Cholesky *cholesky, int count, double *vectors)
{
    const Supernodes *tree = cholesky->tree;
    for (int v = 0; v < count; v++) {
        double *vector = vectors + (gsize)v * tree->size;
        for (int i = 0; i < tree->size; i++)
            cholesky->permuted[i] = vector[tree->order[i]];
        for (int s = 0; s < tree->count; s++)
            substitute(cholesky, s, true);
        for (int s = tree->count - 1; s >= 0; s--)
            substitute(cholesky, s, false);
        for (int i = 0; i < tree->size; i++)
            vector[tree->order[i]] = cholesky->permuted[i];
    }
}
