/* A frame's views in a switcher, with the pickers of their combination and mode, and their animation. */
#pragma once

#include "app/frame/study.h"
#include "app/widgets/view_switcher.h"

typedef struct FrameBar FrameBar;

/* It lasts as long as the switcher, and redraws `canvas` while a shape moves. */
FrameBar *frame_bar_new(SlablineViewSwitcher *switcher, FrameStudy *study, GtkWidget *canvas);
void frame_bar_update(FrameBar *bar, unsigned changes);
