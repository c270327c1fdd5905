/* The sidebar's pages for a frame. */
#pragma once

#include "app/frame/frame_field.h"
#include "app/frame/study.h"
#include "app/sidebar/pages.h"

void describe_frame_inspector(Form *form);
void describe_frame_sections(Form *form);
void describe_frame_results(Form *form);

/* In the list of load cases, which frames share with slabs. */
void describe_frame_load(Form *form, Item item);
void describe_frame_case_buttons(Form *form, Item item);

void describe_frame_load_fields(Form *form, const GArray *picks);
/* Adds a load of the kind in the pick's `vertex`: self-weight to a case, or a movement to a node. */
void add_listed_frame_load(Workspace *workspace, Pick pick);

static inline const Frame *form_frame(const Form *form)
{
    return study_frame(form_workspace(form)->frames);
}

extern const FrameField frame_name_field;
