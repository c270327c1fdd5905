#include "model/checks.h"
#include "model/error.h"
#include "model/overlay.h"
#include "model/resolve.h"
#include "model/section.h"

#include <glib/gi18n.h>

/* The stress block's share of the depth to the neutral axis. */
#define BLOCK_SHARE 0.8
/* With the neutral axis deeper than this share of the effective depth, a section is hardly ductile. */
#define DUCTILE_DEPTH 0.45

static bool has_cover(const Layer *layer)
{
    return layer->kind != LAYER_MOMENT && !isnan(layer->cover);
}

GArray *sample_sections(const Structure *structure)
{
    const Slab *slab = structure->slab;
    g_autoptr(GPtrArray) zones = g_ptr_array_new();
    g_ptr_array_add(zones, (Area *)&structure->shape);
    for (guint i = 0; i < slab->regions->len; i++)
        g_ptr_array_add(zones, &structure->region_zones[i]);
    for (guint i = 0; i < slab->layers->len; i++) {
        const Layer *layer = &g_array_index(slab->layers, Layer, i);
        if (has_cover(layer) && layer->vertices->len > 0)
            g_ptr_array_add(zones, &structure->layer_zones[i]);
    }
    GArray *samples = areas_sample_cells(zones, structure_tolerance(structure));
    for (guint i = samples->len; i-- > 0;)
        if (!area_contains(&structure->shape, g_array_index(samples, Point, i)))
            g_array_remove_index_fast(samples, i);
    return samples;
}

typedef struct {
    Point at;
    double block, depth; /* mm */
} Section;

static void check_compression(const Subject *subject, Section section)
{
    const Subject narrowed = subject_at(subject, section.at);
    const char *remedy = _("Use less steel, a thicker slab or stronger concrete.");
    g_autofree char *place = point_to_text(section.at);
    /* Past this depth more steel would lower the moment that the formula gives. */
    if (section.block > section.depth)
        report_error(&narrowed, remedy,
                     _("at %s the compression zone, %.0f mm deep, reaches past its bars at %.0f mm"), place,
                     section.block, section.depth);
    else if (section.block / BLOCK_SHARE > DUCTILE_DEPTH * section.depth)
        report_warning(&narrowed, remedy,
                       _("at %s the neutral axis lies at %.2f of the effective depth, so the concrete may "
                         "crush before the slab reaches its plastic collapse load"),
                       place, section.block / BLOCK_SHARE / section.depth);
}

void check_section(const Subject *subject, const Structure *structure, const GArray *samples)
{
    const Layer *layer = &g_array_index(subject->slab->layers, Layer, subject->item.index);
    Section worst = {.depth = 1};
    for (guint i = 0; has_cover(layer) && i < samples->len; i++) {
        const Point at = g_array_index(samples, Point, i);
        if (!structure_has_layer(structure, (guint)subject->item.index, at))
            continue;
        const double thickness = structure_stated_thickness(structure, at);
        if (layer->cover + layer->bar >= thickness) {
            const Subject narrowed = subject_at(subject, at);
            g_autofree char *place = point_to_text(at);
            report_error(&narrowed, _("Reduce the cover or thicken the slab; both are in mm."),
                         _("its cover and bars take %g mm, and do not fit the thickness of %g mm at %s"),
                         layer->cover + layer->bar, thickness, place);
            return;
        }
        const Section here = {at,
                              compression_depth(subject->slab, structure_shared_force(structure, layer, at)),
                              layer_effective_depth(layer, thickness)};
        if (here.block / here.depth > worst.block / worst.depth)
            worst = here;
    }
    if (layer->kind == LAYER_BARS)
        check_compression(subject, worst);
}
