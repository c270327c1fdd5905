#include "draw/lecture/camera.h"

#include <glib.h>

#define TURN_RATE 0.008 /* radians a device unit */
#define LOWEST 0.2

Camera camera_default(void)
{
    return (Camera){.azimuth = -0.5, .elevation = 0.68, .zoom = 1};
}

void camera_turn(Camera *camera, Point drag)
{
    camera->azimuth = remainder(camera->azimuth + TURN_RATE * drag.x, 2 * G_PI);
    camera->elevation = fmin(fmax(camera->elevation + TURN_RATE * drag.y, LOWEST), G_PI_2);
}

void camera_zoom(Camera *camera, double factor)
{
    camera->zoom = fmin(fmax(camera->zoom * factor, 0.4), 8);
}

Point camera_towards(const Camera *camera)
{
    return (Point){-sin(camera->azimuth), -cos(camera->azimuth)};
}

Point camera_project(const Camera *camera, Point plan, double height)
{
    const Point towards = camera_towards(camera);
    return (Point){point_cross(towards, plan),
                   point_dot(towards, plan) * sin(camera->elevation) - height * cos(camera->elevation)};
}
