/* The ways of looking at a slab. */
#pragma once

#include <stdbool.h>

typedef enum {
    VIEW_MODEL,
    VIEW_MX,
    VIEW_MY,
    VIEW_MXY,
    VIEW_PRINCIPAL,
    VIEW_UTILISATION,
    VIEW_MECHANISM,
    VIEW_YIELD_LINES,
    VIEW_MESH, /* of the lower bound */
    VIEW_MECHANISM_MESH,
    VIEW_COUNT,
} View;

/* The analysis whose result a view shows. */
typedef enum {
    NEEDS_NOTHING,
    NEEDS_BRACKET,
    NEEDS_PATTERN, /* and a bracket, since a pattern is never shown without its lower bound */
} ViewNeeds;

/* The name on the command line and in settings, such as "mx"; it never changes. */
const char *view_id(View view);
bool view_from_id(const char *id, View *view);
/* Translated: a short name for a button, and the heading of a drawing. */
const char *view_label(View view);
const char *view_title(View view);
ViewNeeds view_needs(View view);
