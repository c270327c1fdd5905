#include "app/frame/frame_canvas.h"

#define STALE_OPACITY 0.3

const FrameScene *study_paint(const FrameStudy *study, cairo_t *cr, const Look *look)
{
    if (study->stale)
        frame_scene_paint_result(study->scene, cr, look, STALE_OPACITY);
    const FrameScene *scene = study->scene && !study->stale ? study->scene : study->sketch;
    frame_scene_paint(scene, cr, look, study->phase);
    return study->stale ? NULL : scene;
}

void study_paint_legend(const FrameScene *scene, cairo_t *cr, const Look *look, double margin)
{
    const Point size = frame_scene_legend_size(scene, look);
    frame_scene_paint_legend(
        scene, cr, look,
        (Point){look->viewport.width - size.x - margin, look->viewport.height - size.y - margin});
}
