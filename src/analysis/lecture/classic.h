/* The lower-bound method as Pedersen built it in 1980: equilibrium elements, eight planes in place of
 * the yield cones at a few points of each, a linear programme, and scaling by further check points. */
#pragma once

#include "analysis/design/sizing.h"

typedef enum {
    CLASSIC_REKT_1, /* rectangles: linear bending, bilinear twist */
    CLASSIC_REKT_2, /* with parabolic bending */
    CLASSIC_TREK_1, /* triangles of constant moment; loads are moved to the nodes */
    CLASSIC_TREK_2, /* linear, with a parabolic part for the area load */
    CLASSIC_ELEMENT_COUNT,
} ClassicElement;

/* "rekt2", as the command line spells it, and "REKT 2". */
const char *classic_element_id(ClassicElement element);
const char *classic_element_name(ClassicElement element);

#define CLASSIC_MOST_DIVISIONS 40

typedef struct {
    ClassicElement element;
    int divisions;         /* of the slab's longer side */
    bool continuous_twist; /* between rectangles, as in Pedersen's own runs */
} ClassicOptions;

ClassicOptions classic_default_options(void);

/* The values are collapse factors, or for a design moment volumes. */
typedef struct {
    ClassicOptions options;
    int element_count;
    double unscaled; /* the programme's optimum */
    double value;    /* scaled until the true yield condition holds at the check points */
    /* Whether the moments have passed the proof check. If not, `value` is an estimate that may be
     * unsafe, and must be shown with classic_standing. */
    bool strict;
    SafeField *field; /* of a collapse factor, else NULL; a proof only if strict */
    Sizing *sizing;   /* of a design, likewise */
} ClassicResult;

void classic_result_free(ClassicResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ClassicResult, classic_result_free)

/* Each takes seconds, and minutes on fine meshes. Fails with a SLABLINE_ERROR
 * (SLABLINE_ERROR_NOT_APPLICABLE says why an element does not suit the slab) or G_IO_ERROR_CANCELLED. */
ClassicResult *classic_collapse(const Structure *structure, int combination, const ClassicOptions *options,
                                GCancellable *cancellable, GError **error);
ClassicResult *classic_design(const Structure *structure, const ClassicOptions *options,
                              GCancellable *cancellable, GError **error);

/* Translated: "proven", or "not a strict bound: " and the reason. */
const char *classic_standing(const ClassicResult *result);
