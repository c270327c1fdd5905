/* The parts of making and reading a result that its users do not need. */
#pragma once

#include "analysis/elastic/result.h"
#include "analysis/elastic/stiffness.h"

/* The triangle that holds a point, or else the nearest; found by a walk from the triangle `near`. */
int elastic_locate(const Mesh *mesh, Point point, int near, double at[3]);
/* The point at barycentric coordinates. */
Point elastic_place(const Mesh *mesh, int triangle, const double at[3]);

/* The least bottom capacities along two square axes that carry a moment. */
void wood_armer(Tensor moment, double needed[2]);
/* Fills in what follows from the sample's moment in a section. */
void sample_section(const ElasticResult *result, const ElasticSection *section, ElasticSample *sample);
