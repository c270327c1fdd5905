/* What a scene is made of, for the files of this folder. */
#pragma once

#include "draw/plan.h"
#include "draw/statics.h"

struct Scene {
    View view;
    Plan plan;
    Box bounds;
    Bracket *bracket; /* this and all below may be NULL */
    Pattern *pattern;
    Result *result;
    Statics *statics;
};

/* Borrows from the scene. */
Legend scene_legend(const Scene *scene, const Painter *painter);
