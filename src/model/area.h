/* Making and measuring the Areas of model/structure.h. A zeroed Area is empty. */
#pragma once

#include "model/structure.h"

void area_clear(Area *area);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Area, area_clear)

/* Takes over an array of Loop whose senses and parts are already right. */
Area area_from_loops(GArray *loops);
/* One loop, given in either sense; empty with fewer than three points. */
Area area_from_points(const Point *points, int count);
Area area_from_vertices(const GArray *vertices, double tolerance);
Area area_copy(const Area *area);

/* Positive if the loop runs anticlockwise. */
double loop_size(const Loop *loop);
/* Whether it is nowhere much wider than the tolerance. */
bool loop_is_sliver(const Loop *loop, double tolerance);
void loop_reverse(Loop *loop);

/* 0 inside the area. */
double area_distance(const Area *area, Point point);

typedef struct {
    Point start, end;
} Stretch;

/* The stretches (Stretch) of a segment that lie in the area, or along its border within the tolerance. */
GArray *area_clip_segment(const Area *area, Point start, Point end, double tolerance);
