/* Colours and sizes of a drawing. */
#pragma once

#include <cairo.h>

typedef struct {
    double red, green, blue, alpha;
} Colour;

typedef enum {
    THEME_LIGHT,
    THEME_DARK,
    THEME_PRINT,
} ThemeKind;

typedef struct {
    ThemeKind kind;
    double scale;       /* of type, symbols and line widths; 1 suits a desktop */
    Colour paper, slab; /* the background, and concrete in plan */
    Colour ink, faint;  /* outlines and text; dimensions and the mesh */
    Colour grid;
    Colour support, load;
    Colour sagging, hogging; /* also the bottom and the top steel */
    Colour accent;           /* selection and section lines */
    Colour mistake;
} Theme;

Theme theme_make(ThemeKind kind, double scale);

/* From 0xRRGGBB. */
Colour colour_from_hex(unsigned hex);
void colour_use(cairo_t *cr, Colour colour);
/* The same colour with its opacity multiplied. */
Colour colour_faded(Colour colour, double opacity);
Colour colour_between(Colour a, Colour b, double share);
