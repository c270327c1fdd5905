/* The small figures of a lecture. Each fills `size` from the origin, without a background. */
#pragma once

#include "analysis/lecture/drawn_study.h"
#include "draw/lecture/camera.h"
#include "draw/theme.h"

/* The bounds after one round; gather them in collapse_solve's progress callback. */
typedef struct {
    double lower, upper;
} BoundsRound;

void bounds_plot_paint(const BoundsRound *rounds, int count, cairo_t *cr, const Theme *theme, Point size);
/* The first `shown` of drawn_optimise's steps, on axes that suit them all. `lower` may be NAN. */
void steps_plot_paint(const GPtrArray *steps, int shown, double lower, cairo_t *cr, const Theme *theme,
                      Point size);
void sweep_plot_paint(const NodeSweep *sweep, double lower, cairo_t *cr, const Theme *theme, Point size);

/* A moment as a point within the two yield cones of a capacity. */
void cones_paint(Capacity capacity, Tensor moment, const Camera *camera, cairo_t *cr, const Theme *theme,
                 Point size);
