#include "app/cad/errand.h"

#include <gio/gio.h>

struct Errand {
    const ErrandKind *kind;
    gpointer owner; /* NULL once it has gone */
    gpointer running, waiting;
};

Errand *errand_new(const ErrandKind *kind, gpointer owner)
{
    Errand *errand = g_new(Errand, 1);
    *errand = (Errand){.kind = kind, .owner = owner};
    return errand;
}

void errand_free(Errand *errand)
{
    g_clear_pointer(&errand->waiting, errand->kind->free);
    errand->owner = NULL;
    if (!errand->running)
        g_free(errand);
}

static void work(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                 GCancellable *cancellable G_GNUC_UNUSED)
{
    const Errand *errand = data;
    errand->kind->work(errand->running);
    g_task_return_boolean(task, TRUE);
}

static void start_waiting(Errand *errand);

static void ended(GObject *source G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED, gpointer data)
{
    Errand *errand = data;
    const ErrandKind *kind = errand->kind;
    gpointer job = g_steal_pointer(&errand->running);
    start_waiting(errand);
    if (errand->owner)
        kind->done(job, errand->owner); /* which may free the errand */
    else
        g_free(errand);
    kind->free(job);
}

static void start_waiting(Errand *errand)
{
    if (errand->running || !errand->waiting)
        return;
    errand->running = g_steal_pointer(&errand->waiting);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, ended, errand);
    g_task_set_task_data(task, errand, NULL);
    g_task_run_in_thread(task, work);
}

void errand_start(Errand *errand, gpointer job)
{
    g_clear_pointer(&errand->waiting, errand->kind->free);
    errand->waiting = job;
    start_waiting(errand);
}

bool errand_is_busy(const Errand *errand)
{
    return errand->running != NULL;
}
