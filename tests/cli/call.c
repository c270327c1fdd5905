#include "call.h"

#include "../support/samples.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

Call call_cli(int status, const char *const *words)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, g_getenv("SLABLINE_CLI"));
    g_strv_builder_addv(builder, (const char **)words);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    Call call = {0};
    int outcome = 0;
    g_autoptr(GError) error = NULL;
    g_spawn_sync(NULL, arguments, NULL, G_SPAWN_DEFAULT, NULL, NULL, &call.out, &call.err, &outcome, &error);
    g_assert_no_error(error);
    g_test_message("%s%s", call.out, call.err);
    g_assert_true(WIFEXITED(outcome));
    g_assert_cmpint(WEXITSTATUS(outcome), ==, status);
    g_assert_false(g_regex_match_simple("Sanitizer|runtime error|CRITICAL", call.err, 0, 0));
    if (g_strv_contains(words, "--json")) {
        call.root = json_from_string(call.out, &error);
        g_assert_no_error(error);
        call.json = json_node_get_object(call.root);
    }
    return call;
}

void call_clear(Call *call)
{
    g_free(call->out);
    g_free(call->err);
    g_clear_pointer(&call->root, json_node_unref);
}

const char *write_slab(const char *body)
{
    g_autofree char *text = g_strdup_printf(FILE_OF("%s"), body);
    g_assert_true(g_file_set_contents("floor.slab", text, -1, NULL));
    return "floor.slab";
}

int run_in_scratch_folder(void)
{
    g_setenv("LC_ALL", "C", TRUE);
    char *folder = g_dir_make_tmp("slabline-XXXXXX", NULL);
    g_assert_cmpint(g_chdir(folder), ==, 0);
    const int result = g_test_run();
    g_spawn_sync("/", (char **)WORDS("rm", "-r", folder), NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
                 NULL, NULL);
    g_free(folder);
    return result;
}
