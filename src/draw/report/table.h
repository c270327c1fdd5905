/* Tables of plain text that break across pages and repeat their headings. */
#pragma once

#include "draw/report/flow.h"

typedef struct Table Table;

/* `alignments` has a letter for each column: l for left, r for right, w for left and as wide as
 * the page allows. One heading follows for each, in which
 * a line break may set off the unit; or none, for a table without headings. */
Table *table_new(const char *alignments, ...) G_GNUC_NULL_TERMINATED;
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Each adds the next cell; a row ends when it is full. */
void table_text(Table *table, const char *text);
void table_format(Table *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Frees the text. */
void table_take(Table *table, char *text);
/* A dash unless the number is finite. */
void table_number(Table *table, double number, int decimals);
void table_skip(Table *table, int cells);

typedef enum {
    ROW_PLAIN,
    ROW_TOTAL,
    ROW_WARNING,
} RowKind;

/* Of the row that got the last cell. */
void table_mark_row(Table *table, RowKind kind);

/* A table without rows adds nothing. */
void flow_table(Flow *flow, const Table *table);
