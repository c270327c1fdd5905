#include "draw/result.h"

#include <glib/gi18n.h>

#define FIELD_SHOW (SHOW_EXTREMES | SHOW_REACTIONS)

static const struct {
    const char *id, *label, *title;
    ResultBuilder build;
    ViewNeeds needs;
    unsigned show;
} views[VIEW_COUNT] = {
    [VIEW_MODEL] = {"model", N_("Model"), N_("Plan, reinforcement and loads"), NULL, NEEDS_NOTHING,
                    SHOW_LOADS | SHOW_STEEL | SHOW_DIMENSIONS},
    [VIEW_MX] = {"mx", N_("mx"), N_("Bending moment mx"), moment_result_new, NEEDS_BRACKET, FIELD_SHOW},
    [VIEW_MY] = {"my", N_("my"), N_("Bending moment my"), moment_result_new, NEEDS_BRACKET, FIELD_SHOW},
    [VIEW_MXY] = {"mxy", N_("mxy"), N_("Twisting moment mxy"), moment_result_new, NEEDS_BRACKET,
                  SHOW_EXTREMES},
    [VIEW_PRINCIPAL] = {"principal", N_("Principal"), N_("Principal moments"), principal_result_new,
                        NEEDS_BRACKET, SHOW_CROSSES},
    [VIEW_UTILISATION] = {"utilisation", N_("Utilisation"), N_("Utilisation at the lower bound"),
                          moment_result_new, NEEDS_BRACKET, 0},
    [VIEW_MECHANISM] = {"mechanism", N_("Mechanism"), N_("Collapse mechanism"), mechanism_result_new,
                        NEEDS_BRACKET, SHOW_CONTOURS | SHOW_LOADS},
    [VIEW_YIELD_LINES] = {"yield-lines", N_("Yield lines"), N_("Yield-line pattern"), pattern_result_new,
                          NEEDS_PATTERN, SHOW_CONTOURS | SHOW_LOADS},
    [VIEW_MESH] = {"mesh", N_("Lower mesh"), N_("Mesh of the lower bound"), mesh_result_new, NEEDS_BRACKET,
                   0},
    [VIEW_MECHANISM_MESH] = {"mechanism-mesh", N_("Upper mesh"), N_("Mesh of the upper bound"),
                             mesh_result_new, NEEDS_BRACKET, 0},
};

const char *view_id(View view)
{
    return views[view].id;
}

bool view_from_id(const char *id, View *view)
{
    for (View candidate = 0; candidate < VIEW_COUNT; candidate++) {
        if (g_ascii_strcasecmp(id, views[candidate].id) == 0) {
            *view = candidate;
            return true;
        }
    }
    return false;
}

const char *view_label(View view)
{
    return _(views[view].label);
}

const char *view_title(View view)
{
    return _(views[view].title);
}

ViewNeeds view_needs(View view)
{
    return views[view].needs;
}

unsigned view_default_show(View view)
{
    return views[view].show;
}

Result *result_new(const SceneInput *input, View view)
{
    if (!views[view].build || (views[view].needs != NEEDS_NOTHING && !input->bracket))
        return NULL;
    return views[view].build(input, view);
}
