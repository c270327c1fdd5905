/* What the canvas shows of a frame. */
#pragma once

#include "app/frame/study.h"

/* An old result lies faded under the frame as it is now. Returns the scene that the legend explains and
 * the pointer reads; NULL if it is stale. */
const FrameScene *study_paint(const FrameStudy *study, cairo_t *cr, const Look *look);
/* In the lower right corner. */
void study_paint_legend(const FrameScene *scene, cairo_t *cr, const Look *look, double margin);
