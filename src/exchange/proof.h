/* Proof files (docs/command-line.md): what anyone needs to check a bound from the model alone.
 * They run to millions of numbers, so they are written as text, not built as a tree. */
#pragma once

#include "analysis/mechanism.h"
#include "analysis/safe_field.h"

typedef struct Proofs Proofs;

Proofs *proofs_new(void);
void proofs_free(Proofs *proofs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Proofs, proofs_free)

/* `combination` is its name, or NULL. */
void proofs_add_safe_field(Proofs *proofs, const char *combination, const SafeField *field);
void proofs_add_mechanism(Proofs *proofs, const char *combination, const Mechanism *mechanism);

/* The whole file. Nothing more can be added. */
GBytes *proofs_finish(Proofs *proofs);

/* For further kinds: opens a proof with the keys that all share. It ends where the next begins. */
void proofs_begin(Proofs *proofs, const char *kind, const char *combination, double factor,
                  const Point *nodes, int node_count);
/* These put in the commas themselves. `key` is NULL inside an array; a bracket is one of [ { ] }. */
void proofs_open(Proofs *proofs, const char *key, char bracket);
void proofs_close(Proofs *proofs, char bracket);
void proofs_numbers(Proofs *proofs, const char *key, const double *numbers, int count);
void proofs_indices(Proofs *proofs, const char *key, const int *indices, int count);
