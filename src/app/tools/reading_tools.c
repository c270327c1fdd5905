/* Tools that change nothing: the tape measure and the section line. */
#include "app/tools/shape_drawing.h"

#include <glib/gi18n.h>

static void place_line(Editor *editor, PlanLine *line, Point at)
{
    if (editor->points->len == 0) {
        line->set = false;
        g_array_append_val(editor->points, at);
    } else if (point_distance(at, editor_point(editor, 0)) > 0) {
        *line = (PlanLine){true, editor_point(editor, 0), at};
        g_array_set_size(editor->points, 0);
    }
}

static char *measure_hint(const Editor *editor)
{
    return g_strdup(editor->points->len == 0 ? _("Click the point to measure from")
                                             : _("Click the point to measure to"));
}

static void place_measure(Editor *editor, Point at)
{
    place_line(editor, &editor->measured, at);
}

static void preview_measure(const Editor *editor, Feedback *feedback)
{
    const PlanLine line = editor->points->len > 0 ? (PlanLine){true, editor_point(editor, 0), editor->snap.at}
                                                  : editor->measured;
    feedback->snaps = true;
    if (!line.set)
        return;
    feedback_add_segment(feedback, line.start, line.end);
    g_array_append_vals(feedback->marks, feedback->path->data, 2);
    g_autofree char *length = length_and_angle_text(line.start, line.end);
    g_autofree char *size = size_text(line.start, line.end);
    feedback->label = g_strconcat(length, "\n", size, NULL);
}

static char *section_hint(const Editor *editor)
{
    return g_strdup(editor->points->len == 0
                        ? _("Click the start of a line along which to plot the moment. Esc twice removes it")
                        : _("Click the end of the section line"));
}

static void place_section(Editor *editor, Point at)
{
    place_line(editor, &editor->section, at);
}

static void preview_section(const Editor *editor, Feedback *feedback)
{
    feedback->snaps = true;
    if (editor->points->len == 0)
        return;
    feedback_add_segment(feedback, editor_point(editor, 0), editor->snap.at);
    feedback->label = length_and_angle_text(editor_point(editor, 0), editor->snap.at);
}

const Tool measure_tool = {
    .id = "measure",
    .title = N_("Measure"),
    .key = 'M',
    .starts_group = true,
    .hint = measure_hint,
    .place = place_measure,
    .preview = preview_measure,
};

const Tool section_tool = {
    .id = "section",
    .title = N_("Section Diagram"),
    .key = 'X',
    .hint = section_hint,
    .place = place_section,
    .preview = preview_section,
};
