/* What goes with every view of a safe field: principal moments and support reactions. */
#pragma once

#include "draw/result.h"

typedef struct Statics Statics;

/* Borrows the bracket. */
Statics *statics_new(const Bracket *bracket);
void statics_free(Statics *statics);

/* Each heeds the painter's Show flags. */
void statics_paint(const Statics *statics, Painter *painter);
void statics_label(const Statics *statics, Painter *painter);
void statics_explain(const Statics *statics, const Painter *painter, Legend *legend);
void statics_probe(const Statics *statics, Point at, GPtrArray *lines);

/* The bending moment in a strip that runs in one direction. */
typedef struct {
    const SafeField *field;
    Point along;
} Strip;

/* Borrows the strip, whose field it sets. */
Gauge statics_strip_gauge(const Statics *statics, Strip *strip);

/* Below this, a safe field's moments are the solver's noise. */
double moment_resolution(const SafeField *field);
