/* The first page: a new sketch, the recent files and the examples. */
#pragma once

#include "model/slab.h"

#include <adwaita.h>

#define SLABLINE_TYPE_WELCOME (slabline_welcome_get_type())
G_DECLARE_FINAL_TYPE(SlablineWelcome, slabline_welcome, SLABLINE, WELCOME, AdwBin)

/* By its file name, from the program's resources; NULL if there is none. */
Slab *example_load(const char *name);
void recent_files_add(GFile *file);
