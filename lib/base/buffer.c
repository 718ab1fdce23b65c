// A byte buffer that doubles when it is full, and small helpers for C strings.
#include "lib/base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/base/memory.h"

void buffer_reserve(Buffer *buffer, size_t extra) {
    size_t needed = buffer->length + extra + 1;
    if (needed <= buffer->capacity) return;
    size_t capacity = buffer->capacity > 0 ? buffer->capacity * 2 : 64;
    if (capacity < needed) capacity = needed;
    buffer->bytes = reallocate(buffer->bytes, capacity);
    buffer->capacity = capacity;
}

void put_repeated(Buffer *buffer, char byte, size_t count) {
    buffer_reserve(buffer, count);
    memset(buffer->bytes + buffer->length, byte, count);
    buffer->length += count;
}

// Streams are mostly line and column numbers, and this is several times faster than printf.
void put_unsigned(Buffer *buffer, uint64_t number) {
    enum { MOST_DIGITS = 20 };
    size_t length = 1;
    for (uint64_t power = 10; length < MOST_DIGITS && number >= power; power *= 10)
        length++;
    if (buffer->length + length >= buffer->capacity) buffer_reserve(buffer, length);
    char *digits = buffer->bytes + buffer->length;
    buffer->length += length;
    while (length > 0) {
        digits[--length] = (char)('0' + number % 10);
        number /= 10;
    }
}

void put_format_list(Buffer *buffer, const char *pattern, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, pattern, again);
    va_end(again);
    if (length <= 0) return;
    buffer_reserve(buffer, (size_t)length);
    vsnprintf(buffer->bytes + buffer->length, (size_t)length + 1, pattern, arguments);
    buffer->length += (size_t)length;
}

void put_format(Buffer *buffer, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(buffer, pattern, arguments);
    va_end(arguments);
}

const char *buffer_text(Buffer *buffer) {
    buffer_reserve(buffer, 0);
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}

char *buffer_finish(Buffer *buffer) {
    char *text = copy_bytes(buffer->bytes, buffer->length);
    buffer_free(buffer);
    return text;
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}

char *format(const char *pattern, ...) {
    Buffer buffer = {0};
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&buffer, pattern, arguments);
    va_end(arguments);
    return buffer_finish(&buffer);
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool ends_with(const char *text, const char *end) {
    size_t length = strlen(text), end_length = strlen(end);
    return length >= end_length && strcmp(text + length - end_length, end) == 0;
}

bool is_one_of(const char *word, const char *words) {
    if (!*word) return false;
    for (const char *start = strstr(words, word); start; start = strstr(start + 1, word)) {
        size_t length = strlen(word);
        bool starts_a_word = start == words || start[-1] == ' ';
        if (starts_a_word && strcspn(start, " ") == length) return true;
    }
    return false;
}

int hex_digit_value(int32_t character) {
    if (is_digit(character)) return character - '0';
    if (character >= 'a' && character <= 'f') return character - 'a' + 10;
    if (character >= 'A' && character <= 'F') return character - 'A' + 10;
    return -1;
}
