/* A regular multi-storey frame, for tests and benchmarks. */
#pragma once

#include "model/frame/frame.h"

static inline void building_add_member(Frame *frame, const char *name, int from, int to, int section)
{
    frame_add_member(frame, name, frame_node(frame, from)->name, frame_node(frame, to)->name,
                     frame_section(frame, section)->name);
}

static inline void building_add_storey(Frame *frame, int storey, int bays, int first_section)
{
    for (int line = 0; line <= bays; line++) {
        const int node = storey * (bays + 1) + line;
        g_autofree char *column = g_strdup_printf("C%d.%d", storey, line);
        g_autofree char *beam = g_strdup_printf("B%d.%d", storey, line);
        building_add_member(frame, column, node - bays - 1, node, first_section);
        if (line == 0) {
            frame_case_add(frame_case(frame, 1), FRAME_LOAD_NODE, frame_node(frame, node)->name)
                ->value[FREEDOM_X] = 20 + storey;
        } else {
            building_add_member(frame, beam, node - 1, node, first_section + 1);
            frame_case_add(frame_case(frame, 0), FRAME_LOAD_LINE, beam)->value[FREEDOM_Y] = -30;
        }
    }
}

/* Bays of 6 m and storeys of 3.5 m, under floor loads and wind together. Every five storeys have
 * their own column and beam sections, which are given and are also to be designed. */
static inline Frame *building_frame(int storeys, int bays)
{
    Frame *frame = frame_new();
    for (int i = 0; i < 2 * ((storeys + 4) / 5); i++) {
        g_autofree char *name = g_strdup_printf(i % 2 ? "beams %d" : "columns %d", i / 2 + 1);
        FrameSection *section = frame_add_section(frame, name);
        const double size = (i % 2 ? 1 : 2.0) / (1 + 0.2 * (i - i % 2));
        section->area = 100 * size;
        section->inertia = 35000 * size;
        section->moment = 400 * size;
        section->design = true;
    }
    for (int storey = 0; storey <= storeys; storey++) {
        for (int line = 0; line <= bays; line++) {
            g_autofree char *name = g_strdup_printf("N%d.%d", storey, line);
            FrameNode *node = frame_add_node(frame, name, (Point){6.0 * line, 3.5 * storey});
            node->holds[FREEDOM_X] = node->holds[FREEDOM_Y] = node->holds[FREEDOM_ROTATION] = storey == 0;
        }
    }
    frame_add_case(frame, "Floors");
    frame_add_case(frame, "Wind");
    for (int storey = 1; storey <= storeys; storey++)
        building_add_storey(frame, storey, bays, 2 * ((storey - 1) / 5));
    return frame;
}
