/* What the lecture room says of its results. A concealed answer is in none of it. */
#pragma once

#include "app/lecture/lecture.h"

typedef struct {
    char *title, *detail;
    bool faulty;
} Heading;

/* Of the page on show. */
Heading heading_of(const Lecture *lecture);
void heading_clear(Heading *heading);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Heading, heading_clear)

typedef enum {
    COMPARISON_COUNT,
    COMPARISON_UNSCALED,
    COMPARISON_RESULT,
    COMPARISON_EXCESS,
    COMPARISON_STANDING,
    COMPARISON_COLUMNS,
} ComparisonColumn;

/* A cell of the table of classic elements. Row CLASSIC_ELEMENT_COUNT is the default element's. */
char *comparison_cell(const Lecture *lecture, int row, ComparisonColumn column);
/* Whether the row has a result that is not a strict bound. */
bool comparison_is_unsafe(const Lecture *lecture, int row);
