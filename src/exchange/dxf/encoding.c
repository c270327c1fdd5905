#include "exchange/dxf/encoding.h"

#include <stdbool.h>
#include <string.h>

#define USUAL_CHARSET "CP1252"
#define MAX_ENCODED_LENGTH 2000 /* CAD programs refuse lines over 2049 bytes */

char *dxf_charset(const char *code_page)
{
    static const char *const prefixes[] = {"ANSI_", "DOS"};
    for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        if (g_ascii_strncasecmp(code_page, prefixes[i], strlen(prefixes[i])) == 0)
            return g_strconcat("CP", code_page + strlen(prefixes[i]), NULL);
    }
    return g_strdup(*code_page ? code_page : USUAL_CHARSET);
}

/* Single bytes above 127 hardly ever form valid UTF-8, but the pairs of these code pages may. */
static bool has_double_bytes(const char *charset)
{
    return g_strv_contains((const char *const[]){"CP932", "CP936", "CP949", "CP950", NULL}, charset);
}

static char *to_utf8(const char *text, const char *charset)
{
    /* Many programs write UTF-8 whatever their header says. */
    const bool valid = g_utf8_validate(text, -1, NULL);
    char *converted = NULL;
    if (charset && (!valid || has_double_bytes(charset)))
        converted = g_convert(text, -1, "UTF-8", charset, NULL, NULL, NULL);
    if (!converted && !valid)
        converted = g_convert(text, -1, "UTF-8", USUAL_CHARSET, NULL, NULL, NULL);
    return converted ? converted : g_utf8_make_valid(text, -1);
}

/* 0 unless there are four hexadecimal digits. */
static gunichar four_digits(const char *text)
{
    gunichar value = 0;
    for (int i = 0; i < 4; i++) {
        if (!g_ascii_isxdigit(text[i]))
            return 0;
        value = 16 * value + (gunichar)g_ascii_xdigit_value(text[i]);
    }
    return value;
}

static gunichar unicode_escape(const char *text)
{
    return g_ascii_strncasecmp(text, "\\U+", 3) == 0 ? four_digits(text + 3) : 0;
}

/* \M+nXXXX: two bytes of the nth East Asian code page. */
static gunichar multibyte_escape(const char *text)
{
    static const char *const charsets[] = {"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    if (g_ascii_strncasecmp(text, "\\M+", 3) != 0 || text[3] < '1' || text[3] > '5')
        return 0;
    const gunichar value = four_digits(text + 4);
    const char bytes[] = {(char)(value >> 8), (char)(value & 0xFF), '\0'};
    g_autofree char *converted = g_convert(bytes, -1, "UTF-8", charsets[text[3] - '1'], NULL, NULL, NULL);
    return converted ? g_utf8_get_char(converted) : 0;
}

static gunichar take_character(const char **text)
{
    gunichar character = unicode_escape(*text);
    if (character) {
        *text += strlen("\\U+XXXX");
        const gunichar low = unicode_escape(*text);
        if ((character & 0xFC00) != 0xD800 || (low & 0xFC00) != 0xDC00)
            return character;
        *text += strlen("\\U+XXXX");
        return 0x10000 + ((character & 0x3FF) << 10) + (low & 0x3FF);
    }
    character = multibyte_escape(*text);
    if (character) {
        *text += strlen("\\M+nXXXX");
        return character;
    }
    character = g_utf8_get_char(*text);
    *text = g_utf8_next_char(*text);
    return character;
}

char *dxf_decode(const char *text, const char *charset)
{
    g_autofree char *escaped = to_utf8(text, charset);
    GString *plain = g_string_new(NULL);
    for (const char *rest = escaped; *rest;) {
        const gunichar character = take_character(&rest);
        const bool shows = g_unichar_validate(character) && !g_unichar_iscntrl(character);
        g_string_append_unichar(plain, shows ? character : 0xFFFD);
    }
    return g_string_free(plain, FALSE);
}

char *dxf_encode(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree gunichar2 *units = g_utf8_to_utf16(valid, -1, NULL, NULL, NULL);
    const bool has_percent_code = strstr(valid, "%%") != NULL;
    GString *encoded = g_string_new(NULL);
    for (const gunichar2 *unit = units; *unit && encoded->len < MAX_ENCODED_LENGTH; unit++) {
        if (g_unichar_iscntrl(*unit))
            g_string_append_c(encoded, ' ');
        else if (*unit == '%' && has_percent_code)
            g_string_append(encoded, "%%%");
        else if (*unit == '^')
            g_string_append(encoded, "^ ");
        else if (*unit > 127 || *unit == '\\')
            g_string_append_printf(encoded, "\\U+%04X", *unit);
        else
            g_string_append_c(encoded, (char)*unit);
    }
    return g_string_free(encoded, FALSE);
}
