/* Commands on the editor's selection. Each makes one named undo step at most. */
#pragma once

#include "app/edit/operations.h"
#include "app/tools/editor.h"

void command_move(Editor *editor, Point shift, const char *step_name);
void command_mirror(Editor *editor, Mirror mirror);
void command_delete(Editor *editor);
/* In the middle of the selected side. */
void command_insert_vertex(Editor *editor);
/* The text for the clipboard, or NULL with nothing selected. */
char *command_copy(const Editor *editor);
/* Under the pointer if it is on the canvas, or else beside the original. */
void command_paste(Editor *editor, const char *text);
void command_duplicate(Editor *editor);
void command_select_all(Editor *editor);
/* Selects what lies at the point, unless some of that is selected already. */
void command_select_for_menu(Editor *editor, Point at);
/* Steps through the objects of the plan, forwards for 1 and backwards for -1. */
void command_select_next_object(Editor *editor, int step);
/* Steps likewise through the vertices and sides of the selected object. */
void command_select_next_part(Editor *editor, int step);
/* While drawing, undo takes back the last point. */
void command_undo(Editor *editor);
void command_redo(Editor *editor);
