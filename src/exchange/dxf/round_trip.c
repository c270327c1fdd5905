/* An exported drawing carries its whole slab, which holds only while nobody has redrawn it. */
#include "exchange/dxf/export.h"
#include "exchange/dxf/importer.h"

#include <string.h>

#define UNMOVED 1e-6 /* m */

static bool paths_match(const DxfPath *a, const DxfPath *b)
{
    if (a->count != b->count || a->closed != b->closed)
        return false;
    for (int i = 0; i < a->count; i++) {
        if (point_distance(a->points[i], b->points[i]) > UNMOVED)
            return false;
    }
    return true;
}

static const char *layer_name(const DxfPlan *plan, const DxfPath *path)
{
    return dxf_plan_layer(plan, (guint)path->layer)->name;
}

/* Moves `index` past the next path that is part of the slab; NULL if there is none. */
static const DxfPath *next_model_path(const DxfPlan *plan, guint *index)
{
    while (*index < plan->paths->len) {
        const DxfPath *path = dxf_plan_path(plan, (*index)++);
        const char *layer = layer_name(plan, path);
        if (g_str_has_prefix(layer, DXF_LAYER_PREFIX) && !g_str_has_prefix(layer, DXF_LAYER_YIELD_PREFIX))
            return path;
    }
    return NULL;
}

bool dxf_export_is_unchanged(const DxfPlan *plan, const DxfMapping *mapping)
{
    if (!plan->exported)
        return false;
    g_autoptr(DxfMapping) usual = dxf_mapping_new(plan);
    if (memcmp(usual->roles, mapping->roles, mapping->layer_count * sizeof(DxfRole)) != 0)
        return false;
    g_autoptr(GBytes) bytes = dxf_export(plan->exported, ALL_CASES, NULL);
    g_autoptr(DxfDrawing) drawing = dxf_drawing_from_bytes(bytes, NULL);
    g_autoptr(DxfPlan) fresh = drawing ? dxf_plan_new(drawing, DXF_UNIT_M, plan->tolerance, NULL) : NULL;
    for (guint i = 0, k = 0; fresh;) {
        const DxfPath *drawn = next_model_path(plan, &i);
        const DxfPath *expected = next_model_path(fresh, &k);
        if (!drawn || !expected)
            return !drawn && !expected;
        if (!paths_match(drawn, expected) ||
            !g_str_equal(layer_name(plan, drawn), layer_name(fresh, expected)))
            return false;
    }
    return false;
}
