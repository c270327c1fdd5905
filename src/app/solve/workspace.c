#include "app/solve/workspace.h"

#include "app/frame/study.h"

#include <glib/gi18n.h>

void workspace_notify(Workspace *workspace, unsigned changes)
{
    if (workspace->observer)
        workspace->observer(changes, workspace->observer_data);
}

const Slab *workspace_slab(const Workspace *workspace)
{
    return document_slab(workspace->document);
}

bool workspace_is_current(const Workspace *workspace, AnalysisId analysis)
{
    return worker_is_current(workspace->workers[analysis], document_revision(workspace->document));
}

const Outcome *workspace_outcome(const Workspace *workspace, AnalysisId analysis, int combination)
{
    return workspace_is_current(workspace, analysis)
               ? worker_outcome(workspace->workers[analysis], combination)
               : NULL;
}

/* While they tighten, the lowest lower bound only tells which bracket is still coarse. */
int workspace_governing(const Workspace *workspace)
{
    const bool tightening = worker_is_busy(workspace->workers[ANALYSIS_COLLAPSE]);
    const GArray *outcomes = worker_outcomes(workspace->workers[ANALYSIS_COLLAPSE]);
    int governing = GOVERNING;
    double lowest = INFINITY;
    for (guint i = 0; i < outcomes->len; i++) {
        const Outcome *outcome = &g_array_index(outcomes, Outcome, i);
        const Bracket *bracket = outcome->result;
        const double bound = !bracket ? -INFINITY : tightening ? bracket->upper : bracket->lower;
        if (i == 0 || bound < lowest) {
            lowest = bound;
            governing = outcome->combination;
        }
    }
    return governing;
}

static bool holds(const GArray *combinations, int combination)
{
    for (guint i = 0; i < combinations->len; i++)
        if (g_array_index(combinations, int, i) == combination)
            return true;
    return false;
}

int workspace_combination(const Workspace *workspace)
{
    g_autoptr(GArray) ultimate = slab_ultimate_combinations(workspace_slab(workspace));
    if (holds(ultimate, workspace->picked))
        return workspace->picked;
    if (holds(ultimate, workspace_governing(workspace)))
        return workspace_governing(workspace);
    return ultimate->len > 0 ? g_array_index(ultimate, int, 0) : ALL_CASES;
}

static Request request_for(const Workspace *workspace, AnalysisId id)
{
    return (Request){
        .slab = workspace_slab(workspace),
        .revision = document_revision(workspace->document),
        .combination = analysis_get(id)->one_combination ? workspace_combination(workspace) : ALL_CASES,
        .settings = workspace->settings,
        .patient = document_is_previewing(workspace->document),
    };
}

static void run_what_is_needed(Workspace *workspace)
{
    for (AnalysisId id = 0; id < ANALYSIS_COUNT && !workspace->halted; id++) {
        Worker *worker = workspace->workers[id];
        const Request request = request_for(workspace, id);
        const bool asked = worker_was_asked(worker, request.revision, request.combination);
        if (analysis_get(id)->always || id == analysis_of_view(workspace->view)) {
            if (!asked || worker_is_stopped(worker))
                worker_request(worker, &request);
        } else if (!asked) {
            worker_stop(worker);
        }
    }
}

static const Pattern *lowest_pattern(const Workspace *workspace, const Slab *slab, int combination)
{
    const Pattern *lowest = NULL;
    for (AnalysisId id = 0; id < ANALYSIS_COUNT; id++) {
        const Outcome *outcome = worker_outcome(workspace->workers[id], combination);
        if (!analysis_get(id)->pattern || !outcome || !outcome->result ||
            worker_outcome_slab(workspace->workers[id]) != slab)
            continue;
        const Pattern *pattern = analysis_get(id)->pattern(outcome->result);
        lowest = !lowest || pattern->factor < lowest->factor ? pattern : lowest;
    }
    return lowest;
}

bool workspace_staging(const Workspace *workspace, Staging *staging)
{
    const Worker *worker = workspace->workers[analysis_of_view(workspace->view)];
    const Worker *collapse = workspace->workers[ANALYSIS_COLLAPSE];
    const int combination = workspace_combination(workspace);
    const Outcome *outcome = worker_outcome(worker, combination),
                  *bracket = worker_outcome(collapse, combination);
    if (!outcome || !outcome->result)
        return false;
    *staging = (Staging){
        .view = workspace->view,
        .slab = worker_outcome_slab(worker),
        .combination = combination,
        .result = outcome->result,
        .serial = worker_outcome_serial(worker),
        .bracket =
            bracket && worker_outcome_slab(collapse) == worker_outcome_slab(worker) ? bracket->result : NULL,
        .pattern = lowest_pattern(workspace, worker_outcome_slab(worker), combination),
        .settings = workspace->settings,
    };
    return true;
}

static void update_sketch(Workspace *workspace)
{
    const SceneInput input = {.slab = workspace_slab(workspace),
                              .combination = workspace_combination(workspace)};
    const guint64 revision = document_revision(workspace->document);
    if (workspace->sketch && workspace->sketch_revision == revision &&
        workspace->sketch_combination == input.combination &&
        scene_view(workspace->sketch) == workspace->view)
        return;
    g_clear_pointer(&workspace->sketch, scene_unref);
    workspace->sketch = scene_new(&input, workspace->view);
    workspace->sketch_revision = revision;
    workspace->sketch_combination = input.combination;
}

/* While the view's analysis is still at work, an older scene of the same view stays on as stale. */
static void update_stage(Workspace *workspace)
{
    const AnalysisId analysis = analysis_of_view(workspace->view);
    const Staging *shown = stage_staging(workspace->stage);
    Staging staging;
    if (workspace_staging(workspace, &staging))
        stage_request(workspace->stage, &staging);
    else if (!shown || shown->view != workspace->view || !worker_is_busy(workspace->workers[analysis]))
        stage_clear(workspace->stage);
}

