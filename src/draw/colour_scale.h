/* Bands of round values, and their colours. */
#pragma once

#include "draw/theme.h"

#include <stdbool.h>

#define MOST_BANDS 18

typedef enum {
    COLOURS_DIVERGING,   /* hogging blue below zero, sagging orange above */
    COLOURS_SEQUENTIAL,  /* stronger with the value */
    COLOURS_UTILISATION, /* the same from 0 to 100, with narrow bands near the top */
} ColourMap;

typedef struct {
    ColourMap map;
    int count;
    double limits[MOST_BANDS + 1]; /* band b runs from limit b to limit b + 1 */
    const char *above, *below;     /* what each sign means, such as "sagging"; may be NULL */
} ColourScale;

/* Covers the values in bands no narrower than `resolution`, which must be positive. */
ColourScale colour_scale_make(ColourMap map, double least, double greatest, double resolution);
/* Widens the end bands to hold peaks that would leave the others empty. */
void colour_scale_stretch(ColourScale *scale, double least, double greatest);
/* Where a band starts on the drawing: a trifle below its limit, so that a plateau on a round value
 * does not come out speckled by rounding errors. */
double colour_scale_threshold(const ColourScale *scale, int band);
int colour_scale_negative_bands(const ColourScale *scale);
Colour colour_scale_colour(const ColourScale *scale, int band, ThemeKind kind);
