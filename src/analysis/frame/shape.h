/* A displaced frame, as a polyline for each member. */
#pragma once

#include "model/frame/skeleton.h"

typedef struct {
    int member;
    double at; /* from its start */
    Point move;
} ShapePoint;

/* An array of ShapePoint, by member and then by distance, with both ends of every member. */
GArray *shape_new(void);
void shape_add(GArray *shape, int member, double at, Point move);
/* The point that moves most. */
ShapePoint shape_largest(const GArray *shape);
void shape_scale(GArray *shape, double factor);
/* Scales it so that the largest movement is 1, and mainly to the right or downwards. */
void shape_normalise(GArray *shape);
