/* A frame for the export dialog and the clipboard. */
#pragma once

#include "app/cad/export_source.h"
#include "app/frame/study.h"

/* Of the frame as it is now. Results that are missing or stale are worked out when they are chosen. */
ExportSource *frame_source_new(const FrameStudy *study);
/* The view on show; NULL unless it is up to date. */
Drawing *study_drawing(const FrameStudy *study);
