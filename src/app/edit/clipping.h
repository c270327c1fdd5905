/* Copied objects. A clipping is a slab of their own, so that it travels as the text of a file. */
#pragma once

#include "app/edit/selection.h"

/* The selected objects, each of them whole. */
Slab *clipping_new(const Slab *slab, const GArray *selection);
Box clipping_bounds(const Slab *clipping);
/* Adds the objects, shifted, and appends them to `pasted`. A slab keeps the outline that it has. */
void clipping_paste(const Slab *clipping, Slab *slab, Point shift, GArray *pasted);
