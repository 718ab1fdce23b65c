// Laying out an XE program in the one standard way.
#ifndef XE_FMT_LAYOUT_H
#define XE_FMT_LAYOUT_H

#include "lib/base/buffer.h"

// `source` is UTF-8 that has no syntax error, and `token_stream` is what xe-lex made of it.
void put_formatted(Buffer *formatted, const char *source, const char *token_stream);

#endif
