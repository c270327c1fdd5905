#include "draw/lecture/work_text.h"

#include "draw/text.h"

#include <glib/gi18n.h>

#define DIGITS 4

const char *work_part_title(WorkPart part)
{
    return part == WORK_LINES ? _("Work in the yield lines") : _("Work of the loads");
}

const char *work_heading(WorkPart part, int column)
{
    static const char *const headings[][WORK_COLUMNS] = {
        [WORK_LINES] = {N_("Line"), N_("Kind"), N_("Length (m)"), N_("Moment (kNm/m)"), N_("Rotation"),
                        N_("Dissipation (kNm)")},
        [WORK_PIECES] = {N_("Piece"), N_("Kind"), N_("Area (m²)"), N_("Load (kN)"), N_("Centroid sinks (m)"),
                         N_("Work (kNm)")},
    };
    return _(headings[part][column]);
}

static char *figure(double value)
{
    return g_strdup(isnan(value) ? "–" : number_rounded(fabs(value) < 1e-10 ? 0 : value, DIGITS).text);
}

char *work_cell(const WorkTable *table, WorkRow row, int column)
{
    if (row.part == WORK_LINES) {
        const YieldLine *line = &table->pattern->lines[row.index];
        const double values[WORK_COLUMNS] = {
            row.index + 1, 0, line->length, line->moment, fabs(line->rotation), line->dissipation};
        return column == 1 ? g_strdup(line->rotation > 0 ? _("sagging") : _("hogging"))
                           : figure(values[column]);
    }
    const PieceRow *piece = &table->pieces[row.index];
    const double values[WORK_COLUMNS] = {0, 0, piece->area, piece->load, piece->deflection, piece->work};
    if (column == 0)
        return g_strdup(piece->name);
    return column == 1 ? g_strdup(piece->fixed ? _("fixed") : _("growing")) : figure(values[column]);
}

char *work_sum_text(const WorkTable *table, WorkPart part)
{
    if (part == WORK_LINES)
        return g_strdup_printf(_("Dissipation D = %s kNm"), number_rounded(table->dissipation, DIGITS).text);
    const Number growing = number_rounded(table->growing_work, DIGITS);
    if (table->fixed_work == 0)
        return g_strdup_printf(_("Work W = %s kNm"), growing.text);
    return g_strdup_printf(_("Work W = %s kNm of the growing load, and F = %s kNm of the fixed"),
                           growing.text, number_rounded(table->fixed_work, DIGITS).text);
}

char *work_quotient_text(const WorkTable *table)
{
    const Number dissipation = number_rounded(table->dissipation, DIGITS);
    const Number work = number_rounded(table->growing_work, DIGITS);
    const Number factor = number_rounded(table->factor, DIGITS);
    if (table->fixed_work == 0)
        return g_strdup_printf(_("Load factor = D / W = %s / %s = %s"), dissipation.text, work.text,
                               factor.text);
    return g_strdup_printf(_("Load factor = (D − F) / W = (%s %s %s) / %s = %s"), dissipation.text,
                           table->fixed_work > 0 ? "−" : "+",
                           number_rounded(fabs(table->fixed_work), DIGITS).text, work.text, factor.text);
}
