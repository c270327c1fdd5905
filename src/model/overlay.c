#include "model/overlay.h"

#include <geos_c.h>

typedef GEOSContextHandle_t Geos;
typedef GEOSGeometry *(*Operation)(Geos geos, const GEOSGeometry *a, const GEOSGeometry *b);

static GEOSGeometry *ring_from_loop(Geos geos, const Loop *loop)
{
    GEOSCoordSequence *sequence = GEOSCoordSeq_create_r(geos, (unsigned)loop->count + 1, 2);
    for (int i = 0; i <= loop->count; i++) {
        const Point point = loop->points[i < loop->count ? i : 0];
        GEOSCoordSeq_setXY_r(geos, sequence, (unsigned)i, point.x, point.y);
    }
    return GEOSGeom_createLinearRing_r(geos, sequence);
}

/* The loops of a part follow one another, the outer one first. */
static GEOSGeometry *geometry_from_area(Geos geos, const Area *area)
{
    g_autofree GEOSGeometry **rings = g_new(GEOSGeometry *, area->loop_count);
    g_autofree GEOSGeometry **parts = g_new(GEOSGeometry *, area->part_count);
    for (int i = 0, outer = 0; i < area->loop_count; i++) {
        const int part = area->loops[i].part;
        rings[i] = ring_from_loop(geos, &area->loops[i]);
        if (i + 1 == area->loop_count || area->loops[i + 1].part != part) {
            parts[part] =
                GEOSGeom_createPolygon_r(geos, rings[outer], rings + outer + 1, (unsigned)(i - outer));
            outer = i + 1;
        }
    }
    return GEOSGeom_createCollection_r(geos, GEOS_MULTIPOLYGON, parts, (unsigned)area->part_count);
}

static Loop loop_from_ring(Geos geos, const GEOSGeometry *ring, int part)
{
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(geos, ring);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos, sequence, &size);
    const Loop loop = {g_new(Point, size), MAX((int)size - 1, 0), part};
    for (int i = 0; i < loop.count; i++)
        GEOSCoordSeq_getXY_r(geos, sequence, (unsigned)i, &loop.points[i].x, &loop.points[i].y);
    return loop;
}

/* Returns false, and adds nothing, if the polygon is a sliver. */
static bool add_polygon(Geos geos, const GEOSGeometry *polygon, int part, double tolerance, GArray *loops)
{
    for (int hole = -1; hole < GEOSGetNumInteriorRings_r(geos, polygon); hole++) {
        const bool outer = hole < 0;
        Loop loop = loop_from_ring(
            geos, outer ? GEOSGetExteriorRing_r(geos, polygon) : GEOSGetInteriorRingN_r(geos, polygon, hole),
            part);
        if (loop_is_sliver(&loop, tolerance)) {
            g_free(loop.points);
            if (outer)
                return false;
            continue;
        }
        if ((loop_size(&loop) > 0) != outer)
            loop_reverse(&loop);
        g_array_append_val(loops, loop);
    }
    return true;
}

/* An overlay gives one polygon or a flat collection, which may hold lines and points too. */
static Area area_from_geometry(Geos geos, const GEOSGeometry *geometry, double tolerance)
{
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    int part = 0;
    for (int i = 0; i < GEOSGetNumGeometries_r(geos, geometry); i++) {
        const GEOSGeometry *member = GEOSGetGeometryN_r(geos, geometry, i);
        if (GEOSGeomTypeId_r(geos, member) == GEOS_POLYGON &&
            add_polygon(geos, member, part, tolerance, loops))
            part++;
    }
    return area_from_loops(loops);
}

bool area_find_crossing(const Area *area, Point *place)
{
    Geos geos = GEOS_init_r();
    GEOSGeometry *geometry = geometry_from_area(geos, area);
    char *reason = NULL;
    GEOSGeometry *location = NULL;
    const bool valid = GEOSisValidDetail_r(geos, geometry, 0, &reason, &location) == 1;
    *place = area->bounds.low;
    if (location) {
        GEOSGeomGetX_r(geos, location, &place->x);
        GEOSGeomGetY_r(geos, location, &place->y);
    }
    GEOSFree_r(geos, reason);
    GEOSGeom_destroy_r(geos, location);
    GEOSGeom_destroy_r(geos, geometry);
    GEOS_finish_r(geos);
    return !valid;
}

