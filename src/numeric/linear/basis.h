/* Turns a programme's guessed places into a basis that the simplex method can start from. */
#pragma once

#include "numeric/linear/programme.h"

/* By columns, without duplicates or negligible entries. */
typedef struct {
    int *starts, *rows;
    double *values;
} LinearMatrix;

LinearMatrix linear_matrix(const LinearProgramme *programme);
void linear_matrix_clear(LinearMatrix *matrix);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LinearMatrix, linear_matrix_clear)

/* For the rows and then the columns, whether each is basic: an independent set of the columns that
 * are guessed basic, completed with rows, those guessed basic first. */
bool *linear_choose_basis(const LinearProgramme *programme, const LinearMatrix *matrix);
