#include "model/file.h"

#include "model/error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <unistd.h>

#define MAX_LINK_DEPTH 40
#define PERMISSION_BITS 0777
#define NEW_FILE_MODE 0666

static GBytes *fail_to_read(int cause, GError **error)
{
    g_set_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT, _("The file cannot be read: %s."),
                g_strerror(cause));
    return NULL;
}

GBytes *file_read(const char *path, gsize limit, GError **error)
{
    FILE *stream = g_fopen(path, "rb");
    if (!stream)
        return fail_to_read(errno, error);
    g_autofree char *buffer = g_malloc(limit + 1);
    const gsize size = fread(buffer, 1, limit + 1, stream);
    GBytes *bytes = ferror(stream) ? fail_to_read(errno, error) : g_bytes_new(buffer, size);
    (void)fclose(stream);
    return bytes;
}

static bool fail_to_write(const char *path, GFileError code, const char *cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, (int)code, _("“%s” cannot be written: %s."), name, cause);
    return false;
}

static bool fail_with_errno(const char *path, GError **error)
{
    const int cause = errno;
    return fail_to_write(path, g_file_error_from_errno(cause), g_strerror(cause), error);
}

static bool write_directly(const char *path, const char *data, gsize size, GError **error)
{
    FILE *stream = g_fopen(path, "wb");
    if (!stream)
        return fail_with_errno(path, error);
    const bool written = size == 0 || fwrite(data, 1, size, stream) == size;
    return (fclose(stream) == 0 && written) || fail_with_errno(path, error);
}

static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int depth = 0; depth < MAX_LINK_DEPTH; depth++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

bool file_can_save(const char *path, GError **error)
{
    GStatBuf old;
    const bool exists = g_stat(path, &old) == 0;
    if (exists && S_ISDIR(old.st_mode))
        return fail_to_write(path, G_FILE_ERROR_ISDIR, g_strerror(EISDIR), error);
    if (exists && g_access(path, W_OK) != 0)
        return fail_with_errno(path, error);
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    return (exists && !S_ISREG(old.st_mode)) || g_access(folder, W_OK) == 0 || fail_with_errno(path, error);
}

/* g_file_replace would write new and linked files in place, where a crash leaves half of one. */
bool file_save(const char *path, GBytes *contents, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    if (!file_can_save(path, error))
        return false;
    GStatBuf old;
    const bool exists = g_stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return write_directly(path, data, size, error);

    g_autofree char *target = follow_links(path);
    const int mode = exists ? (int)(old.st_mode & PERMISSION_BITS) : NEW_FILE_MODE;
    g_autoptr(GError) failure = NULL;
    if (!g_file_set_contents_full(target, data, (gssize)size, G_FILE_SET_CONTENTS_CONSISTENT, mode, &failure))
        return fail_to_write(path, failure->code, failure->message, error);
    if (exists)
        (void)g_chmod(target, mode); /* the umask has narrowed it */
    return true;
}
