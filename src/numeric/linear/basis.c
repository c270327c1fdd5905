#include "numeric/linear/basis.h"

#include <math.h>

#define NEGLIGIBLE_ENTRY 1e-13
#define LEAST_PIVOT 1e-6 /* of the column's largest entry */

/* Sums each column's duplicates in place. */
static void compress(LinearMatrix *matrix, int row_count, int column_count)
{
    g_autofree double *sums = g_new0(double, row_count + 1);
    int kept = 0;
    for (int column = 0; column < column_count; column++) {
        const int start = matrix->starts[column];
        const int end = matrix->starts[column + 1];
        matrix->starts[column] = kept;
        for (int k = start; k < end; k++)
            sums[matrix->rows[k]] += matrix->values[k];
        for (int k = start; k < end; k++) {
            const int row = matrix->rows[k];
            if (fabs(sums[row]) > NEGLIGIBLE_ENTRY) {
                matrix->rows[kept] = row;
                matrix->values[kept++] = sums[row];
            }
            sums[row] = 0;
        }
    }
    matrix->starts[column_count] = kept;
}

LinearMatrix linear_matrix(const LinearProgramme *programme)
{
    const LinearEntry *entries = (const LinearEntry *)programme->entries->data;
    const int count = (int)programme->entries->len;
    const int column_count = (int)programme->columns->len;
    LinearMatrix matrix = {g_new0(int, column_count + 2), g_new0(int, count + 1), g_new0(double, count + 1)};
    for (int k = 0; k < count; k++)
        matrix.starts[entries[k].column + 2]++;
    for (int column = 0; column < column_count; column++)
        matrix.starts[column + 2] += matrix.starts[column + 1];
    for (int k = 0; k < count; k++) {
        const int place = matrix.starts[entries[k].column + 1]++;
        matrix.rows[place] = entries[k].row;
        matrix.values[place] = entries[k].value;
    }
    compress(&matrix, (int)programme->rows->len, column_count);
    return matrix;
}

void linear_matrix_clear(LinearMatrix *matrix)
{
    g_free(matrix->starts);
    g_free(matrix->rows);
    g_free(matrix->values);
}

/* Gaussian elimination, one column at a time. */
typedef struct {
    const LinearProgramme *programme;
    bool *row_is_basic;
    double *work;
    int *pivot_rows, *starts;
    GArray *multipliers; /* LinearEntry */
    int count;
} Elimination;

static void eliminate(const Elimination *elimination)
{
    const LinearEntry *multipliers = (const LinearEntry *)elimination->multipliers->data;
    double *work = elimination->work;
    for (int step = 0; step < elimination->count; step++) {
        const double share = work[elimination->pivot_rows[step]];
        work[elimination->pivot_rows[step]] = 0;
        if (fabs(share) > NEGLIGIBLE_ENTRY)
            for (int k = elimination->starts[step]; k < elimination->starts[step + 1]; k++)
                work[multipliers[k].row] -= share * multipliers[k].value;
    }
}

/* The row of the largest entry above `least`, sparing the rows guessed basic if it can; or -1. */
static int choose_pivot(const Elimination *elimination, double least)
{
    int best[2] = {-1, -1};
    double largest[2] = {least, least};
    for (int row = 0; row < (int)elimination->programme->rows->len; row++) {
        const double size = fabs(elimination->work[row]);
        if (size <= least)
            continue;
        const bool spared = linear_row(elimination->programme, row)->place == BASIS_BASIC;
        if (size > largest[spared]) {
            largest[spared] = size;
            best[spared] = row;
        }
    }
    return best[0] >= 0 ? best[0] : best[1];
}

static bool take_column(Elimination *elimination, const LinearMatrix *matrix, int column)
{
    double *work = elimination->work;
    double largest = 0;
    for (int k = matrix->starts[column]; k < matrix->starts[column + 1]; k++) {
        work[matrix->rows[k]] = matrix->values[k];
        largest = fmax(largest, fabs(matrix->values[k]));
    }
    eliminate(elimination);
    const int pivot_row = choose_pivot(elimination, LEAST_PIVOT * largest);
    const double pivot = pivot_row >= 0 ? work[pivot_row] : 0;
    for (int row = 0; row < (int)elimination->programme->rows->len; row++) {
        if (pivot_row >= 0 && row != pivot_row && fabs(work[row]) > NEGLIGIBLE_ENTRY) {
            const LinearEntry multiplier = {row, column, work[row] / pivot};
            g_array_append_val(elimination->multipliers, multiplier);
        }
        work[row] = 0;
    }
    if (pivot_row < 0)
        return false;
    elimination->row_is_basic[pivot_row] = false;
    elimination->pivot_rows[elimination->count++] = pivot_row;
    elimination->starts[elimination->count] = (int)elimination->multipliers->len;
    return true;
}

bool *linear_choose_basis(const LinearProgramme *programme, const LinearMatrix *matrix)
{
    const int row_count = (int)programme->rows->len;
    const int column_count = (int)programme->columns->len;
    bool *basic = g_new0(bool, row_count + column_count + 1);
    g_autofree double *work = g_new0(double, row_count + 1);
    g_autofree int *pivot_rows = g_new0(int, row_count + 1);
    g_autofree int *starts = g_new0(int, row_count + 1);
    g_autoptr(GArray) multipliers = g_array_new(FALSE, FALSE, sizeof(LinearEntry));
    Elimination elimination = {programme, basic, work, pivot_rows, starts, multipliers, 0};
    for (int row = 0; row < row_count; row++)
        basic[row] = true;
    for (int column = 0; column < column_count; column++)
        if (linear_column(programme, column)->place == BASIS_BASIC)
            basic[row_count + column] = take_column(&elimination, matrix, column);
    return basic;
}
