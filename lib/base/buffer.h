// Building text piece by piece, and a few questions about C strings.
#ifndef LIB_BASE_BUFFER_H
#define LIB_BASE_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "lib/base/compiler.h"

// A zeroed Buffer is empty. End its life with buffer_finish or buffer_free.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Buffer;

// Makes room for `extra` more bytes and a closing zero.
void buffer_reserve(Buffer *buffer, size_t extra);

static inline void put_byte(Buffer *buffer, char byte) {
    if (RARELY(buffer->length + 1 >= buffer->capacity)) buffer_reserve(buffer, 1);
    buffer->bytes[buffer->length++] = byte;
}

static inline void put_bytes(Buffer *buffer, const char *bytes, size_t length) {
    if (length == 0) return;
    if (RARELY(buffer->length + length >= buffer->capacity)) buffer_reserve(buffer, length);
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

static inline void put_text(Buffer *buffer, const char *text) {
    put_bytes(buffer, text, strlen(text));
}

void put_repeated(Buffer *buffer, char byte, size_t count);
void put_unsigned(Buffer *buffer, uint64_t number);
void put_format(Buffer *buffer, const char *pattern, ...) PRINTF_LIKE(2);
void put_format_list(Buffer *buffer, const char *pattern, va_list arguments);

const char *buffer_text(Buffer *buffer); // valid until the next change
char *buffer_finish(Buffer *buffer);     // moves the text to the arena and empties the buffer
void buffer_free(Buffer *buffer);

// Like sprintf, into the arena.
char *format(const char *pattern, ...) PRINTF_LIKE(1);

// Our words are short, and most differ in their first letter, so this beats a call to strcmp.
static inline bool same_text(const char *one, const char *other) {
    while (*one == *other && *one) {
        one++;
        other++;
    }
    return *one == *other;
}

bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);
bool is_one_of(const char *word, const char *words); // `words` has one space between words

// Unlike those of <ctype.h>, these take any character and ignore the locale.
static inline bool is_digit(int32_t character) {
    return character >= '0' && character <= '9';
}

static inline bool is_ascii_letter(int32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

int hex_digit_value(int32_t character); // -1 if the character is not a hex digit

#endif
