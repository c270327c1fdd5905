/* A bracket's safe field as tables (docs/exchange.md). Both hold at the lower bound, which each row states.
 */
#pragma once

#include "analysis/collapse/bracket.h"

/* The moments at the corners and mid-sides of every triangle, which fix the field exactly. */
GBytes *csv_bracket_field(const Bracket *bracket);
/* One row for each column, and each straight stretch of an edge or wall. */
GBytes *csv_bracket_reactions(const Bracket *bracket);
