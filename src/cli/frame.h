/* The commands for a file that holds a frame, and what they share. */
#pragma once

#include "analysis/frame/collapse.h"
#include "cli/common.h"

bool command_frame_buckling(Cli *cli, GError **error);
bool command_frame_check(Cli *cli, GError **error);
bool command_frame_collapse(Cli *cli, GError **error);
bool command_frame_design(Cli *cli, GError **error);
bool command_frame_elastic(Cli *cli, GError **error);
bool command_frame_export(Cli *cli, GError **error);

/* Whether the model among a command's arguments is a frame. Asked before the options are known. */
bool cli_names_frame(char **arguments);

/* Reads and validates the first operand, passes on its warnings, and prints its name. */
Skeleton *cli_load_frame(Cli *cli, GError **error);
/* The indices (int) of the combination of that name; for NULL, as frame_combinations. Never empty. */
GArray *cli_frame_combinations(const Frame *frame, const char *name, bool service, GError **error);

/* Adds to the combination's open JSON object, or adds nothing and fails. */
typedef bool (*FrameSolver)(Cli *cli, const Skeleton *skeleton, int combination, gpointer data,
                            GError **error);
/* Fills `results`. One combination without a result does not keep the others from theirs, but fails the
 * whole. */
bool cli_each_frame_combination(Cli *cli, const Skeleton *skeleton, const GArray *combinations,
                                FrameSolver solver, gpointer data, GError **error);

/* Reads an option's text as a whole number from 1 to `most`. NULL leaves `value` alone. */
bool cli_count(const char *option, const char *text, int most, int *value, GError **error);
/* clang-format off */
#define SECTIONS_ENTRY(path)                                                                                 \
    {"sections", 0, 0, G_OPTION_ARG_FILENAME, &(path),                                                       \
     N_("Choose sections from this table (default: IPE and HEB)"), N_("CSV")}
/* clang-format on */
/* The table at a path, or the standard one for NULL. */
GArray *cli_profiles(const char *path, GError **error);

/* Its name, or "#3" for a third member that has none. */
char *cli_member_name(const Frame *frame, int member);

void cli_json_flag(Cli *cli, const char *key, bool value);
/* The keys `hinges` and `work` of the open object. */
void cli_json_hinges(Cli *cli, const FrameCollapse *collapse, bool as_demand);
/* The bounds, verdict and buckling factor, with a line for people and any warning. */
void cli_report_frame_collapse(Cli *cli, const FrameCollapse *collapse);

/* Saves the fields (Forces, at factor 1, one for each ultimate combination) and both proofs of each
 * FrameCollapse. Either array may be NULL. */
bool cli_save_frame_proofs(const char *path, const GPtrArray *fields, const GPtrArray *collapses,
                           GError **error);
