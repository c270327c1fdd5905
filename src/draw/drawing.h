/* What a sheet, a figure in a report or a picture needs of a scene, be it of a slab or of a frame. */
#pragma once

#include "draw/legend.h"

/* A box of the title block. */
typedef struct {
    const char *heading;
    char *value;
    char *detail; /* may be NULL */
} TitleCell;

/* Its maker fills it in; from then on it is immutable. It owns the subject and every `char *`. */
typedef struct {
    void *subject;
    GDestroyNotify free_subject;
    void (*paint)(const void *subject, cairo_t *cr, const Look *look);
    Legend (*legend)(const void *subject, const Painter *painter); /* which may borrow from the subject */
    Box bounds;                                                    /* on the plan; may be empty */
    double margin; /* round them, for supports and labels, at theme scale 1 */
    unsigned show; /* Show flags */

    char *project, *author; /* may be NULL or empty */
    TitleCell name;         /* "Slab", and its name */
    char *title;            /* of the view */
    TitleCell loading, result, verdict;
} Drawing;

/* All zero. */
Drawing *drawing_new(void);
Drawing *drawing_ref(const Drawing *drawing);
void drawing_unref(Drawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drawing, drawing_unref)

/* A PNG file for the clipboard: the look's viewport on its paper colour, with the legend beside it, at
 * `density` pixels to the device unit. NULL if Cairo fails. */
GBytes *drawing_picture(const Drawing *drawing, const Look *look, double density);
