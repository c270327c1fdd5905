/* From the bytes of a file, however it was saved, to an XML tree. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

#define MAX_FILE_MEGABYTES 4
#define MAX_FILE_SIZE ((gsize)MAX_FILE_MEGABYTES << 20)

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

/* Fails with a SLABLINE_ERROR_INPUT. Document type declarations, and so entities, are refused. */
xmlDoc *xml_parse(GBytes *bytes, GError **error);
