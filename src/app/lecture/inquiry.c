#include "app/lecture/inquiry.h"

/* A result, or else the end. */
typedef struct {
    Inquiry *inquiry;
    gpointer result;
    GError *error;
} Message;

static void inquiry_clear(gpointer data)
{
    Inquiry *inquiry = data;
    g_ptr_array_unref(inquiry->results);
    g_clear_error(&inquiry->error);
    g_object_unref(inquiry->cancellable);
    structure_unref(inquiry->brief.structure);
    g_clear_pointer(&inquiry->brief.rounds, g_ptr_array_unref);
    g_clear_pointer(&inquiry->brief.drawn, drawn_pattern_free);
}

static gboolean receive(gpointer data)
{
    const Message *message = data;
    Inquiry *inquiry = message->inquiry;
    if (message->result) {
        g_ptr_array_add(inquiry->results, message->result);
    } else {
        inquiry->running = false;
        inquiry->error = message->error;
    }
    if (inquiry->observer)
        inquiry->observer(inquiry->observer_data);
    if (message->result)
        return G_SOURCE_REMOVE;
    g_autoptr(GApplication) application = inquiry->application;
    g_rc_box_release_full(inquiry, inquiry_clear);
    if (application)
        g_application_release(application);
    return G_SOURCE_REMOVE;
}

/* Messages share one priority, and so arrive in order. */
static void post(Message message)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, receive, g_memdup2(&message, sizeof message), g_free);
}

void inquiry_send(Inquiry *inquiry, gpointer result)
{
    if (result)
        post((Message){inquiry, result, NULL});
}

static gpointer run_thread(gpointer data)
{
    Inquiry *inquiry = data;
    GError *error = NULL;
    inquiry->kind->run(inquiry, &inquiry->brief, &error);
    post((Message){inquiry, NULL, error});
    return NULL;
}

Inquiry *inquiry_start(const InquiryKind *kind, Brief brief, InquiryObserver observer, gpointer data)
{
    Inquiry *inquiry = g_rc_box_new(Inquiry);
    *inquiry = (Inquiry){
        .kind = kind,
        .brief = brief,
        .cancellable = g_cancellable_new(),
        .observer = observer,
        .observer_data = data,
        .running = true,
        .results = g_ptr_array_new_with_free_func(kind->free_result),
    };
    structure_ref(brief.structure);
    /* The program must not exit from under a solver that is winding down. */
    if (g_set_object(&inquiry->application, g_application_get_default()))
        g_application_hold(inquiry->application);
    g_thread_unref(g_thread_new("analysis", run_thread, g_rc_box_acquire(inquiry)));
    return inquiry;
}

void inquiry_drop(Inquiry *inquiry)
{
    inquiry->observer = NULL;
    g_cancellable_cancel(inquiry->cancellable);
    g_rc_box_release_full(inquiry, inquiry_clear);
}

bool inquiry_is_running(const Inquiry *inquiry)
{
    return inquiry && inquiry->running;
}

gconstpointer inquiry_latest(const Inquiry *inquiry)
{
    return inquiry && inquiry->results->len > 0 ? inquiry->results->pdata[inquiry->results->len - 1] : NULL;
}
