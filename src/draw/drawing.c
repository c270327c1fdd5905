#include "draw/drawing.h"

Drawing *drawing_new(void)
{
    return g_atomic_rc_box_new0(Drawing);
}

Drawing *drawing_ref(const Drawing *drawing)
{
    return g_atomic_rc_box_acquire((Drawing *)drawing);
}

static void drawing_clear(gpointer data)
{
    const Drawing *drawing = data;
    const TitleCell cells[] = {drawing->name, drawing->loading, drawing->result, drawing->verdict};
    for (gsize i = 0; i < G_N_ELEMENTS(cells); i++) {
        g_free(cells[i].value);
        g_free(cells[i].detail);
    }
    g_free(drawing->project);
    g_free(drawing->author);
    g_free(drawing->title);
    if (drawing->free_subject)
        drawing->free_subject(drawing->subject);
}

void drawing_unref(Drawing *drawing)
{
    g_atomic_rc_box_release_full(drawing, drawing_clear);
}
