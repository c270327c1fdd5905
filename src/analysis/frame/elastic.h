/* First-order elastic analysis, exact along members. */
#pragma once

#include "analysis/frame/forces.h"
#include "analysis/frame/shape.h"

/* Immutable. */
typedef struct {
    int combination;
    Forces *forces;
    double (*displacements)[FREEDOMS]; /* by node, in m and radians; a pin's rotation is NAN */
    double (*reactions)[FREEDOMS];     /* by node; zero where it is not held */
    GArray *shape;                     /* in m; it holds each member's true largest movement */
} FrameElastic;

FrameElastic *frame_elastic_solve(const Skeleton *skeleton, int combination, GError **error);
FrameElastic *frame_elastic_ref(const FrameElastic *elastic);
void frame_elastic_unref(FrameElastic *elastic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrameElastic, frame_elastic_unref)

Point frame_elastic_move(const FrameElastic *elastic, int member, double at);

/* The forces alone, for the fixed and the growing loads each times a factor. */
Forces *frame_elastic_forces(const Skeleton *skeleton, int combination, double fixed, double growing,
                             GError **error);
