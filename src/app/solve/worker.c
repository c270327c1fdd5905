#include "app/solve/worker.h"

/* How long a patient request lets a silent job run on. */
#define PATIENCE_MILLISECONDS 3000

typedef struct {
    Job job; /* first, so that the analysis can hand it back */
    const Analysis *analysis;
    Worker *worker; /* main thread only; NULL once the worker is gone */
    GApplication *application;
    GThread *thread;
    guint64 serial;

    bool reported;
} Run;

struct Worker {
    const Analysis *analysis;
    WorkerObserver observer;
    gpointer observer_data;

    Request request;
    guint64 serial;

    bool waiting, stopped;
    Run *run;
    guint patience_timer;

    GArray *outcomes;
    Slab *outcome_slab;
    guint64 outcome_serial;
};

typedef struct {
    Run *run;
    Outcome outcome;
} Message;

static void outcome_clear(const Analysis *analysis, Outcome *outcome)
{
    g_clear_pointer(&outcome->result, analysis->unref);
    g_clear_error(&outcome->error);
}

static void drop_outcomes(Worker *worker)
{
    for (guint i = 0; i < worker->outcomes->len; i++)
        outcome_clear(worker->analysis, &g_array_index(worker->outcomes, Outcome, i));
    g_array_set_size(worker->outcomes, 0);
    g_clear_pointer(&worker->outcome_slab, slab_unref);
}

static void keep_outcome(Worker *worker, const Run *run, Outcome outcome)
{
    if (worker->outcome_serial != run->serial) {
        drop_outcomes(worker);
        worker->outcome_serial = run->serial;
        worker->outcome_slab = slab_ref(run->job.slab);
    }
    Outcome *earlier = (Outcome *)worker_outcome(worker, outcome.combination);
    if (earlier) {
        outcome_clear(worker->analysis, earlier);
        *earlier = outcome;
    } else {
        g_array_append_val(worker->outcomes, outcome);
    }
}

static gboolean receive(gpointer data)
{
    Message *message = data;
    Run *run = message->run;
    Worker *worker = run->worker;
    if (!worker) {
        outcome_clear(run->analysis, &message->outcome);
        return G_SOURCE_REMOVE;
    }
    run->reported = true;
    if (worker->waiting)
        g_cancellable_cancel(run->job.cancellable);
    keep_outcome(worker, run, message->outcome);
    worker->observer(worker->observer_data);
    return G_SOURCE_REMOVE;
}

/* Messages and the end of the run share one priority, and so arrive in order. */
static void post(Job *job, Outcome outcome)
{
    const Message message = {(Run *)job, outcome};
    g_idle_add_full(G_PRIORITY_DEFAULT, receive, g_memdup2(&message, sizeof message), g_free);
}

void job_report(Job *job, int combination, gconstpointer result)
{
    post(job, (Outcome){combination, ((Run *)job)->analysis->ref(result), NULL});
}

void job_fail(Job *job, int combination, const GError *error)
{
    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        post(job, (Outcome){combination, NULL, g_error_copy(error)});
}

static void start_run(Worker *worker);

static gboolean end_run(gpointer data)
{
    Run *run = data;
    Worker *worker = run->worker;
    g_thread_unref(run->thread);
    slab_unref(run->job.slab);
    g_clear_pointer(&run->job.frame, frame_unref);
    groundwork_clear(&run->job.groundwork);
    g_object_unref(run->job.cancellable);
    if (run->application) {
        g_application_release(run->application);
        g_object_unref(run->application);
    }
    g_free(run);
    if (worker) {
        worker->run = NULL;
        g_clear_handle_id(&worker->patience_timer, g_source_remove);
        if (worker->waiting)
            start_run(worker);
        worker->observer(worker->observer_data);
    }
    return G_SOURCE_REMOVE;
}

static gpointer run_thread(gpointer data)
{
    Run *run = data;
    run->analysis->run(&run->job);
    g_idle_add_full(G_PRIORITY_DEFAULT, end_run, run, NULL);
    return NULL;
}

