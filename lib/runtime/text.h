// Texts. Each is valid UTF-8, knows how many characters it has, and is followed by a zero byte
// (though it may hold zero bytes too). What would make one too long raises an error.
#ifndef LIB_RUNTIME_TEXT_H
#define LIB_RUNTIME_TEXT_H

#include <string.h>

#include "lib/runtime/heap.h"

Value new_text(const char *bytes, size_t length);
Value text_from(const char *string);

// For a text that is made in pieces: put them in this buffer, and then finish it.
Buffer *start_text(void);
Value finish_text(void);
void require_text_length(uint64_t length);

// These take over `text`, and add to it in place if nothing else refers to it.
Value append_bytes(Value text, const char *bytes, size_t length, size_t characters);
Value append_text(Value text, Value other);

// A text of one character exists once and lasts to the end, so these results need no count.
extern Value ascii_characters[128];
void start_texts(void);
Value character_at(Text *text, uint32_t index);
Value next_character(const Text *text, uint64_t *offset); // steps over it

static inline bool is_ascii(const Text *text) {
    return text->characters == text->length;
}

static inline bool texts_equal(Value one, Value other) {
    const Text *left = AS_TEXT(one), *right = AS_TEXT(other);
    if (left == right) return true;
    return left->bytes[0] == right->bytes[0] && left->length == right->length &&
           memcmp(left->bytes, right->bytes, left->length) == 0;
}

// The offset of the first `part` at or after `from`, or -1.
int64_t find_text(const Text *text, const Text *part, size_t from);

// Without the Unicode white space at the chosen ends.
Value trimmed_text(const Text *text, bool at_start, bool at_end);

#endif
