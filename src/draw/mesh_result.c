/* The mesh of either bound. */
#include "draw/result.h"

#include <glib/gi18n.h>

typedef struct {
    Result result;
    const Mesh *mesh;
} MeshResult;

static void mesh_paint(const Result *result, Painter *painter)
{
    const Mesh *mesh = ((const MeshResult *)result)->mesh;
    const Colour colour = colour_between(painter->theme->faint, painter->theme->slab, 0.15);
    for (int side = 0; side < 3 * mesh->triangle_count; side++) {
        if (mesh->twins[side] < 0 || !mesh_side_leads(mesh, side))
            continue;
        const Point start = painter_at(painter, mesh->nodes[mesh_side_start(mesh, side)]);
        const Point end = painter_at(painter, mesh->nodes[mesh_side_end(mesh, side)]);
        if (painter_sees(painter, start, fabs(end.x - start.x) + fabs(end.y - start.y)))
            trace_line(painter, start, end);
    }
    painter_stroke(painter, colour, 0.5, DASH_NONE);
}

static void mesh_free(Result *result)
{
    g_free(result);
}

Result *mesh_result_new(const SceneInput *input, View view)
{
    static const ResultKind kind = {.paint = mesh_paint, .free = mesh_free};
    const Bracket *bracket = input->bracket;
    const bool lower = view == VIEW_MESH;
    if (!lower && !bracket->mechanism)
        return NULL;
    MeshResult *self = g_new0(MeshResult, 1);
    self->mesh = lower ? bracket->safe_field->mesh : bracket->mechanism->mesh;
    const int count = self->mesh->triangle_count;
    g_autofree char *bound =
        lower ? lower_bound_text(bracket->lower) : upper_bound_text(bracket->mechanism->factor);
    self->result.kind = &kind;
    self->result.caption = lower ? g_strdup_printf(ngettext("%d triangle proves the lower bound %s.",
                                                            "%d triangles prove the lower bound %s.", count),
                                                   count, bound)
                                 : g_strdup_printf(ngettext("%d triangle proves the upper bound %s.",
                                                            "%d triangles prove the upper bound %s.", count),
                                                   count, bound);
    return &self->result;
}