/* Gives `geometry` the corners of `target` that lie on its border, unless that would spoil it. */
static void snap(Geos geos, GEOSGeometry **geometry, const GEOSGeometry *target, double tolerance)
{
    GEOSGeometry *snapped = GEOSSnap_r(geos, *geometry, target, tolerance);
    const bool better =
        snapped && GEOSEqualsExact_r(geos, snapped, *geometry, 0) != 1 && GEOSisValid_r(geos, snapped) == 1;
    GEOSGeom_destroy_r(geos, better ? *geometry : snapped);
    if (better)
        *geometry = snapped;
}

static Area overlay(const Area *a, Operation operation, const Area *b, double tolerance)
{
    Geos geos = GEOS_init_r();
    GEOSGeometry *first = geometry_from_area(geos, a);
    GEOSGeometry *second = geometry_from_area(geos, b);
    snap(geos, &second, first, tolerance);
    snap(geos, &first, second, tolerance);
    GEOSGeometry *result = operation(geos, first, second);
    /* GEOS falls back on snap rounding, which cannot fail on valid polygons. A load silently
     * left out would give an unsafe result, so stop if it ever does. */
    g_assert(result != NULL);
    const Area area = area_from_geometry(geos, result, tolerance);
    GEOSGeom_destroy_r(geos, result);
    GEOSGeom_destroy_r(geos, second);
    GEOSGeom_destroy_r(geos, first);
    GEOS_finish_r(geos);
    return area;
}

static bool lie_apart(const Area *a, const Area *b)
{
    return a->loop_count == 0 || b->loop_count == 0 || a->bounds.low.x > b->bounds.high.x ||
           b->bounds.low.x > a->bounds.high.x || a->bounds.low.y > b->bounds.high.y ||
           b->bounds.low.y > a->bounds.high.y;
}

Area area_intersection(const Area *a, const Area *b, double tolerance)
{
    return lie_apart(a, b) ? area_from_points(NULL, 0) : overlay(a, GEOSIntersection_r, b, tolerance);
}

void area_subtract(Area *area, const Area *cut, double tolerance)
{
    if (lie_apart(area, cut))
        return;
    const Area rest = overlay(area, GEOSDifference_r, cut, tolerance);
    area_clear(area);
    *area = rest;
}

static GEOSGeometry *noded_borders(Geos geos, const GPtrArray *zones)
{
    g_autoptr(GPtrArray) rings = g_ptr_array_new();
    for (guint i = 0; i < zones->len; i++) {
        const Area *zone = zones->pdata[i];
        for (int j = 0; j < zone->loop_count; j++)
            g_ptr_array_add(rings, ring_from_loop(geos, &zone->loops[j]));
    }
    GEOSGeometry *borders =
        GEOSGeom_createCollection_r(geos, GEOS_MULTILINESTRING, (GEOSGeometry **)rings->pdata, rings->len);
    GEOSGeometry *noded = GEOSUnaryUnion_r(geos, borders);
    GEOSGeom_destroy_r(geos, borders);
    g_assert(noded != NULL);
    return noded;
}

static void sample_cell(Geos geos, const GEOSGeometry *cell, double tolerance, GArray *points)
{
    g_auto(Area) area = area_from_geometry(geos, cell, tolerance);
    GEOSGeometry *inner = area.loop_count > 0 ? GEOSPointOnSurface_r(geos, cell) : NULL;
    Point point;
    if (inner && GEOSGeomGetX_r(geos, inner, &point.x) && GEOSGeomGetY_r(geos, inner, &point.y))
        g_array_append_val(points, point);
    GEOSGeom_destroy_r(geos, inner);
}

GArray *areas_sample_cells(const GPtrArray *zones, double tolerance)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    Geos geos = GEOS_init_r();
    GEOSGeometry *borders = noded_borders(geos, zones);
    GEOSGeometry *cells = GEOSPolygonize_r(geos, (const GEOSGeometry *[]){borders}, 1);
    g_assert(cells != NULL);
    for (int i = 0; i < GEOSGetNumGeometries_r(geos, cells); i++)
        sample_cell(geos, GEOSGetGeometryN_r(geos, cells, i), tolerance, points);
    GEOSGeom_destroy_r(geos, cells);
    GEOSGeom_destroy_r(geos, borders);
    GEOS_finish_r(geos);
    return points;
}
