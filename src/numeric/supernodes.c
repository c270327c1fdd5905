#include "numeric/supernodes.h"

#include <suitesparse/cholmod.h>

static void link_to_parent(Supernodes *self, int child, int parent)
{
    Supernode *node = &self->nodes[child];
    const int *parent_rows = self->rows + self->nodes[parent].rows;
    node->depth = self->nodes[parent].depth + 1;
    node->sibling = self->nodes[parent].first_child;
    self->nodes[parent].first_child = child;
    for (int i = node->width, place = 0; i < node->height; i++) {
        while (parent_rows[place] != self->rows[node->rows + i])
            place++;
        self->parent_rows[node->rows + i] = place;
    }
}

static Supernodes *from_factor(const cholmod_factor *factor)
{
    const int *columns = factor->super;
    const int *starts = factor->pi;
    Supernodes *self = g_new(Supernodes, 1);
    *self = (Supernodes){
        .size = (int)factor->n,
        .count = (int)factor->nsuper,
        .order = g_memdup2(factor->Perm, factor->n * sizeof(int)),
        .nodes = g_new0(Supernode, factor->nsuper),
        .rows = g_memdup2(factor->s, factor->ssize * sizeof(int)),
        .parent_rows = g_new0(int, factor->ssize),
    };
    g_autofree int *owners = g_new0(int, factor->n);
    for (int s = self->count - 1; s >= 0; s--) {
        Supernode *node = &self->nodes[s];
        *node = (Supernode){columns[s], columns[s + 1] - columns[s], starts[s + 1] - starts[s], -1, -1, 0,
                            starts[s]};
        for (int column = columns[s]; column < columns[s + 1]; column++)
            owners[column] = s;
        if (node->height > node->width)
            link_to_parent(self, s, owners[self->rows[node->rows + node->width]]);
    }
    return self;
}

Supernodes *supernodes_new(int size, const int *column_starts, const int *rows)
{
    cholmod_sparse pattern = {
        .nrow = size,
        .ncol = size,
        .nzmax = column_starts[size],
        .p = (void *)column_starts,
        .i = (void *)rows,
        .stype = -1,
        .itype = CHOLMOD_INT,
        .xtype = CHOLMOD_PATTERN,
        .dtype = CHOLMOD_DOUBLE,
        .packed = 1,
    };
    cholmod_common common;
    cholmod_start(&common);
    common.print = 0;
    common.supernodal = CHOLMOD_SUPERNODAL;
    /* Not METIS, whose shared random state would make threads disturb each other. */
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_AMD;
    cholmod_factor *factor = cholmod_analyze(&pattern, &common);
    Supernodes *self =
        factor && factor->is_super && factor->xsize < G_MAXINT / 2 ? from_factor(factor) : NULL;
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
    return self;
}

void supernodes_free(Supernodes *supernodes)
{
    g_free(supernodes->order);
    g_free(supernodes->nodes);
    g_free(supernodes->rows);
    g_free(supernodes->parent_rows);
    g_free(supernodes);
}
