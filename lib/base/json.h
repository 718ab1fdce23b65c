// JSON, in which a recorded run and the stages' output travel to the page of `xe explain`.
#ifndef LIB_BASE_JSON_H
#define LIB_BASE_JSON_H

#include "lib/base/buffer.h"

// The result holds no `<`, so it can stand inside an HTML script element whatever the text says.
// text[length] must be a zero byte, or else the text valid UTF-8.
void put_json_string(Buffer *buffer, const char *text, size_t length);
void put_json_text(Buffer *buffer, const char *text);

#endif
