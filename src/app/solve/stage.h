/* Builds the scene of a result off the main thread, and keeps the last one that was built. */
#pragma once

#include "app/solve/worker.h"

/* What a scene is made from. */
typedef struct {
    View view;
    const Slab *slab;
    int combination;
    gconstpointer result;   /* of the view's analysis */
    guint64 serial;         /* of the outcomes that it is among */
    const Bracket *bracket; /* of the same slab and combination, or NULL */
    const Pattern *pattern; /* likewise; it tightens the bracket, as it does the headline */
    AnalysisSettings settings;
} Staging;

SceneInput staging_input(const Staging *staging);

typedef struct Stage Stage;

Stage *stage_new(WorkerObserver observer, gpointer data);
void stage_free(Stage *stage);

/* Takes its own references. Asking again for the same scene does nothing. */
void stage_request(Stage *stage, const Staging *staging);
void stage_clear(Stage *stage);
bool stage_is_busy(const Stage *stage);

/* NULL before the first is built. */
const Scene *stage_scene(const Stage *stage);
/* What that scene was built from. */
const Staging *stage_staging(const Stage *stage);
