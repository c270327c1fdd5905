#include "numeric/cones.h"

#include <math.h>

static inline double determinant(const double *v)
{
    return v[0] * v[0] - v[1] * v[1] - v[2] * v[2];
}

static inline void jordan_product(const double *u, const double *v, double *result)
{
    result[0] = u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
    result[1] = u[0] * v[1] + v[0] * u[1];
    result[2] = u[0] * v[2] + v[0] * u[2];
}

/* Solves u ∘ result = v. */
static inline void jordan_divide(const double *u, const double *v, double *result)
{
    const double reciprocal = 1 / u[0];
    result[0] = (u[0] * v[0] - u[1] * v[1] - u[2] * v[2]) / determinant(u);
    result[1] = (v[1] - result[0] * u[1]) * reciprocal;
    result[2] = (v[2] - result[0] * u[2]) * reciprocal;
}

void cones_centre_dual(const Cones *cones, const double *s, double mu, double *z)
{
    for (int c = 0, at = 0; c < cones->count; at += cones->sizes[c++]) {
        if (cones->sizes[c] == 1)
            z[at] = mu / s[at];
        else
            jordan_divide(s + at, (const double[3]){mu, 0, 0}, z + at);
    }
}

static bool scale_second_order(const double *s, const double *z, ConeScaling *w, double *centre)
{
    if (!(s[0] > 0 && z[0] > 0 && determinant(s) > 0 && determinant(z) > 0))
        return false;
    const double s_norm = sqrt(determinant(s));
    const double z_norm = sqrt(determinant(z));
    const double product = s_norm * z_norm;
    const double factor = 1 / sqrt(2 * product * (product + s[0] * z[0] + s[1] * z[1] + s[2] * z[2]));
    w->boost[1] = (s[1] * z_norm - z[1] * s_norm) * factor;
    w->boost[2] = (s[2] * z_norm - z[2] * s_norm) * factor;
    w->boost[0] = sqrt(1 + w->boost[1] * w->boost[1] + w->boost[2] * w->boost[2]);
    w->boost_reciprocal = 1 / (1 + w->boost[0]);
    w->inverse_size = sqrt(z_norm / s_norm);
    cone_unscale(w, 3, s, 1, centre);
    return centre[0] > 0 && determinant(centre) > 0;
}

bool cones_scale(Cones *cones, const double *s, const double *z)
{
    for (int c = 0, at = 0; c < cones->count; at += cones->sizes[c++]) {
        if (cones->sizes[c] == 3) {
            if (!scale_second_order(s + at, z + at, &cones->scalings[c], cones->centre + at))
                return false;
        } else if (s[at] > 0 && z[at] > 0) {
            cones->scalings[c].inverse_size = sqrt(z[at] / s[at]);
            cones->centre[at] = s[at] * cones->scalings[c].inverse_size;
        } else {
            return false;
        }
    }
    return true;
}

double cones_longest_step(const Cones *cones, const double *direction)
{
    double worst = 0; /* the reciprocal of the step */
    for (int c = 0, at = 0; c < cones->count; at += cones->sizes[c++]) {
        const double *v = cones->centre + at;
        const double *d = direction + at;
        if (cones->sizes[c] == 1) {
            if (worst * v[0] + d[0] < 0)
                worst = -d[0] / v[0];
            continue;
        }
        /* Most cones allow the step so far, and need no root. */
        const double end[3] = {worst * v[0] + d[0], worst * v[1] + d[1], worst * v[2] + d[2]};
        if (end[0] >= 0 && determinant(end) >= 0)
            continue;
        const double mixed = v[0] * d[0] - v[1] * d[1] - v[2] * d[2];
        const double root = sqrt(fmax(mixed * mixed - determinant(v) * determinant(d), 0));
        worst = fmax(worst, (root - mixed) / determinant(v));
    }
    return worst > 0 ? 1 / worst : INFINITY;
}

void cones_aim(const Cones *cones, double mu, const double *ds, const double *dz, double *d)
{
    for (int c = 0, at = 0; c < cones->count; at += cones->sizes[c++]) {
        const double *v = cones->centre + at;
        if (cones->sizes[c] == 1) {
            d[at] = (mu - ds[at] * dz[at]) / v[0] - v[0];
            continue;
        }
        double product[3];
        jordan_product(ds + at, dz + at, product);
        jordan_divide(v, (const double[3]){mu - product[0], -product[1], -product[2]}, d + at);
        for (int i = 0; i < 3; i++)
            d[at + i] -= v[i];
    }
}

void cones_advance_dual(const Cones *cones, double step, const double *dz, double *z)
{
    for (int c = 0, at = 0; c < cones->count; at += cones->sizes[c++]) {
        double change[3] = {0};
        cone_unscale(&cones->scalings[c], cones->sizes[c], dz + at, 1, change);
        for (int i = 0; i < cones->sizes[c] && i < 3; i++)
            z[at + i] += step * change[i];
    }
}