static void start_run(Worker *worker)
{
    const Request *request = &worker->request;
    Run *run = g_new(Run, 1);
    *run = (Run){
        .job = {slab_ref(request->slab), request->combination, request->settings, g_cancellable_new(),
                request->frame ? frame_ref(request->frame) : NULL, groundwork_copy(&request->groundwork)},
        .analysis = worker->analysis,
        .worker = worker,
        .serial = worker->serial,

    };
    /* The program must not exit from under a solver that is winding down. */
    if (g_set_object(&run->application, g_application_get_default()))
        g_application_hold(run->application);
    worker->run = run;
    worker->waiting = false;
    run->thread = g_thread_new("analysis", run_thread, run);
}

Worker *worker_new(const Analysis *analysis, WorkerObserver observer, gpointer data)
{
    Worker *worker = g_new(Worker, 1);
    *worker = (Worker){analysis, observer, data, .outcomes = g_array_new(FALSE, FALSE, sizeof(Outcome))};
    return worker;
}

static void drop_request(Worker *worker)
{
    if (worker->request.slab)
        slab_unref((Slab *)worker->request.slab);
    if (worker->request.frame)
        frame_unref((Frame *)worker->request.frame);
    groundwork_clear(&worker->request.groundwork);
}

void worker_free(Worker *worker)
{
    worker_stop(worker);
    if (worker->run)
        worker->run->worker = NULL;
    g_clear_handle_id(&worker->patience_timer, g_source_remove);
    drop_request(worker);
    drop_outcomes(worker);
    g_array_unref(worker->outcomes);
    g_free(worker);
}

void worker_hurry(Worker *worker)
{
    if (worker->waiting)
        g_cancellable_cancel(worker->run->job.cancellable);
}

static void lose_patience(gpointer data)
{
    Worker *worker = data;
    worker->patience_timer = 0;
    worker_hurry(worker);
}

void worker_request(Worker *worker, const Request *request)
{
    const Slab *slab = slab_ref(request->slab);
    const Groundwork groundwork = groundwork_copy(&request->groundwork);
    const Frame *frame = request->frame ? frame_ref(request->frame) : NULL;
    drop_request(worker);
    worker->request = *request;
    worker->request.frame = frame;
    worker->request.groundwork = groundwork;
    worker->request.slab = slab;
    worker->serial++;

    worker->waiting = true;
    worker->stopped = false;

    const Run *run = worker->run;
    if (!run)
        start_run(worker);
    else if (!request->patient || run->reported)
        g_cancellable_cancel(run->job.cancellable);
    else if (!worker->patience_timer)
        worker->patience_timer = g_timeout_add_once(PATIENCE_MILLISECONDS, lose_patience, worker);
}

void worker_stop(Worker *worker)
{
    if (!worker->run)
        return;
    worker->waiting = false;
    worker->stopped = true;
    g_cancellable_cancel(worker->run->job.cancellable);
}

bool worker_was_asked(const Worker *worker, guint64 revision, int combination)
{
    return worker->request.revision == revision && worker->request.combination == combination;
}

const Design *worker_basis(const Worker *worker)
{
    return worker->request.groundwork.design;
}

bool worker_is_busy(const Worker *worker)
{
    return worker->run && !worker->stopped;
}

bool worker_is_stopped(const Worker *worker)
{
    return worker->stopped;
}

const GArray *worker_outcomes(const Worker *worker)
{
    return worker->outcomes;
}

const Outcome *worker_outcome(const Worker *worker, int combination)
{
    for (guint i = 0; i < worker->outcomes->len; i++)
        if (g_array_index(worker->outcomes, Outcome, i).combination == combination)
            return &g_array_index(worker->outcomes, Outcome, i);
    return NULL;
}

const Slab *worker_outcome_slab(const Worker *worker)
{
    return worker->outcome_slab;
}

guint64 worker_outcome_serial(const Worker *worker)
{
    return worker->outcome_serial;
}

bool worker_is_current(const Worker *worker, guint64 revision)
{
    return worker->outcome_serial == worker->serial && worker->request.revision == revision;
}
