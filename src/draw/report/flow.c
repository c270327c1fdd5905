#include "draw/report/flow.h"

#include <glib/gi18n.h>

/* The wider margin is for binding. */
#define LEFT 62.0
#define TOP 64.0
#define MOST_LINES 45
#define CONTENTS_PITCH 15.0
/* A heading keeps this much text with it, on its way to the next page. */
#define MOST_KEPT 150.0

typedef struct {
    Point at;
    BlockPainter paint;
    void *content;
    GDestroyNotify free;
} Block;

typedef struct {
    GArray *blocks;
    char *project;
} Page;

/* The headings at the end of a page, with their first paragraphs. They go where the next block goes. */
typedef struct {
    bool exists;
    bool has_text;
    double top;            /* how much of the page was used before it */
    guint block, bookmark; /* its first */
} Opening;

struct Flow {
    Booklet *booklet;
    char *project;
    Look look;
    Painter painter;
    Page *page; /* NULL until something needs one */
    int page_number;
    double used;
    Opening opening;
    int chapters, sections, figures;
};

Flow *flow_new(Booklet *booklet, const char *project)
{
    Flow *flow = g_new(Flow, 1);
    *flow = (Flow){.booklet = booklet_ref(booklet),
                   .project = g_strdup(project ? project : ""),
                   .look = {.theme = theme_make(THEME_PRINT, 1)}};
    flow->painter = painter_begin_measuring(&flow->look);
    return flow;
}

void flow_free(Flow *flow)
{
    painter_clear(&flow->painter);
    booklet_unref(flow->booklet);
    g_free(flow->project);
    g_free(flow);
}

Painter *flow_painter(Flow *flow)
{
    return &flow->painter;
}

int flow_count_figure(Flow *flow)
{
    return ++flow->figures;
}

static void paint_margin_line(Painter *painter, double y, const char *left, const char *right)
{
    const TextStyle style = {8, painter->theme->faint, false, 0.58 * FLOW_WIDTH, 1};
    text_paint(painter, left, style, (Point){LEFT, y}, (Point){0, 0.5});
    text_paint(painter, right, (TextStyle){8, style.colour, false, 0.4 * FLOW_WIDTH, 1},
               (Point){LEFT + FLOW_WIDTH, y}, (Point){1, 0.5});
}

static void page_paint(cairo_t *cr, const void *content, const Booklet *booklet, int number)
{
    const Page *page = content;
    const Look look = {.theme = theme_make(THEME_PRINT, 1)};
    g_auto(Painter) painter = painter_begin(cr, &look);
    const char *author = booklet_author(booklet);
    g_autofree char *date = g_date_time_format(booklet_date(booklet), "%F");
    g_autofree char *origin =
        g_strjoin(" · ", "Slabline " SLABLINE_VERSION, date, *author ? author : NULL, NULL);
    g_autofree char *count = g_strdup_printf(_("Page %d of %d"), number + 1, booklet_page_count(booklet));
    paint_margin_line(&painter, TOP - 26, booklet_title(booklet), page->project);
    trace_line(&painter, (Point){LEFT, TOP - 18}, (Point){LEFT + FLOW_WIDTH, TOP - 18});
    painter_stroke(&painter, look.theme.faint, 0.4, DASH_NONE);
    for (guint i = 0; i < page->blocks->len; i++) {
        const Block *block = &g_array_index(page->blocks, Block, i);
        block->paint(&painter, block->at, block->content, booklet);
    }
    paint_margin_line(&painter, TOP + FLOW_HEIGHT + 20, origin, count);
}

static void block_clear(gpointer data)
{
    const Block *block = data;
    block->free(block->content);
}

static void page_free(gpointer data)
{
    Page *page = data;
    g_array_unref(page->blocks);
    g_free(page->project);
    g_free(page);
}

static void open_page(Flow *flow)
{
    flow->page = g_new(Page, 1);
    *flow->page = (Page){g_array_new(FALSE, FALSE, sizeof(Block)), g_strdup(flow->project)};
    g_array_set_clear_func(flow->page->blocks, block_clear);
    flow->page_number =
        booklet_add_page(flow->booklet, paper_size(PAPER_A4), page_paint, flow->page, page_free);
    flow->used = 0;
}

