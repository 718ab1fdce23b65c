// From the bytes of a source file to the one form of text that the lexers know.
#ifndef XE_LEX_ENCODING_H
#define XE_LEX_ENCODING_H

#include "lib/base/buffer.h"
#include "lib/stream/language.h"

// Gives UTF-8 with LF line ends, and puts its lines in the source store. Bytes that are not text
// are an error.
const char *decode_source(Buffer *bytes, Language language);

#endif
