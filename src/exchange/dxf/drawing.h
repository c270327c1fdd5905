/* A DXF file, text or binary, from R12 on. Read it once; exchange/dxf/plan.h then gives its geometry in
 * any unit. Immutable, and may be read from any thread. */
#pragma once

#include "exchange/dxf/units.h"

typedef struct DxfDrawing DxfDrawing;

/* A refused file is a SLABLINE_ERROR_INPUT. The message names the line, not the file. */
DxfDrawing *dxf_drawing_load(const char *path, GError **error);
DxfDrawing *dxf_drawing_from_bytes(GBytes *bytes, GError **error);
void dxf_drawing_free(DxfDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DxfDrawing, dxf_drawing_free)

/* May be DXF_UNIT_UNKNOWN, and is often wrong. */
DxfUnit dxf_drawing_declared_unit(const DxfDrawing *drawing);
/* The declared unit, or else a guess from the drawing's size. */
DxfUnit dxf_drawing_default_unit(const DxfDrawing *drawing);
/* In m: 5 mm, or less on a drawing under 10 m across. */
double dxf_drawing_default_tolerance(const DxfDrawing *drawing, DxfUnit unit);
