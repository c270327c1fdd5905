/* Labels that keep off each other and off symbols. The first to ask gets the place, and one that
 * finds none is left out. Places depend on the scale but not on what is in sight, so labels stay
 * put while the drawing is panned. */
#pragma once

#include "draw/text.h"

/* A turned rectangle on the device. */
typedef struct {
    Point centre;
    Point along; /* the unit direction of its width */
    Point size;
} Spot;

Spot spot_upright(Point centre, Point size);
Spot spot_along(Point start, Point end, double thickness);
bool spots_overlap(Spot a, Spot b);

bool label_has_room(const Painter *painter, Spot spot);
void label_keep_off(Painter *painter, Spot spot);

/* Each returns whether it found room. */
/* Level, on a plate, `clearance` away from a point, as near to the direction `towards` as it can. */
bool label_beside(Painter *painter, const char *text, TextStyle style, Point at, double clearance,
                  Point towards);
/* Parallel to a segment, `clearance` away on the side `towards`; centred on it if that is zero. */
bool label_along(Painter *painter, const char *text, TextStyle style, Point start, Point end,
                 double clearance, Point towards);
/* On a plate, centred on a point and turned to a direction. */
bool label_on(Painter *painter, const char *text, TextStyle style, Point at, Point along);
