/* Drawing sheets: a scene at a true scale, with a frame, a legend and a title block. */
#pragma once

#include "draw/scene.h"

typedef enum {
    PAPER_A4,
    PAPER_A3,
    PAPER_A2,
    PAPER_A1,
    PAPER_A0,
    PAPER_COUNT,
} Paper;

/* "A4", and so on; either case is read. */
const char *paper_name(Paper paper);
bool paper_from_name(const char *name, Paper *paper);

typedef enum {
    SHEET_PDF,
    SHEET_SVG,
    SHEET_PNG,
} SheetFormat;

/* By the extension, in either case. */
bool sheet_format_from_path(const char *path, SheetFormat *format);

typedef struct {
    Paper paper;
    double scale;    /* 100 for 1:100; 0 for the largest usual scale that fits */
    GDateTime *date; /* borrowed; NULL for now */
} SheetOptions;

SheetOptions sheet_default_options(void);

typedef struct {
    const Scene *scene;
    unsigned show; /* Show flags */
    bool has_section;
    Point section_start, section_end;
} SheetPage;

/* All pages share one size, in points, and one scale. The paper is turned to suit the slab. */
typedef struct {
    double width, height;
    double scale;
} SheetLayout;

/* Fails with SLABLINE_ERROR_INPUT if the slab does not fit at a given scale. */
bool sheet_lay_out(const SheetPage *pages, int count, const SheetOptions *options, SheetLayout *layout,
                   GError **error);
/* One page in points, for a preview or a printer. */
void sheet_paint(cairo_t *cr, const SheetPage *pages, int count, int page, const SheetOptions *options,
                 const SheetLayout *layout);

/* The file's bytes. SVG and PNG hold one page. May be called on any thread. */
GBytes *sheet_render(SheetFormat format, const SheetPage *pages, int count, const SheetOptions *options,
                     GError **error);
/* Renders by the extension and replaces the file atomically: a failure leaves an old one whole. */
bool sheet_export(const char *path, const SheetPage *pages, int count, const SheetOptions *options,
                  GError **error);
