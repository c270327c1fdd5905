/* A slab's views in a switcher, with the pickers of their combination and variant. */
#pragma once

#include "app/solve/workspace.h"
#include "app/widgets/view_switcher.h"

typedef struct ViewBar ViewBar;

/* It lasts as long as the switcher. `show_menu` opens from the eye button. */
ViewBar *view_bar_new(SlablineViewSwitcher *switcher, Workspace *workspace, GMenuModel *show_menu);
void view_bar_update(ViewBar *bar);
