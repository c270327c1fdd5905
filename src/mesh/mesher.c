#include "mesh/mesher.h"

#include "mesh/quality.h"
#include "mesh/triangulation.h"
#include "model/error.h"

#include <float.h>
#include <glib/gi18n.h>

/* Lines are pairs of points in one array; a lone point is a pair of equals. */
static void add_line(GArray *lines, Point start, Point end)
{
    g_array_append_val(lines, start);
    g_array_append_val(lines, end);
}

static void add_area(GArray *lines, const Area *area)
{
    for (int l = 0; l < area->loop_count; l++) {
        const Loop *loop = &area->loops[l];
        for (int i = 0; i < loop->count; i++)
            add_line(lines, loop->points[i], loop->points[(i + 1) % loop->count]);
    }
}

static void add_extent(GArray *lines, const Extent *extent)
{
    if (extent->kind == EXTENT_AREA)
        add_area(lines, &extent->area);
    else
        add_line(lines, extent->start, extent->kind == EXTENT_SEGMENT ? extent->end : extent->start);
}

/* The border comes first, so that whatever nearly meets it snaps to it. */
static GArray *lines_to_follow(const Structure *structure, const Loading *const *loadings, int loading_count)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Point));
    add_area(lines, &structure->shape);
    for (int s = 0; s < structure->support_count; s++)
        add_extent(lines, &structure->supports[s].extent);
    for (guint l = 0; l < structure->slab->layers->len; l++)
        add_area(lines, &structure->layer_zones[l]);
    for (guint r = 0; r < structure->slab->regions->len; r++)
        add_area(lines, &structure->region_zones[r]);
    for (int l = 0; l < loading_count; l++) {
        for (int a = 0; a < loadings[l]->action_count; a++)
            add_extent(lines, &loadings[l]->actions[a].extent);
    }
    return lines;
}

static bool is_in_slab(Point centre, gconstpointer shape)
{
    return area_contains(shape, centre);
}

double mesh_tolerance(const Structure *structure)
{
    const Box box = structure->shape.bounds;
    const double farthest =
        fmax(fmax(fabs(box.low.x), fabs(box.low.y)), fmax(fabs(box.high.x), fabs(box.high.y)));
    return fmax(2 * STRUCTURE_TOLERANCE * structure->span, 8 * DBL_EPSILON * farthest);
}

Mesh *mesh_structure(const Structure *structure, const Loading *const *loadings, int loading_count,
                     double longest, GError **error)
{
    g_autoptr(GArray) lines = lines_to_follow(structure, loadings, loading_count);
    g_autoptr(Triangulation) plan = triangulation_new(structure->shape.bounds, mesh_tolerance(structure));
    g_autofree int *nodes = g_new0(int, lines->len);
    for (guint i = 0; i < lines->len; i++)
        nodes[i] = triangulation_add_point(plan, g_array_index(lines, Point, i));
    for (guint i = 0; i + 1 < lines->len; i += 2) {
        if (triangulation_add_segment(plan, nodes[i], nodes[i + 1]))
            continue;
        const Point place = g_array_index(lines, Point, i);
        g_autofree char *text = point_to_text(place);
        slabline_set_error_at(error, SLABLINE_ERROR_UNSOLVED, place,
                              _("The line from %s passes too close to another to be meshed. Make them "
                                "coincide, or move them apart."),
                              text);
        return NULL;
    }
    g_autoptr(Mesh) coarse = triangulation_to_mesh(plan, is_in_slab, &structure->shape);
    return mesh_improve(coarse, longest, plan->tolerance);
}
