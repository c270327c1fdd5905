/* The parts of validation, and how they report. */
#pragma once

#include "model/structure.h"
#include "model/validate.h"

/* In m: far beyond any survey grid, and still precise to a micrometre. */
#define MAX_COORDINATE 1e9

/* The object under examination. */
typedef struct {
    const Slab *slab;
    GArray *mistakes;
    Item item;
    int line;
    bool placed;
    Point place;
} Subject;

/* The same subject, narrowed to a place. */
Subject subject_at(const Subject *subject, Point place);

/* The cause follows the object's name and a colon. */
void report_error(const Subject *subject, const char *remedy, const char *cause, ...) G_GNUC_PRINTF(3, 4);
void report_warning(const Subject *subject, const char *remedy, const char *cause, ...) G_GNUC_PRINTF(3, 4);

/* Numbers, and attributes that contradict each other. */
void check_values(const Subject *subject);
/* Names, and references by name. */
void check_names(const Subject *subject);
/* The object's own polygon or polyline. */
void check_path(const Subject *subject, double tolerance);
/* Whether the object lies on the slab. */
void check_placement(const Subject *subject, const Structure *structure);
/* Whether a layer's bars fit the section at each of the points that sample_sections gives. */
void check_section(const Subject *subject, const Structure *structure, const GArray *samples);
/* A Point in each part of the slab where its thickness and bars are constant. */
GArray *sample_sections(const Structure *structure);
