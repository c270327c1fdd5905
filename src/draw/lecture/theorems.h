/* Both theorems on one board: the safe field, the mechanism and the map of the gap between them,
 * above the bounds round by round and a picked point's moments in the yield cones. */
#pragma once

#include "analysis/collapse/bracket.h"
#include "draw/lecture/plots.h"

/* Immutable. Build it off the main thread. */
typedef struct Theorems Theorems;

/* `rounds` lead up to the bracket; it takes a reference and a copy. */
Theorems *theorems_new(const Bracket *bracket, const BoundsRound *rounds, int round_count);
void theorems_free(Theorems *theorems);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Theorems, theorems_free)

typedef struct {
    Theme theme;
    Point size;
    Point picked;   /* on the plan; off the slab, the cones show where the mechanism sinks most */
    Camera camera;  /* of the cones */
    bool concealed; /* shows bare slabs, until the answer is revealed */
} TheoremsLook;

/* Fills the size from the origin, without a background. */
void theorems_paint(const Theorems *theorems, cairo_t *cr, const TheoremsLook *look);
/* The point of the slab under a device point in any of the three plans; false if there is none. */
bool theorems_pick(const Theorems *theorems, const TheoremsLook *look, Point device, Point *plan);
