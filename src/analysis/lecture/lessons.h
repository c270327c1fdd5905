/* Slabs that come with a few sentences, a question and its answer (`Slab.lesson`). */
#pragma once

#include "model/slab.h"

/* The paths (char *) of a folder's slab files, in the order of teaching; empty if it cannot be read. */
GPtrArray *lessons_list(const char *folder);
/* The slab's name or one of its lesson's texts, in the user's language if it is one of ours. */
const char *lesson_translated(const char *text);
