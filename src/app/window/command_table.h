/* The one table of the window's commands and keys, behind its actions, menus and shortcuts window. */
#pragma once

#include "app/window/window.h"

typedef enum {
    GROUP_FILES,
    GROUP_EDITING,
    GROUP_SELECTING,
    GROUP_VIEWING,
    GROUP_TEACHING,
    GROUP_COUNT,
} CommandGroup;

typedef enum {
    WHEN_ALWAYS,
    WHEN_DOCUMENT,
    WHEN_SELECTION,
    WHEN_UNDOABLE,
    WHEN_REDOABLE,
    WHEN_UNDERLAY,
} Availability;

typedef struct {
    const char *name;  /* of its action, after "win." */
    const char *title; /* untranslated */
    const char *keys;  /* accelerators, parted by spaces */
    CommandGroup group;
    Availability when;
    void (*on_window)(SlablineWindow *window); /* one of these two */
    void (*on_editor)(Editor *editor);
} WindowCommand;

/* NULL past the last. */
const WindowCommand *window_command_at(int index);
