/* Dense kernels on one supernode's part of a Cholesky factor. */
#pragma once

/* Stored by columns, panel_stride(height) apart and padded with zeros. Kernels may read up to
 * PANEL_LANES numbers past the end. A factorised panel holds the reciprocals of its diagonal. */
typedef struct {
    double *values;
    int height, width;
} Panel;

#define PANEL_LANES 4

static inline int panel_stride(int height)
{
    return (height + PANEL_LANES - 1) / PANEL_LANES * PANEL_LANES;
}

/* A pivot at or below its floor is taken as infinite; returns how many were. */
int panel_factorise(Panel panel, const double *floors);
/* Sets the lower triangle of `update` to -B Bᵀ, where B is the panel below its square. */
void panel_update(Panel panel, double *update);
/* Substitution on a vector of the panel's stride, whose padding is zero. */
void panel_forward(Panel panel, double *vector);
void panel_backward(Panel panel, double *vector);
