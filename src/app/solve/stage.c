#include "app/solve/stage.h"

typedef struct {
    Staging staging;
    Scene *scene;
    Stage *stage; /* NULL once nobody wants it */
} Build;

struct Stage {
    WorkerObserver observer;
    gpointer observer_data;
    Build *shown, *running, *next;
};

static const Analysis *analysis_of(const Staging *staging)
{
    return analysis_get(analysis_of_view(staging->view));
}

SceneInput staging_input(const Staging *staging)
{
    SceneInput input = {.slab = staging->slab,
                        .combination = staging->combination,
                        .bracket = staging->bracket,
                        .variant = staging->settings.variant};
    analysis_of(staging)->fill_scene(staging->result, &staging->settings, &input);
    return input;
}

static Build *build_new(Stage *stage, const Staging *staging)
{
    Build *build = g_new(Build, 1);
    *build = (Build){.staging = *staging, .stage = stage};
    build->staging.slab = slab_ref(staging->slab);
    build->staging.result = analysis_of(staging)->ref(staging->result);
    build->staging.bracket = staging->bracket ? bracket_ref(staging->bracket) : NULL;
    build->staging.pattern = staging->pattern ? pattern_ref(staging->pattern) : NULL;
    return build;
}

static void build_free(Build *build)
{
    slab_unref((Slab *)build->staging.slab);
    analysis_of(&build->staging)->unref((gpointer)build->staging.result);
    if (build->staging.bracket)
        bracket_unref((Bracket *)build->staging.bracket);
    if (build->staging.pattern)
        pattern_unref((Pattern *)build->staging.pattern);
    g_clear_pointer(&build->scene, scene_unref);
    g_free(build);
}

static void build_scene(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                        GCancellable *cancellable G_GNUC_UNUSED)
{
    Build *build = data;
    SceneInput input = staging_input(&build->staging);
    g_autoptr(Bracket) tightened = input.bracket && build->staging.pattern
                                       ? bracket_with_pattern(input.bracket, build->staging.pattern)
                                       : NULL;
    if (tightened)
        input.bracket = tightened;
    build->scene = scene_new(&input, build->staging.view);
    g_task_return_boolean(task, TRUE);
}

static void start_next(Stage *stage);

static void scene_built(GObject *source G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED, gpointer data)
{
    Build *build = data;
    Stage *stage = build->stage;
    if (!stage) {
        build_free(build);
        return;
    }
    g_clear_pointer(&stage->shown, build_free);
    stage->shown = g_steal_pointer(&stage->running);
    start_next(stage);
    stage->observer(stage->observer_data);
}

static void start_next(Stage *stage)
{
    if (stage->running || !stage->next)
        return;
    stage->running = g_steal_pointer(&stage->next);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, scene_built, stage->running);
    g_task_set_task_data(task, stage->running, NULL);
    g_task_run_in_thread(task, build_scene);
}

Stage *stage_new(WorkerObserver observer, gpointer data)
{
    Stage *stage = g_new(Stage, 1);
    *stage = (Stage){.observer = observer, .observer_data = data};
    return stage;
}

void stage_clear(Stage *stage)
{
    if (stage->running)
        stage->running->stage = NULL;
    stage->running = NULL;
    g_clear_pointer(&stage->next, build_free);
    g_clear_pointer(&stage->shown, build_free);
}

void stage_free(Stage *stage)
{
    stage_clear(stage);
    g_free(stage);
}

static bool stagings_equal(const Staging *a, const Staging *b)
{
    return a->view == b->view && a->result == b->result && a->bracket == b->bracket &&
           a->pattern == b->pattern && a->settings.alternative == b->settings.alternative &&
           a->settings.simplified == b->settings.simplified && a->settings.variant == b->settings.variant &&
           a->combination == b->combination;
}

void stage_request(Stage *stage, const Staging *staging)
{
    const Build *latest = stage->next ? stage->next : stage->running ? stage->running : stage->shown;
    if (latest && stagings_equal(&latest->staging, staging))
        return;
    g_clear_pointer(&stage->next, build_free);
    stage->next = build_new(stage, staging);
    start_next(stage);
}

bool stage_is_busy(const Stage *stage)
{
    return stage->running != NULL;
}

const Scene *stage_scene(const Stage *stage)
{
    return stage->shown ? stage->shown->scene : NULL;
}

const Staging *stage_staging(const Stage *stage)
{
    return stage->shown ? &stage->shown->staging : NULL;
}