void flow_new_page(Flow *flow)
{
    flow->page = NULL;
    flow->opening.exists = false;
}

void flow_skip(Flow *flow, double height)
{
    flow->used += flow->used > 0 ? height : 0;
}

static void carry_opening(Flow *flow, GArray *from, double height)
{
    Opening *opening = &flow->opening;
    GArray *to = flow->page->blocks;
    g_array_append_vals(to, &g_array_index(from, Block, opening->block), from->len - opening->block);
    g_array_set_clear_func(from, NULL);
    g_array_set_size(from, opening->block);
    g_array_set_clear_func(from, block_clear);
    for (guint i = 0; i < to->len; i++)
        g_array_index(to, Block, i).at.y -= opening->top;
    booklet_move_bookmarks(flow->booklet, opening->bookmark, flow->page_number, -opening->top);
    opening->top = 0;
    opening->block = 0;
    flow->used = height;
}

bool flow_reserve(Flow *flow, double height)
{
    if (flow->page && (flow->used == 0 || flow->used + height <= FLOW_HEIGHT))
        return false;
    const Page *full = flow->page;
    const double kept = flow->used - flow->opening.top;
    open_page(flow);
    flow->opening.exists &= flow->opening.top > 0 && kept + height <= FLOW_HEIGHT;
    if (full && flow->opening.exists)
        carry_opening(flow, full->blocks, kept);
    return true;
}

static Point advance(Flow *flow, double height)
{
    flow_reserve(flow, height);
    const Point at = {LEFT, TOP + flow->used};
    flow->used += height;
    return at;
}

Point flow_take(Flow *flow, double height)
{
    const Point at = advance(flow, height);
    flow->opening.exists = false;
    return at;
}

void flow_put(Flow *flow, Point at, BlockPainter paint, void *content, GDestroyNotify free)
{
    g_array_append_vals(flow->page->blocks, &(Block){at, paint, content, free}, 1);
}

typedef struct {
    TextStyle style;
    char text[];
} TextBlock;

static void text_block_paint(Painter *painter, Point at, const void *content,
                             const Booklet *booklet G_GNUC_UNUSED)
{
    const TextBlock *block = content;
    text_paint(painter, block->text, block->style, at, (Point){0, 0});
}

void flow_put_text(Flow *flow, Point at, const char *text, TextStyle style)
{
    const gsize size = strlen(text) + 1;
    TextBlock *block = g_malloc(sizeof *block + size);
    block->style = style;
    memcpy(block->text, text, size);
    flow_put(flow, at, text_block_paint, block, g_free);
}

typedef struct {
    Point run;
    double width;
    Colour colour;
} Stroke;

static void stroke_paint(Painter *painter, Point at, const void *content,
                         const Booklet *booklet G_GNUC_UNUSED)
{
    const Stroke *stroke = content;
    trace_line(painter, at, point_add(at, stroke->run));
    painter_stroke(painter, stroke->colour, stroke->width, DASH_NONE);
}

static void put_stroke(Flow *flow, Point at, Stroke stroke)
{
    flow_put(flow, at, stroke_paint, g_memdup2(&stroke, sizeof stroke), g_free);
}

void flow_put_rule(Flow *flow, Point at, double length, double width, Colour colour)
{
    put_stroke(flow, at, (Stroke){{length, 0}, width, colour});
}

/* Returns the box that it fills. */
static Box add_text(Flow *flow, const char *text, TextStyle style, double indent)
{
    style.width = FLOW_WIDTH - indent;
    const Point size = text_set(&flow->painter, text, style);
    const Point at = advance(flow, size.y);
    flow->opening.has_text = true;
    flow->opening.exists &= flow->used - flow->opening.top <= MOST_KEPT;
    flow_put_text(flow, (Point){at.x + indent, at.y}, text, style);
    flow_skip(flow, 6);
    return (Box){at, point_add(at, size)};
}

void flow_title(Flow *flow, const char *title, const char *subtitle)
{
    add_text(flow, subtitle, (TextStyle){.size = 12, .colour = flow->look.theme.faint, .lines = 2}, 0);
    add_text(flow, title, (TextStyle){.size = 21, .colour = flow->look.theme.ink, .bold = true, .lines = 4},
             0);
    flow_skip(flow, 8);
}

