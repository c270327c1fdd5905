/* Where the gap between two bounds lies: the plastic work of the upper bound's mechanism, less the work
 * that the safe field does on it. It is nowhere negative, and sums to the gap times the load's work. */
#pragma once

#include "analysis/collapse/bracket.h"
#include "draw/painter.h"

/* Blurred onto square cells, since the two bounds need not share a mesh. */
typedef struct {
    Point origin;
    double cell;
    int columns, rows;
    double *amounts; /* kNm in each, by rows from the lowest */
    double total;
} GapMap;

GapMap *gap_map_new(const Bracket *bracket);
void gap_map_free(GapMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GapMap, gap_map_free)

/* Within the slab's shape. */
void gap_map_paint(const GapMap *map, const Area *shape, Painter *painter);
