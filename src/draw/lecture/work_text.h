/* The work equation in words and figures, the same on screen and on paper. All is plain text. */
#pragma once

#include "analysis/lecture/work_table.h"

/* In both parts: the name, a word, three figures and the work. */
#define WORK_COLUMNS 6

const char *work_part_title(WorkPart part);
const char *work_heading(WorkPart part, int column);
char *work_cell(const WorkTable *table, WorkRow row, int column);
/* "Dissipation D = 8 kNm", or the work of the loads. */
char *work_sum_text(const WorkTable *table, WorkPart part);
/* "Load factor = D / W = 8 / 0.3333 = 24" */
char *work_quotient_text(const WorkTable *table);
