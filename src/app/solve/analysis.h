/* The analyses that the window can run. To add one, write its file and enter it in analysis.c. */
#pragma once

#include "analysis/yieldline/search.h"
#include "draw/scene.h"
#include "model/frame/frame.h"

typedef enum {
    ANALYSIS_CHECK,    /* gives an array of Mistake, for ALL_CASES */
    ANALYSIS_COLLAPSE, /* gives a Bracket for each ultimate combination */
    ANALYSIS_YIELD_LINES,
    ANALYSIS_COUNT,
} AnalysisId;

/* What the user can set. The first two shape results; the rest choose what is shown of them. */
typedef struct {
    CollapseOptions collapse;
    YieldOptions yield;
    int alternative;
    bool simplified;
    int variant;
} AnalysisSettings;

/* One run on one snapshot. It is constant while it runs. */
typedef struct {
    Slab *slab;
    int combination;
    AnalysisSettings settings;
    GCancellable *cancellable;
    Frame *frame; /* of which the slab is the tracing, or NULL */
} Job;

/* Hand the window a result, which replaces any before it, or an error. Neither takes ownership. */
void job_report(Job *job, int combination, gconstpointer result);
void job_fail(Job *job, int combination, const GError *error);

typedef struct {
    const char *activity;  /* untranslated: what the window says while it runs; NULL to say nothing */
    bool always;           /* after every edit, and not only while one of its views is on show */
    bool one_combination;  /* it runs again when another is picked */
    void (*run)(Job *job); /* on a thread of its own */
    gpointer (*ref)(gconstpointer result);
    GDestroyNotify unref;
    /* Enters the result in a scene's input, which may hold the slab's bracket already. */
    void (*fill_scene)(gconstpointer result, const AnalysisSettings *settings, SceneInput *input);
    /* Narrows the collapse factor's bounds by what the result proves. May be NULL. */
    void (*narrow)(gconstpointer result, double *lower, double *upper);
    /* The lowest pattern that the result holds. May be NULL. */
    const Pattern *(*pattern)(gconstpointer result);
} Analysis;

const Analysis *analysis_get(AnalysisId id);
/* Whether the window has the analysis that the view needs. It shows no other view. */
bool view_is_offered(View view);
AnalysisId analysis_of_view(View view);
AnalysisSettings analysis_default_settings(void);

extern const Analysis check_analysis, collapse_analysis, yield_lines_analysis;

/* A result of ANALYSIS_YIELD_LINES. */
typedef struct {
    Bracket *bracket;
    Pattern *best;
    YieldResult *ranking; /* NULL until the search has ended */
} FoundPatterns;
