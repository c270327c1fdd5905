/* Sheets as PDF, SVG and PNG files. */
#include "draw/sheet.h"
#include "draw/title_block.h"
#include "model/error.h"
#include "model/file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

#define PNG_DOTS_PER_INCH 200.0
#define PNG_LONGEST_SIDE 5000.0

bool sheet_format_from_path(const char *path, SheetFormat *format)
{
    static const char *const extensions[] = {
        [SHEET_PDF] = ".pdf", [SHEET_SVG] = ".svg", [SHEET_PNG] = ".png"};
    const char *extension = strrchr(path, '.');
    for (gsize i = 0; extension && i < G_N_ELEMENTS(extensions); i++) {
        if (g_ascii_strcasecmp(extension, extensions[i]) == 0) {
            *format = (SheetFormat)i;
            return true;
        }
    }
    return false;
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_pdf(GByteArray *bytes, const SheetLayout *layout, const Scene *scene,
                                   GDateTime *date)
{
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(append_bytes, bytes, layout->width, layout->height);
    g_autofree char *title = g_utf8_make_valid(sheet_title(scene), -1);
    g_autofree char *created = g_date_time_format(date, "%FT%T%:z");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Slabline " SLABLINE_VERSION);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, created);
    return surface;
}

static cairo_surface_t *create_image(const SheetLayout *layout)
{
    const double dots = fmin(PNG_DOTS_PER_INCH / 72, PNG_LONGEST_SIDE / fmax(layout->width, layout->height));
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)round(layout->width * dots), (int)round(layout->height * dots));
    cairo_surface_set_device_scale(surface, dots, dots);
    return surface;
}

static cairo_status_t paint_pages(cairo_surface_t *surface, SheetFormat format, const SheetPage *pages,
                                  int count, const SheetOptions *options, const SheetLayout *layout)
{
    cairo_t *cr = cairo_create(surface);
    for (int page = 0; page < count; page++) {
        if (format == SHEET_PDF) {
            g_autofree char *link = g_strdup_printf("page=%d", page + 1);
            cairo_pdf_surface_add_outline(surface, CAIRO_PDF_OUTLINE_ROOT,
                                          view_title(scene_view(pages[page].scene)), link, 0);
        } else {
            cairo_set_source_rgb(cr, 1, 1, 1);
            cairo_paint(cr);
        }
        sheet_paint(cr, pages, count, page, options, layout);
        cairo_show_page(cr);
    }
    const cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}

GBytes *sheet_render(SheetFormat format, const SheetPage *pages, int count, const SheetOptions *options,
                     GError **error)
{
    if (count < 1 || (format != SHEET_PDF && count > 1)) {
        g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                            count < 1 ? _("There is no view to export.")
                                      : _("An SVG or PNG file holds one view. Choose one, or export a PDF."));
        return NULL;
    }
    SheetLayout layout;
    if (!sheet_lay_out(pages, count, options, &layout, error))
        return NULL;
    g_autoptr(GDateTime) date = options->date ? g_date_time_ref(options->date) : g_date_time_new_now_local();
    SheetOptions dated = *options;
    dated.date = date;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        format == SHEET_PDF ? create_pdf(bytes, &layout, pages[0].scene, date)
        : format == SHEET_SVG
            ? cairo_svg_surface_create_for_stream(append_bytes, bytes, layout.width, layout.height)
            : create_image(&layout);
    cairo_status_t status = paint_pages(surface, format, pages, count, &dated, &layout);
    if (format == SHEET_PNG && status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    status = status == CAIRO_STATUS_SUCCESS ? cairo_surface_status(surface) : status;
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The drawing could not be made: %s."),
                    cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

bool sheet_export(const char *path, const SheetPage *pages, int count, const SheetOptions *options,
                  GError **error)
{
    SheetFormat format;
    if (!sheet_format_from_path(path, &format)) {
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                    _("The name “%s” must end in .pdf, .svg or .png."), name);
        return false;
    }
    g_autoptr(GBytes) bytes = sheet_render(format, pages, count, options, error);
    return bytes && file_save(path, bytes, error);
}
