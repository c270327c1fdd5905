/* Solves the lower bound on one even mesh, and prints its equilibrium rows for other solvers.
 * usage: benchmark-rows FILE LONGEST_SIDE
 * Prints "triangles rows factor seconds", then "row column value" lines. A control tensor has three
 * columns, mx, my and mxy; column -1 is the load. */
#include "analysis/collapse/bounds.h"
#include "analysis/equilibrium.h"
#include "load.h"
#include "mesh/mesher.h"

static void print_term(int row, Tensor weight, gpointer control)
{
    const double values[3] = {weight.xx, weight.yy, 2 * weight.xy};
    for (int i = 0; i < 3; i++)
        g_print("%d %d %.17g\n", row, 3 * GPOINTER_TO_INT(control) + i, values[i]);
}

int main(int argc, char **argv)
{
    g_return_val_if_fail(argc == 3, 2);
    g_autoptr(Structure) structure = load_structure(argv[1]);
    g_autoptr(Loading) loading = loading_new(structure, first_combination(structure));
    g_autoptr(Mesh) mesh =
        mesh_structure(structure, (const Loading *[]){loading}, 1, g_ascii_strtod(argv[2], NULL), NULL);
    g_autoptr(MeshedSlab) slab = meshed_slab_new(structure, mesh, NULL);
    g_autoptr(MeshedLoading) loads = meshed_loading_new(slab, loading, NULL);

    const gint64 start = g_get_monotonic_time();
    g_autoptr(Mechanism) limiting = NULL;
    g_autoptr(SafeField) field = lower_bound_solve(&(BoundProblem){slab, loads, .accuracy = 1e-5}, &limiting);
    const double seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;

    g_autoptr(Equilibrium) equilibrium = equilibrium_new(slab);
    g_print("%d %d %.17g %g\n", mesh->triangle_count, equilibrium->row_count, field->factor, seconds);
    for (int c = 0; c < mesh->triangle_count * MOMENT_CONTROLS; c++)
        equilibrium_visit(equilibrium, c / MOMENT_CONTROLS, c % MOMENT_CONTROLS, print_term,
                          GINT_TO_POINTER(c));
    g_autofree double *load = g_new0(double, equilibrium->row_count);
    equilibrium_add_loads(equilibrium, &loads->growing, 1, load);
    for (int row = 0; row < equilibrium->row_count; row++)
        g_print("%d -1 %.17g\n", row, load[row]);
    return 0;
}
