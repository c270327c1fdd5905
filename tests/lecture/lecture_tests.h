/* What the tests of the lecture room share. */
#pragma once

#include "../support/samples.h"

#include "analysis/collapse/collapse.h"
#include "analysis/lecture/drawn_study.h"

#define BOTH_WAYS(face, moment)                                                                              \
    "<layer face='" #face "' moment='" #moment "'/><layer face='" #face "' angle='90' moment='" #moment "'/" \
    ">"
#define UNIT_STEEL BOTH_WAYS(bottom, 1) BOTH_WAYS(top, 1)
#define UNIT_LOAD "<case name='Q'><area value='1'/></case>"
#define RECTANGLE(x, y, south, east, north, west)                                                            \
    "<outline>" SIDE(0, 0, south) SIDE(x, 0, east) SIDE(x, y, north) SIDE(0, y, west) "</outline>"
#define SQUARE(edge) RECTANGLE(1, 1, edge, edge, edge, edge)
#define LINE(x, y, to_x, to_y) "<yield-line>" VERTEX(x, y) VERTEX(to_x, to_y) "</yield-line>"
#define PATTERN(lines) "<pattern>" lines "</pattern>"
#define DIAGONALS PATTERN(LINE(0, 0, 1, 1) LINE(1, 0, 0, 1))

#define assert_near(value, expected, share)                                                                  \
    g_assert_cmpfloat_with_epsilon(value, expected, (share)*fabs((double)(expected)))

/* A slab with its first ultimate combination. */
typedef struct {
    Structure *structure;
    int combination;
    DrawnProblem *problem; /* NULL without steel */
} Room;

Room room_of(const char *body);
/* "04-rectangle" */
Room room_of_lesson(const char *name);
void room_clear(Room *room);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Room, room_clear)

const DrawnPattern *room_pattern(const Room *room, guint index);
/* Asserts that it makes a mechanism. */
double room_factor(const Room *room, const DrawnPattern *drawn);
/* The last step of the optimisation. */
DrawnMechanism *room_optimum(const Room *room, const DrawnPattern *drawn);
Bracket *room_bracket(const Room *room, double gap);
char *lessons_folder(void);

void add_classic_tests(void);
void add_drawn_tests(void);
void add_figure_tests(void);
void add_lesson_tests(void);
