#include "analysis/mechanism.h"

Mechanism *mechanism_new(const Mesh *mesh, int degree)
{
    const gsize count = mesh->triangle_count;
    Mechanism *mechanism = g_atomic_rc_box_new(Mechanism);
    *mechanism = (Mechanism){
        .mesh = mesh_ref(mesh),
        .degree = degree,
        .deflections = g_new0(double, count *NET_SIZE(degree)),
        .triangle_work = g_malloc0_n(count, sizeof(double[2])),
        .side_work = g_malloc0_n(3 * count, sizeof(double[2])),
    };
    return mechanism;
}

Mechanism *mechanism_ref(const Mechanism *mechanism)
{
    return g_atomic_rc_box_acquire((Mechanism *)mechanism);
}

static void mechanism_clear(gpointer data)
{
    const Mechanism *mechanism = data;
    mesh_unref(mechanism->mesh);
    g_free(mechanism->deflections);
    g_free(mechanism->triangle_work);
    g_free(mechanism->side_work);
}

void mechanism_unref(Mechanism *mechanism)
{
    g_atomic_rc_box_release_full(mechanism, mechanism_clear);
}
