#include "app/widgets/board.h"

#include "app/sidebar/control.h"
#include "app/sidebar/sidebar.h"
#include "app/solve/summary.h"
#include "app/widgets/checked_entry.h"
#include "app/widgets/headline.h"
#include "app/widgets/tool_options.h"

#include <glib/gi18n.h>

struct _SlablineBoard {
    AdwBin parent_instance;
    GtkBox *tools, *views, *options, *picker_place;
    SlablineHeadline *headline;
    SlablineCanvas *canvas;
    GtkLabel *hint, *position;
    GtkRevealer *revealer;
    GtkStack *pages;

    Workspace *workspace;
    Sidebar *sidebar;
    GtkDropDown *picker;
    bool updating;
};

G_DEFINE_FINAL_TYPE(SlablineBoard, slabline_board, ADW_TYPE_BIN)

static GtkWidget *append_toggle(GtkBox *box, const char *action, const char *target, const char *name,
                                const char *key)
{
    g_autofree char *tooltip = key ? g_strdup_printf("%s (%s)", name, key) : g_strdup(name);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "has-frame", FALSE, "focus-on-click", FALSE,
                                     "tooltip-text", tooltip, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    widget_set_label(button, name);
    gtk_box_append(box, button);
    return button;
}

static void add_tool_buttons(SlablineBoard *self)
{
    for (int i = 0; tool_at(i); i++) {
        const Tool *tool = tool_at(i);
        if (tool->starts_group)
            gtk_box_append(self->tools, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
        g_autofree char *icon = g_strdup_printf("slabline-%s-symbolic", tool->id);
        const char key[] = {tool->key, '\0'};
        GtkWidget *face = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 5);
        gtk_box_append(GTK_BOX(face), gtk_image_new_from_icon_name(icon));
        gtk_box_append(GTK_BOX(face), g_object_new(GTK_TYPE_LABEL, "label", key, "hexpand", TRUE, NULL));
        gtk_button_set_child(
            GTK_BUTTON(append_toggle(self->tools, "win.tool", tool->id, _(tool->title), key)), face);
    }
}

static void add_view_buttons(SlablineBoard *self)
{
    for (View view = 0; view < VIEW_COUNT; view++) {
        if (!view_is_offered(view))
            continue;
        g_autofree char *key = view < 9 ? g_strdup_printf(_("Alt+%d"), view + 1) : NULL;
        gtk_button_set_label(
            GTK_BUTTON(append_toggle(self->views, "win.view", view_id(view), view_title(view), key)),
            view_label(view));
    }
}

/* The first choice follows whichever combination governs; the others are the ultimate ones. */
static void combination_picked(SlablineBoard *self)
{
    const guint choice = gtk_drop_down_get_selected(self->picker);
    g_autoptr(GArray) ultimate = slab_ultimate_combinations(workspace_slab(self->workspace));
    if (!self->updating && choice <= ultimate->len)
        workspace_pick_combination(self->workspace,
                                   choice > 0 ? g_array_index(ultimate, int, choice - 1) : GOVERNING);
}

static void update_picker(SlablineBoard *self)
{
    const Workspace *workspace = self->workspace;
    g_autoptr(GArray) ultimate = slab_ultimate_combinations(workspace_slab(workspace));
    g_autoptr(GPtrArray) choices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    const int governing =
        workspace_is_current(workspace, ANALYSIS_COLLAPSE) ? workspace_governing(workspace) : GOVERNING;
    guint selected = 0;
    g_ptr_array_add(choices, g_strdup(_("Governing")));
    for (guint i = 0; i < ultimate->len; i++) {
        const int combination = g_array_index(ultimate, int, i);
        const char *name = combination_title(workspace_slab(workspace), combination);
        g_ptr_array_add(choices,
                        combination == governing ? g_strdup_printf(_("%s (governs)"), name) : g_strdup(name));
        selected = combination == workspace->picked ? i + 1 : selected;
    }
    self->updating = true;
    drop_down_set_choices(self->picker, (const char *const *)choices->pdata);
    gtk_drop_down_set_selected(self->picker, selected);
    self->updating = false;
    gtk_widget_set_visible(GTK_WIDGET(self->picker), ultimate->len > 1);
}

