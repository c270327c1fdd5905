/* How the moments change from one combination to another, if the slab answers elastically. */
#pragma once

#include "analysis/design/sizing_mesh.h"
#include "numeric/stop.h"

/* In the caller's unit of moment. */
typedef struct {
    Tensor *moments;   /* at each control point */
    double *reactions; /* for each lifting row, which is held down meanwhile */
} ElasticChange;

/* Zero if `to` is `from`. False if it is stopped or cannot be found; it must be cleared either way. */
bool elastic_change_find(ElasticChange *change, const SizingMesh *mesh, int from, int to, double unit,
                         const Stop *stop);
void elastic_change_clear(ElasticChange *change);
