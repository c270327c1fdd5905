/* A few rectangles that cover the peaks of the varying steel in one face. */
#pragma once

#include "analysis/design/sizing.h"

/* The rectangles (Box) are in the frame whose x axis is `along`, and do not overlap.
 * `layers` (int) are the varying layers whose steel is to be covered, once it has been smoothed
 * `spread` times. */
GArray *patches_find(const Sizing *least, const GArray *layers, Point along, int most, int spread);

static inline Point into_frame(Point point, Point along)
{
    return (Point){point_dot(along, point), point_cross(along, point)};
}

static inline Point out_of_frame(Point point, Point along)
{
    return into_frame(point, (Point){along.x, -along.y});
}
