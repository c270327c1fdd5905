/* Runs jobs off the main thread, one at a time. A job that is still waiting gives way to a later one. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    void (*work)(gpointer job);                 /* on another thread */
    void (*done)(gpointer job, gpointer owner); /* the errand is still busy if a later job has begun */
    GDestroyNotify free;
} ErrandKind;

typedef struct Errand Errand;

Errand *errand_new(const ErrandKind *kind, gpointer owner);
/* Does not wait: a running job goes on to its end, and is freed without a word to the owner. */
void errand_free(Errand *errand);
/* Takes the job. */
void errand_start(Errand *errand, gpointer job);
bool errand_is_busy(const Errand *errand);
