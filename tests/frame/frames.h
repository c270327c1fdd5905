/* Frames written in the tests themselves. Section "S" has EI = 1 kNm², Mp = 1 kNm and hardly stretches. */
#pragma once

#include "model/frame/frame_file.h"
#include "model/frame/skeleton.h"

#define UNIT_SECTION "<section name='S' modulus='100000' area='1e5' inertia='1' moment='1'/>"
#define NODE(name, x, y, hold) "<node name='" #name "' x='" #x "' y='" #y "' hold='" hold "'/>"
#define CLAMPED "x y rotation"
#define MEMBER_WITH(from, to, more) "<member name='" #from #to "' from='" #from "' to='" #to "' " more "/>"
#define MEMBER(from, to) MEMBER_WITH(from, to, "section='S'")
#define CASE(loads) "<case name='Q'>" loads "</case>"
#define FIXED_AND_GROWING(fixed, growing)                                                                    \
    "<case name='G'>" fixed "</case>" CASE(                                                                  \
        growing) "<combination name='C'><use case='G' fixed='true'/><use case='Q'/></combination>"
#define SPAN(left, right) NODE(A, 0, 0, left) NODE(B, 1, 0, right) MEMBER(A, B)
#define UNIFORM "<line member='AB' y='-1'/>"
#define FRAME_FILE(body) "<slabline version='1'><frame>" UNIT_SECTION body "</frame></slabline>"

#define assert_near(value, expected, share)                                                                  \
    g_assert_cmpfloat_with_epsilon(value, expected, fabs((double)(expected)) * (share))

Frame *sample_frame(const char *body);
Skeleton *skeleton_of(const Frame *frame);
Skeleton *sample_skeleton(const char *body);
/* Of a file in data/frames. */
char *example_path(const char *name);
Skeleton *example_skeleton(const char *name);
/* A cantilever of 1 m in `count` members of section S, clamped at its last node. */
Frame *divided_cantilever(int count);
void assert_error_says(const GError *error, int code, const char *words);

void add_buckling_tests(void);
void add_command_tests(void);
void add_design_tests(void);
void add_drawing_tests(void);
void add_elastic_tests(void);
void add_file_tests(void);
void add_plastic_tests(void);
void add_random_tests(void);
