/* The symbolic step of a sparse Cholesky factorisation, by CHOLMOD: a fill-reducing order, and the
 * factor's columns in groups that share their rows. Children come before their parent. */
#pragma once

#include <glib.h>

typedef struct {
    int column, width;        /* its columns, in the new order */
    int height;               /* its rows: those of its own columns, then the ones below */
    int first_child, sibling; /* -1 for none */
    int depth;
    gsize rows; /* where its part of `rows` and `parent_rows` starts */
} Supernode;

typedef struct {
    int size, count;
    int *order; /* the old number of each new column */
    Supernode *nodes;
    int *rows;
    int *parent_rows; /* for each row below a supernode, its place among the parent's */
} Supernodes;

/* From a lower triangle by columns. NULL if it is too large. */
Supernodes *supernodes_new(int size, const int *column_starts, const int *rows);
void supernodes_free(Supernodes *supernodes);
