/* Draws with an editor as a user would, and the checks that the tests share. */
#pragma once

#include "app/tools/commands.h"

/* On a new sketch, at 50 pixels to the metre. */
Editor *sketch_new(void);
Editor *sketch_of_example(const char *name);
char *example_path(const char *name);

void click_at(Editor *editor, double x, double y);
void drag_between(Editor *editor, Point from, Point to);
/* A newline is Enter and an escape character is Esc; ← → ↑ ↓ are the arrow keys. */
void type_keys(Editor *editor, const char *keys);
/* One edit, or part of one, with any tool or command, near a slab of about 10 m. */
void edit_at_random(Editor *editor, GRand *random);

char *slab_text(const Slab *slab);
void assert_point(Point point, double x, double y);
void assert_same_slab(const Slab *a, const Slab *b);

/* Runs the main loop until the condition holds; the test fails if that takes minutes. */
#define WAIT_UNTIL(condition)                                                                                \
    for (const gint64 since = g_get_monotonic_time(); !(condition);)                                         \
    wait_a_moment(since, #condition)
void wait_a_moment(gint64 since, const char *condition);

/* Points the home and XDG folders at a new temporary one, for this program and its children. */
void use_private_folders(void);
/* A path in that folder. */
char *private_path(const char *name);
/* Until those of closed workspaces have wound down. */
void await_solvers(void);
/* Also awaits the solvers, and removes that folder. */
int run_tests_and_tidy_up(void);
