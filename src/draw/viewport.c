#include "draw/viewport.h"

#include <glib.h>

/* Cairo's coordinates wrap at eight million units, which these keep a large floor within. */
#define LEAST_SCALE 0.02
#define GREATEST_SCALE 20000.0

Viewport viewport_fit(Box plan, double width, double height, double margin)
{
    Point size = point_subtract(plan.high, plan.low);
    const bool empty = !isfinite(size.x) || !isfinite(size.y) || size.x < 0 || size.y < 0;
    const Point centre = empty ? (Point){6, 4.5} : point_between(plan.low, plan.high, 0.5);
    if (empty || fmax(size.x, size.y) <= 0)
        size = (Point){14, 11};
    const double across = fmax(width - 2 * margin, width / 4) / fmax(size.x, 1e-9);
    const double up = fmax(height - 2 * margin, height / 4) / fmax(size.y, 1e-9);
    const double scale = fmin(across, up);
    return (Viewport){centre, CLAMP(scale, LEAST_SCALE, GREATEST_SCALE), width, height};
}

void viewport_zoom(Viewport *viewport, Point device, double factor)
{
    const Point held = viewport_to_plan(viewport, device);
    viewport->scale = fmin(fmax(viewport->scale * factor, LEAST_SCALE), GREATEST_SCALE);
    viewport->centre = point_add(viewport->centre, point_subtract(held, viewport_to_plan(viewport, device)));
}

void viewport_pan(Viewport *viewport, Point shift)
{
    viewport->centre.x -= shift.x / viewport->scale;
    viewport->centre.y += shift.y / viewport->scale;
}

Box viewport_visible(const Viewport *viewport)
{
    return (Box){viewport_to_plan(viewport, (Point){0, viewport->height}),
                 viewport_to_plan(viewport, (Point){viewport->width, 0})};
}
