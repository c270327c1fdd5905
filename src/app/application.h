/* The application: its first windows, the drafts that it restores, and the colour scheme. */
#pragma once

#include <adwaita.h>

#define APPLICATION_ID "org.slabline.Slabline"

GtkApplication *application_new(void);
