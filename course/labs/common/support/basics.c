// Memory, text and errors. support.h says what each function is for.
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/support.h"

bool writes_stream = true;

void *resize(void *memory, size_t size) {
    memory = realloc(memory, size > 0 ? size : 1);
    if (!memory) fail_at((Place){0, 0}, "out of memory");
    return memory;
}

void *allocate(size_t size) {
    return memset(resize(NULL, size), 0, size);
}

char *format(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    size_t size = (size_t)vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);
    char *text = allocate(size);
    va_start(arguments, pattern);
    vsnprintf(text, size, pattern, arguments);
    va_end(arguments);
    return text;
}

char *copy_between(const char *start, const char *end) {
    size_t length = (size_t)(end - start);
    return memcpy(allocate(length + 1), start, length);
}

bool same(const char *one, const char *other) {
    return strcmp(one, other) == 0;
}

bool is_one_of(const char *word, const char *words) {
    while (*words) {
        size_t length = strcspn(words, " ");
        if (length == strlen(word) && strncmp(word, words, length) == 0) return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

bool is_continuation_byte(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

// The fewest decimals that read back as the same number.
const char *number_text(double number) {
    if (isnan(number)) return "NaN";
    if (isinf(number)) return number > 0 ? "inf" : "-inf";
    if (number == 0) return "0"; // -0 too
    for (int decimals = 0;; decimals++) {
        char *text = format("%.*f", decimals, number);
        if (strtod(text, NULL) == number) return text;
        free(text);
    }
}

void fail_at(Place place, const char *pattern, ...) {
    if (writes_stream) puts("xe-failed");
    fflush(stdout); // what was printed before the error must come before its report
    fputs("Error", stderr);
    if (place.line > 0) fprintf(stderr, " at line %d, column %d", place.line, place.column);
    fputs(": ", stderr);
    va_list arguments;
    va_start(arguments, pattern);
    vfprintf(stderr, pattern, arguments);
    va_end(arguments);
    fputs("\n", stderr);
    exit(1);
}
