/* Least weight: the plastic moments of the sections to be designed, and then real sections. */
#pragma once

#include "analysis/frame/collapse.h"

typedef struct {
    int section;
    double length; /* of its members */
    double moment; /* the least that will do */
} DesignGroup;

/* Immutable. Every factor in it is on the whole load of a combination, fixed part included. */
typedef struct {
    Skeleton *skeleton;   /* as it was given */
    GArray *groups;       /* DesignGroup */
    double moment_volume; /* Σ moment × length */
    Skeleton *least;      /* the frame with those moments */
    GPtrArray *fields;    /* for each ultimate combination, Forces that prove them enough */
    GPtrArray *governing; /* FrameCollapse of `least`: the mechanisms that keep the moments from falling */

    Skeleton *chosen;  /* the frame with sections from the table; NULL if none will do */
    GPtrArray *proofs; /* FrameCollapse of `chosen`, for each ultimate combination that bends it */
    double mass;       /* of the designed members, kg */
    bool lightest;     /* whether the search showed that no lighter choice carries the load */
} FrameDesign;

/* `profiles` is from model/frame/profiles.h. */
FrameDesign *frame_design_solve(const Skeleton *skeleton, const GArray *profiles, GCancellable *cancellable,
                                GError **error);
FrameDesign *frame_design_ref(const FrameDesign *design);
void frame_design_unref(FrameDesign *design);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrameDesign, frame_design_unref)

/* The proof with the least factor; NULL if there is none. */
const FrameCollapse *frame_design_weakest(const FrameDesign *design);
