/* When a long computation should give up. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct {
    GCancellable *cancellable; /* may be NULL */
    gint64 deadline;           /* on the monotonic clock; 0 for none */
} Stop;

/* A NULL stop is never due. */
static inline bool stop_is_due(const Stop *stop)
{
    return stop && (g_cancellable_is_cancelled(stop->cancellable) ||
                    (stop->deadline > 0 && g_get_monotonic_time() > stop->deadline));
}
