/* The largest eigenvalues of G x = θ K x, by a restarted block Krylov method. A block, unlike a
 * single vector, finds every mode of a repeated value. */
#pragma once

#include "analysis/frame/assembly.h"

typedef struct {
    int count;       /* of positive values; there may be fewer than were asked for */
    double *values;  /* largest first */
    double *vectors; /* one after another */
    bool converged;
} Eigenpairs;

/* K is positive definite and factorised; G need not be definite. */
Eigenpairs eigenpairs_find(const Assembly *k, const Assembly *g, int wanted, GCancellable *cancellable);
void eigenpairs_clear(Eigenpairs *pairs);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Eigenpairs, eigenpairs_clear)
