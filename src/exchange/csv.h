/* Tables for spreadsheets: RFC 4180 in UTF-8 with a byte-order mark, the same in every locale. */
#pragma once

#include <glib.h>

typedef struct Csv Csv;

Csv *csv_new(void);
void csv_free(Csv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Csv, csv_free)

/* One cell. Text that a spreadsheet would run as a formula gets a leading apostrophe. NULL is empty. */
void csv_text(Csv *csv, const char *text);
/* One cell, to the 15 digits that a spreadsheet keeps; empty unless the number is finite. */
void csv_number(Csv *csv, double number);
void csv_end_row(Csv *csv);
/* A whole row of texts, up to a NULL. */
void csv_text_row(Csv *csv, const char *const *texts);

/* The whole file. Nothing more can be added. */
GBytes *csv_finish(Csv *csv);
