#include "app/solve/analysis.h"

static const Analysis *const analyses[ANALYSIS_COUNT] = {
    [ANALYSIS_CHECK] = &check_analysis,
    [ANALYSIS_COLLAPSE] = &collapse_analysis,
    [ANALYSIS_YIELD_LINES] = &yield_lines_analysis,
};

/* A view that needs nothing still takes the bracket, for its section diagram and its sheet. */
static const AnalysisId analysis_by_need[] = {
    [NEEDS_NOTHING] = ANALYSIS_COLLAPSE,
    [NEEDS_BRACKET] = ANALYSIS_COLLAPSE,
    [NEEDS_PATTERN] = ANALYSIS_YIELD_LINES,
};

const Analysis *analysis_get(AnalysisId id)
{
    return analyses[id];
}

bool view_is_offered(View view)
{
    return view_needs(view) < G_N_ELEMENTS(analysis_by_need) && analysis_of_view(view) != ANALYSIS_CHECK;
}

AnalysisId analysis_of_view(View view)
{
    return analysis_by_need[view_needs(view)];
}

AnalysisSettings analysis_default_settings(void)
{
    return (AnalysisSettings){.collapse = collapse_default_options(), .yield = yield_default_options()};
}
