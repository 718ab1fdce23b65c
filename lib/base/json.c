// Writing a JSON string. Callers write JSON's numbers and brackets directly.
#include "lib/base/json.h"

#include <string.h>

#include "lib/base/unicode.h"

void put_json_string(Buffer *buffer, const char *text, size_t length) {
    put_byte(buffer, '"');
    for (const char *cursor = text; cursor < text + length;) {
        int32_t character = decode_utf8(&cursor);
        if (character < 0) character = REPLACEMENT_CHARACTER;
        if (character == '"' || character == '\\')
            put_format(buffer, "\\%c", (char)character);
        else if (character == '\n')
            put_text(buffer, "\\n");
        else if (character < ' ' || character == '<')
            put_format(buffer, "\\u%04x", (unsigned)character);
        else
            put_utf8(buffer, character);
    }
    put_byte(buffer, '"');
}

void put_json_text(Buffer *buffer, const char *text) {
    put_json_string(buffer, text, strlen(text));
}
