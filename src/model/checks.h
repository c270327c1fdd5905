/* The parts of validation, and how they report. */
#pragma once

#include "model/structure.h"
#include "model/validate.h"

/* In m: far beyond any survey grid, and still precise to a micrometre. */
#define MAX_COORDINATE 1e9

/* The object under examination. */
typedef struct {
    const Slab *slab; /* NULL for an object of a frame, which has a `name` instead */
    const char *name;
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

/* An empty array of Mistake, and its final order: errors first. */
GArray *mistakes_new(void);
void mistakes_sort(GArray *mistakes);

/* Each reports a number that is not so, and returns whether it is. */
bool check_finite(const Subject *subject, const char *what, double value);
bool check_positive(const Subject *subject, const char *what, double value);
bool check_not_negative(const Subject *subject, const char *what, double value);

/* Outside its usual range, a number has likely been typed in another unit. */
typedef struct {
    double least, most;
    const char *unit;
} Usual;

/* Positive, and with a warning if it is unusual. */
void check_size(const Subject *subject, const char *what, double value, Usual usual);

void report_duplicate(const Subject *subject);
/* The names of the subject, a case or a combination, and in it. */
void check_case_name(const Subject *subject, const GArray *cases, const GArray *combinations);
void check_combination_names(const Subject *subject, const GArray *cases, const GArray *combinations);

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
