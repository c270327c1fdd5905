#include "analysis/frame/elastic.h"
#include "cli/frame.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <string.h>

/* How far from a member a place may be asked for, as a share of the frame's size. */
#define NEAR_MEMBER 1e-3

static const char *const FORCE_KEYS[FORCE_KINDS] = {"normal", "shear", "moment"};

/* For a table with three decimals, without "-0.000". */
static double shown(double value)
{
    return fabs(value) < 5e-4 ? 0 : value;
}

static void add_node(Cli *cli, const char *name, const double values[FREEDOMS], const char *last_key)
{
    cli_json_object(cli, name);
    cli_json_number(cli, "x", values[FREEDOM_X]);
    cli_json_number(cli, "y", values[FREEDOM_Y]);
    cli_json_number(cli, last_key, values[FREEDOM_ROTATION]);
    json_builder_end_object(cli->json);
}

static void report_nodes(Cli *cli, const FrameElastic *elastic)
{
    const Frame *frame = elastic->forces->skeleton->frame;
    cli_json_object(cli, "nodes");
    cli_print(cli, "  %-12s %11s %11s %11s", _("Node"), "x mm", "y mm", _("turn mrad"));
    for (guint n = 0; n < frame->nodes->len; n++) {
        const double *move = elastic->displacements[n];
        g_autofree char *turn =
            isnan(move[2]) ? g_strdup("-") : g_strdup_printf("%.3f", shown(1000 * move[2]));
        add_node(cli, frame_node(frame, n)->name, move, "rotation");
        cli_print(cli, "  %-12s %11.3f %11.3f %11s", frame_node(frame, n)->name, shown(1000 * move[0]),
                  shown(1000 * move[1]), turn);
    }
    json_builder_end_object(cli->json);
    cli_json_object(cli, "reactions");
    cli_print(cli, "  %-12s %11s %11s %11s", _("Reaction"), "x kN", "y kN", "kNm");
    for (guint n = 0; n < frame->nodes->len; n++) {
        const double *reaction = elastic->reactions[n];
        if (!frame_node_is_held(frame_node(frame, n)))
            continue;
        add_node(cli, frame_node(frame, n)->name, reaction, "moment");
        cli_print(cli, "  %-12s %11.3f %11.3f %11.3f", frame_node(frame, n)->name, shown(reaction[0]),
                  shown(reaction[1]), shown(reaction[2]));
    }
    json_builder_end_object(cli->json);
}

static void report_member(Cli *cli, const Forces *forces, int member)
{
    g_autofree char *name = cli_member_name(forces->skeleton->frame, member);
    g_autoptr(GString) row = g_string_new(NULL);
    cli_json_object(cli, name);
    for (ForceKind kind = 0; kind < FORCE_KINDS; kind++) {
        ForceExtreme least, greatest;
        forces_extremes(forces, member, kind, &least, &greatest);
        cli_json_object(cli, FORCE_KEYS[kind]);
        cli_json_number(cli, "start", forces_at(forces, member, kind, 0));
        cli_json_number(cli, "end", forces_at(forces, member, kind, forces->skeleton->beams[member].length));
        cli_json_number(cli, "least", least.value);
        cli_json_number(cli, "least_at", least.at);
        cli_json_number(cli, "greatest", greatest.value);
        cli_json_number(cli, "greatest_at", greatest.at);
        json_builder_end_object(cli->json);
        g_string_append_printf(row, " %11.3f %11.3f", shown(least.value), shown(greatest.value));
    }
    json_builder_end_object(cli->json);
    cli_print(cli, "  %-12s%s", name, row->str);
}

