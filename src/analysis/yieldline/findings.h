/* The patterns that a search has found so far. */
#pragma once

#include "analysis/yieldline/search.h"

typedef struct {
    GArray *alternatives; /* Alternative */
    double span, lowest;
    int configuration_count;
    bool exhaustive;
    YieldProgress progress;
    gpointer data;
} Findings;

Findings findings_new(const Structure *structure, YieldProgress progress, gpointer data);
void findings_clear(Findings *findings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Findings, findings_clear)

/* Keeps a pattern, unless it is one already known. `history` (double) leads up to its factor. */
void findings_add(Findings *findings, const Pattern *pattern, YieldMethod method, const GArray *history);
/* Ranks the alternatives, of which there must be one, and moves them to the result. */
YieldResult *findings_finish(Findings *findings, bool out_of_time);
