#include "exchange/dxf/units.h"

#include <glib/gi18n.h>

/* The longer side of a slab, in m. */
#define LEAST_SIZE 1.5
#define USUAL_SIZE 16.0
#define GREATEST_SIZE 250.0

/* A ratio of whole numbers gives the nearest double, where a factor such as 0.001 would not. */
static const struct {
    const char *id, *name;
    double metres, per;
} UNITS[DXF_UNIT_COUNT] = {
    {"mm", N_("millimetres"), 1, 1000}, {"cm", N_("centimetres"), 1, 100}, {"m", N_("metres"), 1, 1},
    {"in", N_("inches"), 127, 5000},    {"ft", N_("feet"), 381, 1250},
};

const char *dxf_unit_id(DxfUnit unit)
{
    return unit < DXF_UNIT_COUNT ? UNITS[unit].id : NULL;
}

DxfUnit dxf_unit_from_id(const char *id)
{
    DxfUnit unit = 0;
    while (unit < DXF_UNIT_COUNT && g_ascii_strcasecmp(id, UNITS[unit].id) != 0)
        unit++;
    return unit;
}

const char *dxf_unit_name(DxfUnit unit)
{
    return unit < DXF_UNIT_COUNT ? _(UNITS[unit].name) : _("unknown units");
}

double dxf_unit_to_metres(DxfUnit unit, double length)
{
    g_return_val_if_fail(unit < DXF_UNIT_COUNT, length);
    return length * UNITS[unit].metres / UNITS[unit].per;
}

static bool is_believable(double metres)
{
    return metres >= LEAST_SIZE && metres <= GREATEST_SIZE;
}

DxfUnit dxf_unit_guess(double size)
{
    /* Most plans are in millimetres or metres, so these need only be believable. */
    if (is_believable(size))
        return DXF_UNIT_M;
    if (is_believable(dxf_unit_to_metres(DXF_UNIT_MM, size)))
        return DXF_UNIT_MM;
    DxfUnit best = DXF_UNIT_M;
    for (DxfUnit unit = 0; unit < DXF_UNIT_COUNT; unit++) {
        if (fabs(log(dxf_unit_to_metres(unit, size) / USUAL_SIZE)) <
            fabs(log(dxf_unit_to_metres(best, size) / USUAL_SIZE)))
            best = unit;
    }
    return best;
}

char *dxf_unit_question(DxfUnit unit, Box bounds, DxfUnit *likely)
{
    const double metre = 1 / dxf_unit_to_metres(unit, 1);
    const double size = dxf_box_size(bounds);
    const bool believable = size == 0 || is_believable(size);
    if (likely)
        *likely = believable ? unit : dxf_unit_guess(size * metre);
    if (believable)
        return NULL;
    const Point sides = point_subtract(bounds.high, bounds.low);
    GString *question = g_string_new(NULL);
    g_string_printf(question, _("Is the drawing really in %s? That makes it %.4g × %.4g m."),
                    dxf_unit_name(unit), sides.x, sides.y);
    for (DxfUnit other = 0; other < DXF_UNIT_COUNT; other++) {
        const double ratio = dxf_unit_to_metres(other, metre);
        if (!is_believable(size * ratio))
            continue;
        g_string_append_c(question, ' ');
        g_string_append_printf(question, _("In %s it is %.4g × %.4g m."), dxf_unit_name(other),
                               sides.x * ratio, sides.y * ratio);
    }
    return g_string_free(question, FALSE);
}