static void add_heading(Flow *flow, const char *text, bool is_chapter)
{
    const double height = is_chapter ? 24 : 18;
    flow->opening.exists &= !flow->opening.has_text;
    flow_skip(flow, is_chapter ? 16 : 5);
    const Point at = advance(flow, height);
    if (!flow->opening.exists)
        flow->opening = (Opening){.exists = true,
                                  .top = flow->used - height,
                                  .block = flow->page->blocks->len,
                                  .bookmark = booklet_bookmarks(flow->booklet)->len};
    flow_put_text(flow, at, text,
                  (TextStyle){is_chapter ? 14 : 10.5, flow->look.theme.ink, true, FLOW_WIDTH, 1});
    booklet_add_bookmark(flow->booklet, text, !is_chapter && flow->chapters > 0, flow->page_number, at.y - 8);
}

void flow_chapter(Flow *flow, const char *heading)
{
    flow->sections = 0;
    g_autofree char *text = g_strdup_printf("%d  %s", ++flow->chapters, heading);
    add_heading(flow, text, true);
}

void flow_section(Flow *flow, const char *heading)
{
    g_autofree char *text = flow->chapters > 0
                                ? g_strdup_printf("%d.%d  %s", flow->chapters, ++flow->sections, heading)
                                : g_strdup(heading);
    add_heading(flow, text, false);
}

static TextStyle body_style(const Flow *flow)
{
    return (TextStyle){.size = FLOW_TEXT, .colour = flow->look.theme.ink, .lines = MOST_LINES};
}

void flow_paragraph(Flow *flow, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_text(flow, text, body_style(flow), 0);
}

void flow_warning(Flow *flow, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const Theme *theme = &flow->look.theme;
    const Box box = add_text(flow, text, body_style(flow), 10);
    put_stroke(flow, (Point){box.low.x + 1.5, box.low.y},
               (Stroke){{0, box.high.y - box.low.y}, 3, theme->mistake});
}

void flow_formula(Flow *flow, const char *formula)
{
    add_text(flow, formula, body_style(flow), 24);
}

typedef struct {
    guint first; /* of the bookmarks */
    int count;
} Contents;

static void contents_paint(Painter *painter, Point at, const void *content, const Booklet *booklet)
{
    const GArray *bookmarks = booklet_bookmarks(booklet);
    const TextStyle style = {.size = FLOW_TEXT, .colour = painter->theme->ink};
    const Contents *contents = content;
    int left = contents->count;
    for (guint i = contents->first; i < bookmarks->len && left > 0; i++) {
        const Bookmark *bookmark = &g_array_index(bookmarks, Bookmark, i);
        if (bookmark->nested)
            continue;
        const Point title = text_paint(painter, bookmark->title, style, at, (Point){0, 0});
        const Point end = {at.x + FLOW_WIDTH, at.y};
        const Point page =
            text_paint(painter, number_fixed(bookmark->page + 1, 0).text, style, end, (Point){1, 0});
        trace_line(painter, (Point){end.x - page.x - 6, at.y + 0.75 * title.y},
                   (Point){at.x + title.x + 6, at.y + 0.75 * title.y});
        painter_stroke(painter, painter->theme->faint, 0.5, DASH_DOTTED);
        at.y += CONTENTS_PITCH;
        left--;
    }
}

void flow_contents(Flow *flow, int count)
{
    const Point at = flow_take(flow, count * CONTENTS_PITCH);
    const Contents contents = {booklet_bookmarks(flow->booklet)->len, count};
    flow_put(flow, at, contents_paint, g_memdup2(&contents, sizeof contents), g_free);
}

void flow_pass_sheets(Flow *flow)
{
    if (flow->page_number + 1 < booklet_page_count(flow->booklet))
        flow_new_page(flow);
}

bool flow_sheets(Flow *flow, Drawing *const *drawings, int count, const SheetOptions *options, GError **error)
{
    flow->opening.exists = false;
    return sheets_add(flow->booklet, drawings, count, options, NULL, error);
}
