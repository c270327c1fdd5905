/* Text as DXF files hold it. */
#pragma once

#include <glib.h>

/* iconv's name for a $DWGCODEPAGE such as ANSI_1251. */
char *dxf_charset(const char *code_page);
/* Valid UTF-8 on one line, with \U+ and \M+ escapes resolved. `charset` is NULL for UTF-8. */
char *dxf_decode(const char *text, const char *charset);
/* ASCII that a TEXT entity shows as this UTF-8 text, with nothing taken for a control code. */
char *dxf_encode(const char *text);
