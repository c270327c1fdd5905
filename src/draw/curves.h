/* A set of polylines and rings on the plan, traced no finer than the device shows them. */
#pragma once

#include "draw/painter.h"

typedef struct {
    guint first, count; /* of the points */
    bool closed;
    Box bounds;
} Curve;

typedef struct {
    GArray *points, *curves;
} Curves;

Curves *curves_new(void);
void curves_free(Curves *curves);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Curves, curves_free)

void curves_begin(Curves *curves, Point at, bool closed);
void curves_extend(Curves *curves, Point to);
void curves_add_line(Curves *curves, Point start, Point end);

static inline Point curve_point(const Curves *curves, const Curve *curve, guint index)
{
    return g_array_index(curves->points, Point, curve->first + index);
}

/* Adds what is in sight to the current path. Dashes would slide along curves that leave the clip,
 * so a path to be dashed is traced `whole`. */
void trace_curves(Painter *painter, const Curves *curves, bool whole);
