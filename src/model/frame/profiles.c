#include "model/frame/profiles.h"

#include "model/arrays.h"
#include "model/error.h"
#include "model/file.h"
#include "model/frame/standard_profiles.h"
#include "model/number.h"
#include "model/words.h"

#include <glib/gi18n.h>
#include <stdbool.h>
#include <string.h>

#define MAX_TABLE_SIZE ((gsize)1 << 18)
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define COLUMNS 4

static void profile_clear(void *element)
{
    g_free(((Profile *)element)->name);
}

/* Spreadsheets may put a cell in quotes. */
static char *cell_text(char *cell)
{
    return text_trimmed(g_strdelimit(cell, "\"", ' '));
}

static bool read_row(const char *line, int number, GArray *profiles, GError **error)
{
    g_auto(GStrv) cells = g_strsplit(line, strchr(line, ';') ? ";" : strchr(line, '\t') ? "\t" : ",", -1);
    g_autofree char *name = cell_text(cells[0]);
    if (*name == '#' || g_ascii_strcasecmp(name, "name") == 0 || line[strspn(line, ",;\t ")] == '\0')
        return true;
    double values[COLUMNS] = {0};
    bool sound = *name && g_strv_length(cells) == COLUMNS;
    for (int i = 1; sound && i < COLUMNS; i++) {
        g_autofree char *text = cell_text(cells[i]);
        sound = number_parse(text, &values[i]) <= NUMBER_COMMA && values[i] > 1e-6 && values[i] < 1e12;
    }
    if (sound)
        array_append(profiles, &(Profile){g_steal_pointer(&name), values[1], values[2], values[3]});
    else
        g_set_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                    _("Line %d: a row needs a name and three positive numbers without grouping: area, "
                      "inertia and plastic modulus."),
                    number);
    return sound;
}

GArray *profiles_from_text(const char *text, GError **error)
{
    g_autoptr(GArray) profiles = array_new(sizeof(Profile), profile_clear);
    g_auto(GStrv) lines =
        g_regex_split_simple("\r\n|\r|\n", text + (g_str_has_prefix(text, BYTE_ORDER_MARK) ? 3 : 0), 0, 0);
    for (int i = 0; lines[i]; i++)
        if (*lines[i] && !read_row(lines[i], i + 1, profiles, error))
            return NULL;
    if (profiles->len > 0)
        return g_steal_pointer(&profiles);
    g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT, _("The table holds no section."));
    return NULL;
}

GArray *profiles_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(path, MAX_TABLE_SIZE, error);
    if (!bytes)
        return NULL;
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return profiles_from_text("", error);
    const bool wide = size >= 2 && (guchar)data[0] >= 0xFE;
    const char *encoding = wide ? "UTF-16" : g_utf8_validate_len(data, size, NULL) ? "UTF-8" : "WINDOWS-1252";
    g_autofree char *text = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, NULL, NULL);
    if (text && size <= MAX_TABLE_SIZE)
        return profiles_from_text(text, error);
    g_set_error_literal(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT,
                        _("A section table is a text file of at most 256 kB."));
    return NULL;
}

const char *profiles_standard_text(void)
{
    return STANDARD_PROFILES;
}

GArray *profiles_standard(void)
{
    return profiles_from_text(STANDARD_PROFILES, NULL);
}
