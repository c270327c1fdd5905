/* The slabs and searches that the yield-line tests share. */
#pragma once

#include "analysis/yieldline/search.h"
#include "samples.h"

#define BARS(face, angle, moment) "<layer face='" #face "' angle='" #angle "' moment='" #moment "'/>"
#define MESH(face, x, y) BARS(face, 0, x) BARS(face, 90, y)
#define STEEL(moment) MESH(bottom, moment, moment) MESH(top, moment, moment)
#define UNIT_LOAD "<case name='Load'><area value='1'/></case>"
#define RECTANGLE(width, height, south, east, north, west)                                                   \
    "<outline>" SIDE(0, 0, south) SIDE(width, 0, east) SIDE(width, height, north)                            \
        SIDE(0, height, west) "</outline>"
#define SQUARE(edge) RECTANGLE(1, 1, edge, edge, edge, edge)

static inline Structure *structure_of(const char *body)
{
    g_autoptr(Slab) slab = sample_slab(body);
    return sample_structure_of(slab);
}

static inline int first_combination(const Structure *structure)
{
    return structure->slab->combinations->len > 0 ? 0 : ALL_CASES;
}

static inline YieldResult *try_search(const char *body, YieldOptions options, GError **error)
{
    g_autoptr(Structure) structure = structure_of(body);
    return yield_search(structure, first_combination(structure), &options, NULL, NULL, NULL, error);
}

static inline YieldOptions options_of(YieldMethod method)
{
    YieldOptions options = yield_default_options();
    options.method = method;
    return options;
}

/* What holds for every result. */
static inline void assert_well_formed(const YieldResult *result)
{
    g_assert_true(result->best == result->alternatives[0].pattern);
    g_assert_cmpint(result->simplified->line_count, <=, result->best->line_count);
    g_assert_cmpfloat(pattern_excess(result->simplified, result->best->factor), <=, 5);
    for (int i = 0; i < result->alternative_count; i++) {
        const Alternative *alternative = &result->alternatives[i];
        const Pattern *pattern = alternative->pattern;
        g_assert_cmpfloat(pattern->factor, >=, result->alternatives[MAX(i - 1, 0)].pattern->factor);
        g_assert_cmpfloat(alternative->history[alternative->history_count - 1], ==, pattern->factor);
        double dissipation = 0;
        for (int k = 0; k < pattern->line_count; k++)
            dissipation +=
                pattern->lines[k].moment * fabs(pattern->lines[k].rotation) * pattern->lines[k].length;
        g_assert_cmpfloat_with_epsilon(dissipation, pattern->dissipation, 1e-5 * pattern->dissipation);
    }
}

static inline YieldResult *search_with(const char *body, YieldOptions options)
{
    g_autoptr(GError) error = NULL;
    YieldResult *result = try_search(body, options, &error);
    g_assert_no_error(error);
    assert_well_formed(result);
    return result;
}

static inline void assert_between(double value, double least, double most)
{
    g_assert_cmpfloat(value, >=, least * (1 - 1e-6));
    g_assert_cmpfloat(value, <=, most * (1 + 1e-6));
}