static void update(Workspace *workspace, unsigned changes)
{
    if (workspace->frames)
        study_update(workspace->frames);
    else
        run_what_is_needed(workspace);
    update_sketch(workspace);
    update_stage(workspace);
    workspace_notify(workspace, changes | CHANGED_RESULTS);
}

static void results_changed(gpointer data)
{
    update(data, CHANGED_RESULTS);
}

static void document_changed(Workspace *workspace)
{
    if (workspace->sketch_revision != document_revision(workspace->document)) {
        workspace->halted = false;
        workspace->settings.alternative = 0;
    }
    for (AnalysisId id = 0; id < ANALYSIS_COUNT && !document_is_previewing(workspace->document); id++)
        worker_hurry(workspace->workers[id]);
    update(workspace, CHANGED_DOCUMENT);
}

static void editor_changed(EditorChange change, gpointer data)
{
    static const unsigned changes[] = {
        [EDITOR_SELECTED] = CHANGED_SELECTION, [EDITOR_SWITCHED] = CHANGED_TOOL};
    workspace_notify(data, CHANGED_POINTER | changes[change]);
}

Workspace *workspace_new(Draft *draft)
{
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->draft = draft;
    workspace->document = g_object_ref(draft_document(draft));
    workspace->editor = editor_new(workspace->document);
    workspace->editor->observer = editor_changed;
    workspace->editor->observer_data = workspace;
    workspace->frames = document_frame(workspace->document) ? study_new(workspace) : NULL;
    workspace->picked = GOVERNING;
    workspace->settings = analysis_default_settings();
    workspace->stage = stage_new(results_changed, workspace);
    for (View view = 0; view < VIEW_COUNT; view++)
        workspace->show[view] = view_default_show(view);
    for (AnalysisId id = 0; id < ANALYSIS_COUNT; id++)
        workspace->workers[id] = worker_new(analysis_get(id), results_changed, workspace);
    g_signal_connect_swapped(workspace->document, "changed", G_CALLBACK(document_changed), workspace);
    update(workspace, CHANGED_ALL);
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    g_signal_handlers_disconnect_by_data(workspace->document, workspace);
    for (AnalysisId id = 0; id < ANALYSIS_COUNT; id++)
        worker_free(workspace->workers[id]);
    g_clear_pointer(&workspace->frames, study_free);
    stage_free(workspace->stage);
    scene_unref(workspace->sketch);
    editor_free(workspace->editor);
    draft_free(workspace->draft);
    g_object_unref(workspace->document);
    g_free(workspace);
}

void workspace_set_view(Workspace *workspace, View view)
{
    if (!view_is_offered(view))
        return;
    workspace->view = view;
    if (!workspace_outcome(workspace, analysis_of_view(view), workspace_combination(workspace)))
        workspace->halted = false;
    update(workspace, CHANGED_VIEW);
}

unsigned workspace_shown_flags(const Workspace *workspace)
{
    return workspace->frames ? workspace->frames->show[workspace->frames->view]
                             : workspace->show[workspace->view];
}

void workspace_toggle_show(Workspace *workspace, Show flag)
{
    if (workspace->frames)
        workspace->frames->show[workspace->frames->view] ^= flag;
    else
        workspace->show[workspace->view] ^= flag;
    workspace_notify(workspace, CHANGED_VIEW);
}

void workspace_pick_combination(Workspace *workspace, int combination)
{
    workspace->picked = combination;
    workspace->settings.alternative = 0;
    workspace_set_view(workspace, workspace->view);
}

void workspace_set_settings(Workspace *workspace, const AnalysisSettings *settings, AnalysisId affected)
{
    workspace->settings = *settings;
    if (affected < ANALYSIS_COUNT) {
        workspace->halted = false;
        workspace->settings.alternative = 0;
        const Request request = request_for(workspace, affected);
        worker_request(workspace->workers[affected], &request);
    }
    update(workspace, CHANGED_RESULTS);
}

void workspace_cancel(Workspace *workspace)
{
    if (!workspace_activity(workspace))
        return;
    workspace->halted = true;
    for (AnalysisId id = 0; id < ANALYSIS_COUNT; id++)
        if (analysis_get(id)->activity)
            worker_stop(workspace->workers[id]);
    update(workspace, CHANGED_RESULTS);
}

void workspace_resume(Workspace *workspace)
{
    workspace->halted = false;
    update(workspace, CHANGED_RESULTS);
}

AnalysisId workspace_running(const Workspace *workspace)
{
    if (worker_is_busy(workspace->workers[analysis_of_view(workspace->view)]))
        return analysis_of_view(workspace->view);
    AnalysisId id = 0;
    while (id < ANALYSIS_COUNT && !(analysis_get(id)->activity && worker_is_busy(workspace->workers[id])))
        id++;
    return id;
}

const char *workspace_activity(const Workspace *workspace)
{
    if (workspace->frames)
        return study_activity(workspace->frames);
    const AnalysisId running = workspace_running(workspace);
    return running < ANALYSIS_COUNT ? _(analysis_get(running)->activity) : NULL;
}

const Scene *workspace_current_scene(const Workspace *workspace)
{
    const Staging *shown = stage_staging(workspace->stage);
    if (!shown || shown->combination != workspace_combination(workspace))
        return NULL;
    const AnalysisId analysis = analysis_of_view(shown->view);
    const bool current = workspace_is_current(workspace, analysis) &&
                         shown->serial == worker_outcome_serial(workspace->workers[analysis]);
    return current ? stage_scene(workspace->stage) : NULL;
}
