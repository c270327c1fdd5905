#include "model/xml_reader.h"

#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>

#define SCHEMA_INSTANCE "http://www.w3.org/2001/XMLSchema-instance"

static const char *name_of(const xmlNode *node)
{
    return (const char *)node->name;
}

int xml_line(const xmlNode *node)
{
    return (int)MAX(xmlGetLineNo(node), 0);
}

static GError *error_at(const xmlNode *node, const char *cause)
{
    return g_error_new(SLABLINE_ERROR, SLABLINE_ERROR_INPUT, _("Line %d: %s"), xml_line(node), cause);
}

void xml_refuse(XmlReader *reader, const xmlNode *node, const char *format, ...)
{
    if (reader->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    reader->error = error_at(node, cause);
}

bool xml_reader_finish(XmlReader *reader, GError **error)
{
    const bool commas_are_decimal = reader->saw_comma && !reader->saw_point;
    if (!reader->error && !commas_are_decimal)
        reader->error = g_steal_pointer(&reader->doubt);
    g_clear_error(&reader->doubt);
    if (!reader->error)
        return true;
    g_propagate_error(error, g_steal_pointer(&reader->error));
    return false;
}

bool xml_is(const xmlNode *node, const char *name)
{
    return node->type == XML_ELEMENT_NODE && g_ascii_strcasecmp(name_of(node), name) == 0;
}

static const xmlAttr *find_attribute(const xmlNode *node, const char *name)
{
    for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
        if (g_ascii_strcasecmp((const char *)attribute->name, name) == 0)
            return attribute;
    return NULL;
}

bool xml_has(const xmlNode *node, const char *attribute)
{
    return find_attribute(node, attribute) != NULL;
}

static void allow_attribute(XmlReader *reader, const xmlNode *node, const xmlAttr *attribute,
                            const char *const *known)
{
    const char *name = (const char *)attribute->name;
    if (attribute->ns && g_strcmp0((const char *)attribute->ns->href, SCHEMA_INSTANCE) == 0)
        return; /* an XML editor's note of where the schema is */
    if (!known[0])
        xml_refuse(reader, node, _("<%s> takes no attributes, but has “%s”."), name_of(node), name);
    else if (words_find(known, name) < 0)
        xml_refuse(reader, node, _("<%s> has no attribute “%s”. The nearest known name is “%s”."),
                   name_of(node), name, words_nearest(known, name));
    else if (find_attribute(node, name) != attribute)
        xml_refuse(reader, node, _("<%s> has “%s” twice. Remove one."), name_of(node), name);
}

static void allow_child(XmlReader *reader, const xmlNode *node, const xmlNode *child,
                        const char *const *known)
{
    if (child->type == XML_TEXT_NODE) {
        g_autofree char *text = text_trimmed((const char *)child->content);
        g_autofree char *start = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), 30));
        if (*text)
            xml_refuse(reader, child->prev ? child->prev : node,
                       _("<%s> holds the stray text “%s”. Remove it or make it a comment."), name_of(node),
                       start);
    } else if (child->type == XML_ELEMENT_NODE && !known[0]) {
        xml_refuse(reader, child, _("<%s> holds no elements, but has <%s>."), name_of(node), name_of(child));
    } else if (child->type == XML_ELEMENT_NODE && words_find(known, name_of(child)) < 0) {
        xml_refuse(reader, child, _("<%s> cannot hold <%s>. The nearest known name is <%s>."), name_of(node),
                   name_of(child), words_nearest(known, name_of(child)));
    }
}

void xml_allow(XmlReader *reader, const xmlNode *node, const char *const *attributes,
               const char *const *children)
{
    for (const xmlAttr *each = node->properties; each && !reader->error; each = each->next)
        allow_attribute(reader, node, each, attributes);
    for (const xmlNode *child = node->children; child && !reader->error; child = child->next)
        allow_child(reader, node, child, children);
}

void xml_require(XmlReader *reader, const xmlNode *node, const char *const *attributes)
{
    for (; *attributes; attributes++)
        if (!xml_has(node, *attributes))
            xml_refuse(reader, node, _("<%s> needs the attribute “%s”."), name_of(node), *attributes);
}

void xml_exclude(XmlReader *reader, const xmlNode *node, const char *attribute, const char *const *others)
{
    for (; *others; others++)
        if (xml_has(node, attribute) && xml_has(node, *others))
            xml_refuse(reader, node, _("<%s> cannot have both “%s” and “%s”. Remove one."), name_of(node),
                       attribute, *others);
}

void xml_depend(XmlReader *reader, const xmlNode *node, const char *attribute, const char *const *dependents)
{
    for (; *dependents; dependents++)
        if (!xml_has(node, attribute) && xml_has(node, *dependents))
            xml_refuse(reader, node, _("<%s> has “%s”, which needs “%s” too."), name_of(node), *dependents,
                       attribute);
}

char *xml_text(const xmlNode *node, const char *attribute)
{
    const xmlAttr *found = find_attribute(node, attribute);
    if (!found)
        return NULL;
    xmlChar *value = xmlNodeListGetString(node->doc, found->children, 1);
    char *text = text_trimmed(value ? (const char *)value : "");
    xmlFree(value);
    return text;
}

static void doubt_number(XmlReader *reader, const xmlNode *node, const char *attribute, const char *text)
{
    if (reader->doubt)
        return;
    g_autofree char *cause = g_strdup_printf(
        _("%s=\"%s\" is ambiguous: the comma may mark decimals or thousands. Write a point, or no comma."),
        attribute, text);
    reader->doubt = error_at(node, cause);
}

double xml_number(XmlReader *reader, const xmlNode *node, const char *attribute, double fallback)
{
    g_autofree char *text = xml_text(node, attribute);
    if (!text)
        return fallback;
    double value = fallback;
    const NumberForm form = number_parse(text, &value);
    reader->saw_point |= form == NUMBER_POINT;
    reader->saw_comma |= form == NUMBER_COMMA;
    if (form == NUMBER_AMBIGUOUS)
        doubt_number(reader, node, attribute, text);
    else if (form == NUMBER_NOT_FINITE)
        xml_refuse(reader, node, _("%s=\"%s\" of <%s> is not a finite number."), attribute, text,
                   name_of(node));
    else if (form == NUMBER_INVALID)
        xml_refuse(reader, node,
                   _("%s=\"%s\" of <%s> is not a number. Write it like 1250.5, without a unit or grouping."),
                   attribute, text, name_of(node));
    return value;
}

int xml_keyword(XmlReader *reader, const xmlNode *node, const char *attribute, const char *const *keywords,
                int fallback)
{
    g_autofree char *text = xml_text(node, attribute);
    if (!text)
        return fallback;
    const int place = words_find(keywords, text);
    if (place >= 0)
        return place;
    g_autofree char *choices = g_strjoinv(", ", (char **)keywords);
    xml_refuse(reader, node, _("%s=\"%s\" is not one of: %s. The nearest is “%s”."), attribute, text, choices,
               words_nearest(keywords, text));
    return fallback;
}

bool xml_flag(XmlReader *reader, const xmlNode *node, const char *attribute)
{
    return xml_keyword(reader, node, attribute, WORDS("false", "true", "no", "yes", "0", "1"), 0) % 2 == 1;
}
