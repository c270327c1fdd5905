/* A frame's scenes as pages for draw/sheet.h. */
#pragma once

#include "draw/frame/frame_scene.h"
#include "draw/sheet.h"

/* The page keeps a reference to the scene, until it is cleared. */
SheetPage frame_sheet_page(const FrameScene *scene, unsigned show);
void frame_sheet_page_clear(SheetPage *page);

/* An array of SheetPage that clears them: the views as they usually look, with a page for each
 * buckling mode and governing mechanism if `every_index`. */
GArray *frame_sheet_pages(const FrameSceneInput *input, const FrameView *views, int count, bool every_index);