static void update_hint_line(SlablineBoard *self)
{
    const Editor *editor = self->workspace->editor;
    const bool reading = view_needs(self->workspace->view) != NEEDS_NOTHING && editor->tool == &select_tool &&
                         editor->selection->len == 0 && editor->typed->len == 0 && !editor->notice &&
                         workspace_current_scene(self->workspace);
    g_autofree char *hint = reading ? g_strdup(_("Point at the slab to read values, or press X for a section "
                                                 "diagram. Editing works here too"))
                                    : editor_hint(editor);
    if (!g_str_equal(hint, gtk_label_get_text(self->hint)))
        gtk_label_set_text(self->hint, hint);
    widget_set_class(GTK_WIDGET(self->hint), "error", editor->notice != NULL);
    const Point at =
        editor->tool == &select_tool && editor->drag.kind != DRAG_MOVE ? editor->pointer : editor->snap.at;
    g_autofree char *position =
        editor->pointer_inside ? g_strdup_printf(_("x %.3f   y %.3f m"), at.x + 0.0, at.y + 0.0) : NULL;
    gtk_label_set_text(self->position, position);
}

void board_update(SlablineBoard *self, unsigned changes)
{
    if (changes & (CHANGED_DOCUMENT | CHANGED_RESULTS)) {
        headline_update(self->headline, self->workspace);
        update_picker(self);
    }
    if (changes & (CHANGED_DOCUMENT | CHANGED_TOOL | CHANGED_LISTED))
        tool_options_show(self->options, self->workspace->editor, GTK_WIDGET(self->canvas));
    update_hint_line(self);
    sidebar_update(self->sidebar, changes);
    canvas_update(self->canvas, changes);
}

SlablineCanvas *board_canvas(SlablineBoard *self)
{
    return self->canvas;
}

void board_reveal_sidebar(SlablineBoard *self, bool revealed)
{
    gtk_revealer_set_reveal_child(self->revealer, revealed);
}

void board_show_page(SlablineBoard *self, const char *page)
{
    gtk_stack_set_visible_child_name(self->pages, page);
}

void board_focus_sidebar(SlablineBoard *self)
{
    gtk_widget_child_focus(GTK_WIDGET(self->pages), GTK_DIR_TAB_FORWARD);
}

SlablineBoard *board_new(Workspace *workspace, GMenuModel *context_menu)
{
    SlablineBoard *self = g_object_new(SLABLINE_TYPE_BOARD, NULL);
    self->workspace = workspace;
    self->sidebar = sidebar_new(self->pages, workspace);
    canvas_attach(self->canvas, workspace, context_menu);
    board_update(self, CHANGED_ALL);
    return self;
}

static void dispose(GObject *object)
{
    g_clear_pointer(&SLABLINE_BOARD(object)->sidebar, sidebar_free);
    G_OBJECT_CLASS(slabline_board_parent_class)->dispose(object);
}

static void slabline_board_class_init(SlablineBoardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SLABLINE_TYPE_CANVAS);
    g_type_ensure(SLABLINE_TYPE_HEADLINE);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/slabline/Slabline/board.ui");
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, tools);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, views);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, options);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, picker_place);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, headline);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, canvas);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, hint);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, position);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, revealer);
    gtk_widget_class_bind_template_child(widget_class, SlablineBoard, pages);
}

static void slabline_board_init(SlablineBoard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    add_tool_buttons(self);
    add_view_buttons(self);
    self->picker = GTK_DROP_DOWN(drop_down_new(_("Combination")));

    gtk_box_prepend(self->picker_place, GTK_WIDGET(self->picker));
    g_signal_connect_swapped(self->picker, "notify::selected", G_CALLBACK(combination_picked), self);
}
