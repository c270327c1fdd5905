#include "exchange/csv_bracket.h"

#include "exchange/csv.h"
#include "model/words.h"

static void begin_row(Csv *csv, const Bracket *bracket)
{
    csv_text(csv, slab_combination_name(bracket->structure->slab, bracket->combination));
    csv_number(csv, bracket->safe_field->factor);
}

static void add_point(Csv *csv, Point point)
{
    csv_number(csv, point.x);
    csv_number(csv, point.y);
}

static void add_sample(Csv *csv, const SafeField *field, int triangle, const double at[3])
{
    Point place = {0, 0};
    for (int corner = 0; corner < 3; corner++)
        place = point_add(place, point_scale(mesh_corner(field->mesh, triangle, corner), at[corner]));
    const Tensor moment = safe_field_moment(field, triangle, at);
    csv_number(csv, triangle + 1);
    add_point(csv, place);
    csv_number(csv, moment.xx);
    csv_number(csv, moment.yy);
    csv_number(csv, moment.xy);
    csv_number(csv, tensor_greatest(moment));
    csv_number(csv, tensor_least(moment));
    csv_number(csv, safe_field_utilisation(field, triangle, at));
}

GBytes *csv_bracket_field(const Bracket *bracket)
{
    static const double samples[][3] = {{1, 0, 0},     {0, 1, 0},     {0, 0, 1},
                                        {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}};
    G_STATIC_ASSERT(G_N_ELEMENTS(samples) == MOMENT_CONTROLS);
    g_autoptr(Csv) csv = csv_new();
    csv_text_row(csv, WORDS("combination", "factor", "triangle", "x (m)", "y (m)", "mx (kNm/m)", "my (kNm/m)",
                            "mxy (kNm/m)", "m1 (kNm/m)", "m2 (kNm/m)", "utilisation"));
    for (int triangle = 0; triangle < bracket->safe_field->mesh->triangle_count; triangle++) {
        for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
            begin_row(csv, bracket);
            add_sample(csv, bracket->safe_field, triangle, samples[i]);
            csv_end_row(csv);
        }
    }
    return csv_finish(csv);
}

static void add_place(Csv *csv, const Slab *slab, const Support *support)
{
    const bool is_column = support->item.kind == ITEM_COLUMN;
    csv_text(csv, is_column                            ? "column"
                  : support->item.kind == ITEM_WALL    ? "wall"
                  : support->item.kind == ITEM_OPENING ? "opening"
                                                       : "outline");
    csv_number(csv, support->item.index + 1);
    csv_number(csv, is_column ? NAN : support->side + 1.0);
    const bool is_stretch = !is_column && support->extent.kind == EXTENT_SEGMENT;
    add_point(csv, is_column ? g_array_index(slab->columns, Column, support->item.index).at
                             : support->extent.start);
    add_point(csv, is_stretch ? support->extent.end : (Point){NAN, NAN});
}

GBytes *csv_bracket_reactions(const Bracket *bracket)
{
    const Structure *structure = bracket->structure;
    const Reaction *reactions = bracket->safe_field->reactions;
    /* A rigid column is one support for each of its faces. */
    g_autofree double *column_forces = g_new0(double, structure->slab->columns->len + 1);
    g_autofree int *last_faces = g_new0(int, structure->slab->columns->len + 1);
    for (int s = 0; s < structure->support_count; s++) {
        const Item item = structure->supports[s].item;
        if (item.kind == ITEM_COLUMN) {
            column_forces[item.index] += reactions[s].force;
            last_faces[item.index] = s;
        }
    }
    g_autoptr(Csv) csv = csv_new();
    csv_text_row(csv, WORDS("combination", "factor", "support", "number", "side", "x (m)", "y (m)",
                            "end x (m)", "end y (m)", "force (kN)"));
    for (int s = 0; s < structure->support_count; s++) {
        const Support *support = &structure->supports[s];
        const bool is_column = support->item.kind == ITEM_COLUMN;
        if (!support->holds || (is_column && last_faces[support->item.index] != s))
            continue;
        begin_row(csv, bracket);
        add_place(csv, structure->slab, support);
        csv_number(csv, is_column ? column_forces[support->item.index] : reactions[s].force);
        csv_end_row(csv);
    }
    return csv_finish(csv);
}
