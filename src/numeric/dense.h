/* Cholesky's method for small dense matrices, stored by rows; only the lower triangle is used. */
#pragma once

#include <stdbool.h>

/* In place. False if the matrix is not positive definite. */
bool dense_factorise(int size, double *matrix);
void dense_solve(int size, const double *factor, double *vector);
