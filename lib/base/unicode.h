// UTF-8, and the little that we need to know about characters (Unicode scalar values).
#ifndef LIB_BASE_UNICODE_H
#define LIB_BASE_UNICODE_H

#include "lib/base/buffer.h"

enum { NO_BREAK_SPACE = 0xA0, REPLACEMENT_CHARACTER = 0xFFFD };

#define BYTE_ORDER_MARK "\xEF\xBB\xBF" // in UTF-8

// Reads the character at *cursor and steps over it. The text must end in a zero byte or be valid.
// A byte that starts no valid character is stepped over and gives -1.
int32_t decode_long_utf8(const char **cursor);
static inline int32_t decode_utf8(const char **cursor) {
    unsigned char byte = (unsigned char)**cursor;
    if (byte >= 0x80) return decode_long_utf8(cursor);
    ++*cursor;
    return byte;
}

void put_utf8(Buffer *buffer, int32_t character);

static inline bool is_continuation_byte(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

size_t valid_utf8_length(const char *text, size_t length); // text[length] must be a zero byte
size_t count_characters(const char *text, size_t length);

bool is_scalar_value(int64_t number);
bool is_white_space(int32_t character);
bool is_control(int32_t character);
int display_width(int32_t character); // the cells that it takes on a terminal: 0, 1 or 2

// Turns text as people save it into UTF-8 with LF line ends and no byte-order mark. Returns the
// offset of the first byte that is still not valid (a NUL is not), or the length if all is well.
size_t tidy_text(Buffer *text);

#endif
