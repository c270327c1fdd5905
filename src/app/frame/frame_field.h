/* Fields of the sidebar that edit a frame. Their picks are of its tracing. */
#pragma once

#include "app/sidebar/field.h"

/* A Field with SCOPE_FRAME is the start of one of these. Its offset counts from the frame's item. */
typedef struct {
    Field field;
    /* In place of the offset. A setter may renumber its item. */
    double (*get)(const FrameStudy *study, const Frame *frame, Item item);
    void (*set)(const FrameStudy *study, Frame *frame, Item *item, double value);
    /* Follows a change at the offset. */
    void (*after)(const FrameStudy *study, Frame *frame, Item item);
} FrameField;

#define FRAME_FIELD(type, member) .scope = SCOPE_FRAME, .offset = offsetof(type, member)

/* False if the frame no longer has the pick. */
bool frame_field_read(const Field *field, const Workspace *workspace, Pick pick, double *value);
void frame_field_write(const Field *field, Workspace *workspace, const GArray *picks, double value);
/* For a FIELD_NAME: the item's name, or for ITEM_NONE the frame's text at the offset. */
const char *frame_field_name(const Field *field, const Workspace *workspace, Item item);
bool frame_field_rename(const Field *field, Workspace *workspace, Item item, const char *name,
                        GError **error);
