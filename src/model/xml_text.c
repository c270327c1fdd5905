#include "model/xml_text.h"

#include "model/error.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define NO_BREAK_SPACE "\xC2\xA0"
#define DECLARATION_SIZE 200
/* libxml2 takes quadratic time over the attributes of one element. */
#define MAX_QUOTES_IN_TAG 1000

static void refuse(GError **error, const char *message)
{
    g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT, message);
}

/* Told by a byte-order mark, or by the zero bytes of the first, ASCII, character. */
static const char *wide_encoding(const guint8 *data, gsize size)
{
    if (size < 4)
        return NULL;
    if (data[0] == 0 && data[1] == 0)
        return "UTF-32BE";
    if (data[2] == 0 && data[3] == 0)
        return "UTF-32LE";
    if (data[0] == 0 || (data[0] == 0xFE && data[1] == 0xFF))
        return "UTF-16BE";
    return data[1] == 0 || (data[0] == 0xFF && data[1] == 0xFE) ? "UTF-16LE" : NULL;
}

/* For bytes that are not UTF-8. Editors save in their code page and leave "UTF-8" declared. */
static char *code_page(const char *data, gsize size)
{
    g_autofree char *start = g_strndup(data, MIN(size, DECLARATION_SIZE));
    g_autoptr(GRegex) pattern =
        g_regex_new("encoding\\s*=\\s*[\"'](?!utf|(?:us-)?ascii|iso-8859-1[\"'])([\\w.-]+)",
                    G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, start, 0, &match) ? g_match_info_fetch(match, 1) : g_strdup("WINDOWS-1252");
}

static char *decode(const char *data, gsize size, GError **error)
{
    const char *wide = wide_encoding((const guint8 *)data, size);
    if (!wide && g_utf8_validate_len(data, size, NULL))
        return g_strndup(data, size);
    g_autofree char *encoding = wide ? g_strdup(wide) : code_page(data, size);
    gsize used = 0;
    gsize length = 0;
    g_autofree char *text = g_convert(data, (gssize)size, "UTF-8", encoding, &used, &length, NULL);
    if (text && used == size && strlen(text) == length)
        return g_steal_pointer(&text);
    refuse(error, _("This is not a Slabline file, or not text in a known encoding. Save it as UTF-8."));
    return NULL;
}

/* Blanks what the decoding has made untrue or needless, and keeps every line where it is. */
static void tidy(char *text)
{
    char *start = text;
    for (; strncmp(start, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0; start += strlen(BYTE_ORDER_MARK))
        memset(start, ' ', strlen(BYTE_ORDER_MARK));
    for (char *at = strchr(text, '\r'); at; at = strchr(at + 1, '\r'))
        *at = at[1] == '\n' ? ' ' : '\n';
    start += strspn(start, " \t\n");
    const char *end = g_ascii_strncasecmp(start, "<?xml", strlen("<?xml")) == 0 ? strstr(start, "?>") : NULL;
    for (; end && start < end + strlen("?>"); start++)
        *start = *start == '\n' ? '\n' : ' ';
}

/* Text pasted from a web page has no-break spaces between its attributes. */
static void plain_spaces_in_tags(char *text)
{
    bool in_tag = false;
    char quote = '\0';
    for (char *at = text; *at; at++) {
        if (*at == '<') {
            in_tag = at[1] != '!';
            quote = '\0';
        } else if (quote) {
            if (*at == quote)
                quote = '\0';
        } else if (in_tag && (*at == '"' || *at == '\'')) {
            quote = *at;
        } else if (strncmp(at, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) == 0) {
            memset(at, ' ', strlen(NO_BREAK_SPACE));
        }
    }
}

static bool has_crowded_tag(const char *text)
{
    int quotes = 0;
    for (; *text && quotes <= MAX_QUOTES_IN_TAG; text++)
        quotes = *text == '<' ? 0 : quotes + (*text == '"' || *text == '\'');
    return quotes > MAX_QUOTES_IN_TAG;
}

static void stop_at(xmlParserCtxt *parser, int line, const char *cause)
{
    GError **failure = parser->_private;
    if (!*failure)
        g_set_error(failure, SLABLINE_ERROR, SLABLINE_ERROR_INPUT, _("Line %d: %s"), line, cause);
}

static void on_document_type(void *context, G_GNUC_UNUSED const xmlChar *name,
                             G_GNUC_UNUSED const xmlChar *public_id, G_GNUC_UNUSED const xmlChar *system_id)
{
    xmlParserCtxt *parser = context;
    stop_at(parser, parser->input->line, _("A Slabline file has no <!DOCTYPE>. Remove it."));
    xmlStopParser(parser);
}

static void on_error(void *context, xmlError *fault)
{
    if (fault->level < XML_ERR_ERROR)
        return;
    g_autofree char *detail = g_utf8_make_valid(fault->message ? fault->message : "", -1);
    g_autofree char *cause =
        g_strdup_printf(_("This is not well-formed XML (%s)."), g_strdelimit(g_strstrip(detail), "\n", ' '));
    stop_at(context, fault->line, cause);
}

static xmlDoc *parse_text(const char *text, GError **error)
{
    GError *failure = NULL;
    xmlParserCtxt *parser = xmlNewParserCtxt();
    parser->_private = &failure;
    parser->sax->internalSubset = on_document_type;
    parser->sax->serror = on_error;
    g_autoptr(xmlDoc) document =
        xmlCtxtReadMemory(parser, text, (int)strlen(text), NULL, "UTF-8",
                          XML_PARSE_NONET | XML_PARSE_BIG_LINES | XML_PARSE_IGNORE_ENC | XML_PARSE_NOCDATA);
    xmlFreeParserCtxt(parser);
    if (document && !failure)
        return g_steal_pointer(&document);
    if (!failure)
        refuse(&failure, _("This is not a Slabline file."));
    g_propagate_error(error, failure);
    return NULL;
}

xmlDoc *xml_parse(GBytes *bytes, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size > MAX_FILE_SIZE) {
        g_set_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                    _("The file is larger than the limit of %d MB."), MAX_FILE_MEGABYTES);
        return NULL;
    }
    g_autofree char *text = size > 0 ? decode(data, size, error) : g_strdup("");
    if (!text)
        return NULL;
    tidy(text);
    plain_spaces_in_tags(text);
    const char first = text[strspn(text, " \t\n")];
    if (first == '\0')
        refuse(error, _("The file is empty."));
    else if (first != '<')
        refuse(error, _("This is not a Slabline file: it does not begin with <slabline>."));
    else if (has_crowded_tag(text))
        refuse(error, _("This is not a Slabline file: an element has hundreds of attributes."));
    else
        return parse_text(text, error);
    return NULL;
}
