// A byte buffer that doubles when it is full, and small helpers for C strings.
#include "lib/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"

void buffer_reserve(Buffer *buffer, size_t extra) {
    size_t needed = buffer->length + extra + 1;
    if (needed <= buffer->capacity) return;
    size_t capacity = buffer->capacity > 0 ? buffer->capacity * 2 : 64;
    if (capacity < needed) capacity = needed;
    buffer->bytes = reallocate(buffer->bytes, capacity);
    buffer->capacity = capacity;
}

void put_bytes(Buffer *buffer, const char *bytes, size_t length) {
    if (length == 0) return;
    buffer_reserve(buffer, length);
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

void put_text(Buffer *buffer, const char *text) {
    put_bytes(buffer, text, strlen(text));
}

void put_repeated(Buffer *buffer, char byte, size_t count) {
    buffer_reserve(buffer, count);
    memset(buffer->bytes + buffer->length, byte, count);
    buffer->length += count;
}

// Streams are mostly lines and columns, and this is several times faster than printf.
void put_unsigned(Buffer *buffer, uint64_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put_bytes(buffer, digits + first, sizeof digits - first);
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

bool same_text(const char *one, const char *other) {
    return one[0] == other[0] && strcmp(one, other) == 0;
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool ends_with(const char *text, const char *end) {
    size_t length = strlen(text), end_length = strlen(end);
    return length >= end_length && strcmp(text + length - end_length, end) == 0;
}

bool is_one_of(const char *word, const char *words) {
    while (*words) {
        const char *letter = word;
        while (*words && *words != ' ' && *words == *letter)
            words++, letter++;
        if (!*letter && letter != word && (!*words || *words == ' ')) return true;
        while (*words && *words++ != ' ')
            continue;
    }
    return false;
}

int hex_digit_value(int32_t character) {
    if (is_digit(character)) return character - '0';
    if (character >= 'a' && character <= 'f') return character - 'a' + 10;
    if (character >= 'A' && character <= 'F') return character - 'A' + 10;
    return -1;
}
