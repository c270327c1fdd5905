/* Loose lines and arcs, joined end to end across small gaps. */
#pragma once

#include "exchange/dxf/plan.h"

/* Two loose ends that were too far apart. */
typedef struct {
    Point at;
    double width; /* INFINITY if there are none */
} DxfGap;

/* Takes out of `paths` (open DxfPaths) the repeated ones and those that close into loops, and gives the
 * latter as networks: each a GPtrArray of lines (GArray of Point) whose ends meet exactly. */
GPtrArray *dxf_chain(GPtrArray *paths, double gap, DxfGap *narrowest);