static void report_point(Cli *cli, const FrameElastic *elastic, Point place)
{
    double at = 0;
    const int member = skeleton_nearest(elastic->forces->skeleton, place, INFINITY, &at);
    g_autofree char *name = cli_member_name(elastic->forces->skeleton->frame, member);
    const Point move = frame_elastic_move(elastic, member, at);
    double values[FORCE_KINDS];
    cli_json_object(cli, NULL);
    cli_json_text(cli, "member", name);
    cli_json_number(cli, "at", at);
    cli_json_number(cli, "x", move.x);
    cli_json_number(cli, "y", move.y);
    for (ForceKind kind = 0; kind < FORCE_KINDS; kind++) {
        values[kind] = forces_at(elastic->forces, member, kind, at);
        cli_json_number(cli, FORCE_KEYS[kind], values[kind]);
    }
    json_builder_end_object(cli->json);
    cli_print(cli, _("  %s at %.3f m: N %.3f kN, V %.3f kN, M %.3f kNm; moves %.3f mm in x, %.3f mm in y"),
              name, at, shown(values[0]), shown(values[1]), shown(values[2]), shown(1000 * move.x),
              shown(1000 * move.y));
}

static bool solve(Cli *cli, const Skeleton *skeleton, int combination, gpointer data, GError **error)
{
    const GArray *places = data;
    g_autoptr(FrameElastic) elastic = frame_elastic_solve(skeleton, combination, error);
    if (!elastic)
        return false;
    const ShapePoint most = shape_largest(elastic->shape);
    g_autofree char *title = frame_item_name(skeleton->frame, (Item){ITEM_COMBINATION, combination, 0});
    g_autofree char *member = cli_member_name(skeleton->frame, most.member);
    cli_json_number(cli, "deflection", hypot(most.move.x, most.move.y));
    cli_json_point(cli, "deflection_at", beam_point(&skeleton->beams[most.member], most.at));
    cli_print(cli, _("%s: largest movement %.4g mm, in %s at %.3f m."), title,
              1000 * hypot(most.move.x, most.move.y), member, most.at);
    report_nodes(cli, elastic);
    cli_print(cli, "  %-12s %11s %11s %11s %11s %11s %11s", _("Member"), "min N kN", "max N kN", "min V kN",
              "max V kN", "min M kNm", "max M kNm");
    cli_json_object(cli, "members");
    for (int m = 0; m < skeleton->beam_count; m++)
        report_member(cli, elastic->forces, m);
    json_builder_end_object(cli->json);
    cli_json_array(cli, "points");
    for (guint i = 0; i < places->len; i++)
        report_point(cli, elastic, g_array_index(places, Point, i));
    json_builder_end_array(cli->json);
    return true;
}

static bool read_places(const Skeleton *skeleton, char **texts, GArray *places, GError **error)
{
    for (; texts && *texts; texts++) {
        g_auto(GStrv) parts = g_strsplit(*texts, strchr(*texts, ';') ? ";" : ",", -1);
        Point place = {0, 0};
        double at = 0;
        if (g_strv_length(parts) != 2 || number_parse(parts[0], &place.x) > NUMBER_AMBIGUOUS ||
            number_parse(parts[1], &place.y) > NUMBER_AMBIGUOUS)
            return cli_fail_usage(error, _("--at takes a point such as 2.5,4, not “%s”."), *texts);
        if (skeleton_nearest(skeleton, place, NEAR_MEMBER * skeleton_size(skeleton), &at) < 0)
            return cli_fail_usage(error, _("--at %s lies on no member."), *texts);
        g_array_append_val(places, place);
    }
    return true;
}

bool command_frame_elastic(Cli *cli, GError **error)
{
    g_auto(GStrv) texts = NULL;
    g_autofree char *name = NULL;
    const GOptionEntry entries[] = {
        {"at", 0, 0, G_OPTION_ARG_STRING_ARRAY, &texts, N_("Also give the values at this point of a member"),
         "X,Y"},
        {"combination", 0, 0, G_OPTION_ARG_STRING, &name, N_("Solve only this combination"), N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(Skeleton) skeleton = cli_parse(cli, entries, 1, error) ? cli_load_frame(cli, error) : NULL;
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) combinations =
        skeleton ? cli_frame_combinations(skeleton->frame, name, true, error) : NULL;
    return combinations && read_places(skeleton, texts, places, error) &&
           cli_each_frame_combination(cli, skeleton, combinations, solve, places, error);
}
