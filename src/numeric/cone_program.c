#include "numeric/cone_program.h"

#include <math.h>

static GArray *array_of(guint element_size)
{
    return g_array_new(FALSE, TRUE, element_size);
}

ConeProgram *cone_program_new(int row_count, int border_count)
{
    ConeProgram *program = g_new(ConeProgram, 1);
    *program = (ConeProgram){
        .row_count = row_count,
        .border_count = border_count,
        .b = g_new0(double, row_count),
        .f = g_new0(double, (gsize)row_count *border_count),
        .border_costs = g_new0(double, border_count),
        .border_start = g_new0(double, border_count),
        .blocks = array_of(sizeof(ConeBlock)),
        .links = array_of(sizeof(ConeLink)),
        .term_rows = array_of(sizeof(int)),
        .cone_sizes = array_of(sizeof(int)),
        .a = array_of(sizeof(double)),
        .g = array_of(sizeof(double)),
        .h = array_of(sizeof(double)),
        .costs = array_of(sizeof(double)),
        .start = array_of(sizeof(double)),
    };
    return program;
}

void cone_program_free(ConeProgram *program)
{
    GArray *const arrays[] = {program->blocks,     program->links, program->term_rows,
                              program->cone_sizes, program->a,     program->g,
                              program->h,          program->costs, program->start};
    for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_array_unref(arrays[i]);
    g_free(program->b);
    g_free(program->f);
    g_free(program->border_costs);
    g_free(program->border_start);
    g_free(program);
}

static ConeBlock *open_block(const ConeProgram *program)
{
    return &g_array_index(program->blocks, ConeBlock, program->blocks->len - 1);
}

int cone_program_add_block(ConeProgram *program, int size, const double *start, const double *costs)
{
    const ConeBlock block = {
        .unknown = (int)program->start->len,
        .size = size,
        .term = (int)program->term_rows->len,
        .cone = (int)program->cone_sizes->len,
        .slack = (int)program->h->len,
        .link = (int)program->links->len,
        .a = (int)program->a->len,
        .g = (int)program->g->len,
    };
    g_array_append_val(program->blocks, block);
    g_array_append_vals(program->start, start, size);
    if (costs)
        g_array_append_vals(program->costs, costs, size);
    else
        g_array_set_size(program->costs, program->start->len);
    return block.unknown;
}

void cone_program_add_terms(ConeProgram *program, int row, double weight, const double *coefficients)
{
    ConeBlock *block = open_block(program);
    bool any = false;
    for (int i = 0; i < block->size; i++)
        any |= weight * coefficients[i] != 0;
    if (row < 0 || !any)
        return;
    int term = 0;
    while (term < block->term_count && g_array_index(program->term_rows, int, block->term + term) != row)
        term++;
    if (term == block->term_count) {
        block->term_count++;
        g_array_append_val(program->term_rows, row);
        g_array_set_size(program->a, program->a->len + block->size);
    }
    for (int i = 0; i < block->size; i++)
        g_array_index(program->a, double, block->a + term * block->size + i) += weight * coefficients[i];
}

void cone_program_add_cone(ConeProgram *program, int size, const double *h, const double *g)
{
    ConeBlock *block = open_block(program);
    block->cone_count++;
    block->slack_count += size;
    g_array_append_val(program->cone_sizes, size);
    g_array_append_vals(program->h, h, size);
    g_array_append_vals(program->g, g, size * block->size);
}

void cone_program_add_link(ConeProgram *program, int border, const double *e)
{
    const int size = g_array_index(program->cone_sizes, int, program->cone_sizes->len - 1);
    ConeLink link = {.border = border, .slack = (int)program->h->len - size, .size = size};
    for (int i = 0; i < size; i++)
        link.values[i] = e[i];
    g_array_append_val(program->links, link);
    open_block(program)->link_count++;
}

int cone_program_add_scalar(ConeProgram *program, double low, double start, double high)
{
    const int unknown = cone_program_add_block(program, 1, &start, NULL);
    cone_program_add_cone(program, 1, &(double){-low}, &(double){-1});
    if (isfinite(high))
        cone_program_add_cone(program, 1, &high, &(double){1});
    return unknown;
}
