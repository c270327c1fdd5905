/* Why drawn lines make no mechanism, in the words of a teacher. */
#pragma once

#include "analysis/lecture/tracing.h"

/* `folded` is from layout_with_folds, or NULL. The error has a place wherever there is one to show. */
GError *tracing_fault(const Tracing *tracing, const Layout *folded);
