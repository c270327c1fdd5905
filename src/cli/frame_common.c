#include "analysis/frame/looseness.h"
#include "cli/frame.h"
#include "model/error.h"
#include "model/frame/frame_file.h"

#include <glib/gi18n.h>
#include <string.h>

/* The model is the first argument that is neither an option nor an option's value. */
bool cli_names_frame(char **arguments)
{
    for (char **argument = arguments + 1; *argument; argument++) {
        if (g_str_equal(*argument, "--"))
            return argument[1] && path_holds_frame(argument[1]);
        if (**argument != '-')
            return path_holds_frame(*argument);
        const bool stands_alone =
            strchr(*argument, '=') ||
            g_strv_contains((const char *const[]){"--json", "--help", "-h", "--report", NULL}, *argument);
        argument += !stands_alone && argument[1];
    }
    return false;
}

Skeleton *cli_load_frame(Cli *cli, GError **error)
{
    cli->path = cli_operand(cli, 0);
    g_autoptr(Frame) frame = frame_load(cli->path, error);
    if (!frame)
        return NULL;
    g_autoptr(GArray) mistakes = NULL;
    Skeleton *skeleton = skeleton_validated(frame, &mistakes);
    cli_report_mistakes(cli, mistakes, error);
    if (skeleton && *frame->name)
        cli_print(cli, "%s", frame->name);
    return skeleton;
}

GArray *cli_frame_combinations(const Frame *frame, const char *name, bool service, GError **error)
{
    g_autoptr(GArray) indices = frame_combinations(frame, service);
    if (name && !cli_find_combination(frame->combinations, name,
                                      &g_array_index(g_array_set_size(indices, 1), int, 0), error))
        return NULL;
    if (indices->len > 0)
        return g_steal_pointer(&indices);
    g_set_error_literal(
        error, SLABLINE_ERROR, SLABLINE_ERROR_NO_LOAD,
        _("The frame has service combinations only. Add an ultimate one, or choose one with --combination."));
    return NULL;
}

bool cli_each_frame_combination(Cli *cli, const Skeleton *skeleton, const GArray *combinations,
                                FrameSolver solver, gpointer data, GError **error)
{
    if (!frame_stands(skeleton, error))
        return false;
    GError *last = NULL;
    cli_json_array(cli, "results");
    for (guint i = 0; i < combinations->len && !g_error_matches(last, SLABLINE_ERROR, SLABLINE_ERROR_INPUT);
         i++) {
        const int combination = g_array_index(combinations, int, i);
        const char *name = frame_combination_name(skeleton->frame, combination);
        GError *failure = NULL;
        cli_json_object(cli, NULL);
        cli_json_text(cli, "combination", name);
        if (!solver(cli, skeleton, combination, data, &failure)) {
            cli_json_text(cli, "error", failure->message);
            if (name && failure->code != SLABLINE_ERROR_INPUT)
                g_prefix_error(&failure, _("Combination “%s”: "), name);
            if (last)
                cli_complain(cli, last->message);
            g_clear_error(&last);
            last = failure;
        }
        json_builder_end_object(cli->json);
    }
    json_builder_end_array(cli->json);
    if (last)
        g_propagate_error(error, last);
    return last == NULL;
}

bool cli_count(const char *option, const char *text, int most, int *value, GError **error)
{
    gint64 number = *value;
    if (text && !g_ascii_string_to_signed(text, 10, 1, most, &number, NULL))
        return cli_fail_usage(error, _("%s needs a whole number from 1 to %d, not “%s”."), option, most,
                              text);
    *value = (int)number;
    return true;
}

char *cli_member_name(const Frame *frame, int member)
{
    const char *name = frame_member(frame, member)->name;
    return *name ? g_strdup(name) : g_strdup_printf("#%d", member + 1);
}

void cli_json_flag(Cli *cli, const char *key, bool value)
{
    json_builder_add_boolean_value(json_builder_set_member_name(cli->json, key), value);
}

bool command_frame_check(Cli *cli, GError **error)
{
    g_autoptr(Skeleton) skeleton = cli_parse(cli, NULL, 1, error) ? cli_load_frame(cli, error) : NULL;
    if (!skeleton)
        return false;
    g_autoptr(Looseness) looseness = looseness_find(skeleton);
    if (looseness)
        cli_warn(cli, "%s", looseness->sentence);
    cli_json_count(cli, "node_count", skeleton->node_count);
    cli_json_count(cli, "member_count", skeleton->beam_count);
    cli_json_flag(cli, "stands", !looseness);
    cli_print(cli,
              ngettext("The frame is valid. It has %d member.", "The frame is valid. It has %d members.",
                       skeleton->beam_count),
              skeleton->beam_count);
    return true;
}
