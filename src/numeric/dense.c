#include "numeric/dense.h"

#include "numeric/vector.h"

bool dense_factorise(int size, double *matrix)
{
    for (int i = 0; i < size; i++) {
        double *row = matrix + i * size;
        for (int j = 0; j < i; j++)
            row[j] = (row[j] - vector_dot(j, row, matrix + j * size)) / matrix[j * size + j];
        const double pivot = row[i] - vector_dot(i, row, row);
        if (!(pivot > 0))
            return false;
        row[i] = sqrt(pivot);
    }
    return true;
}

void dense_solve(int size, const double *factor, double *vector)
{
    for (int i = 0; i < size; i++)
        vector[i] = (vector[i] - vector_dot(i, factor + i * size, vector)) / factor[i * size + i];
    for (int i = size - 1; i >= 0; i--) {
        vector[i] /= factor[i * size + i];
        for (int j = 0; j < i; j++)
            vector[j] -= vector[i] * factor[i * size + j];
    }
}
