/* Arithmetic on a product of half-lines and second-order cones of size 3.
 * Vectors hold the cones' slacks one after another; ∘ is the Jordan product and e its unit. */
#pragma once

#include <stdbool.h>

/* The Nesterov–Todd scaling W of one cone, for which W⁻¹s = W z: a boost, times `size`. */
typedef struct {
    double boost[3];
    double boost_reciprocal; /* 1 / (1 + boost[0]) */
    double inverse_size;
} ConeScaling;

typedef struct {
    int count;
    const int *sizes;
    ConeScaling *scalings;
    double *centre; /* λ = W⁻¹s = W z */
} Cones;

/* result = W⁻¹ v on one cone, whose entries are `stride` apart. */
static inline void cone_unscale(const ConeScaling *w, int size, const double *v, int stride, double *result)
{
    if (size == 1) {
        result[0] = v[0] * w->inverse_size;
        return;
    }
    const double along = w->boost[1] * v[stride] + w->boost[2] * v[stride + stride];
    const double shift = along * w->boost_reciprocal - v[0];
    result[0] = w->inverse_size * (w->boost[0] * v[0] - along);
    result[1] = w->inverse_size * (v[stride] + shift * w->boost[1]);
    result[2] = w->inverse_size * (v[stride + stride] + shift * w->boost[2]);
}

/* z = mu s⁻¹, the point of the central path that belongs to s. */
void cones_centre_dual(const Cones *cones, const double *s, double mu, double *z);
/* Sets the scalings and λ. False if s or z is not strictly inside. */
bool cones_scale(Cones *cones, const double *s, const double *z);
/* The longest step from λ along a scaled direction that stays in the cones; may be infinite. */
double cones_longest_step(const Cones *cones, const double *direction);
/* Solves λ ∘ d = mu e - λ ∘ λ - ds ∘ dz: Mehrotra's aim after the scaled affine steps ds and dz. */
void cones_aim(const Cones *cones, double mu, const double *ds, const double *dz, double *d);
/* z += step W⁻¹ dz */
void cones_advance_dual(const Cones *cones, double step, const double *dz, double *z);
