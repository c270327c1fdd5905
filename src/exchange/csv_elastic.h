/* A service analysis as tables (docs/exchange.md), with the rows of exchange/csv_bracket.h. */
#pragma once

#include "analysis/elastic/result.h"

GBytes *csv_elastic_field(const ElasticResult *result);
GBytes *csv_elastic_reactions(const ElasticResult *result);
