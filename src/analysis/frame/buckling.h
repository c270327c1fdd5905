/* Linear buckling: the factors on the growing loads at which the frame loses its stiffness. */
#pragma once

#include "analysis/frame/shape.h"

#include <gio/gio.h>

#define BUCKLING_USUAL_MODES 3
#define BUCKLING_MOST_MODES 20

typedef struct {
    int modes;     /* how many, at most */
    int divisions; /* elements in each member; 0 to divide until the factors settle */
} BucklingOptions;

/* Immutable. */
typedef struct {
    Skeleton *skeleton;
    int combination;
    int count;                           /* 0 if the growing loads compress nothing */
    double factors[BUCKLING_MOST_MODES]; /* lowest first; a repeated one once for each of its modes */
    GArray *shapes[BUCKLING_MOST_MODES]; /* normalised */
    int elements;
    bool settled;
} FrameBuckling;

/* Fails with SLABLINE_ERROR_FIXED_LOAD if the fixed loads alone buckle the frame. */
FrameBuckling *frame_buckling_solve(const Skeleton *skeleton, int combination, BucklingOptions options,
                                    GCancellable *cancellable, GError **error);
FrameBuckling *frame_buckling_ref(const FrameBuckling *buckling);
void frame_buckling_unref(FrameBuckling *buckling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrameBuckling, frame_buckling_unref)
