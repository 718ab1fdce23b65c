// Texts. Each is valid UTF-8, may hold zero bytes, and knows how many characters it has. The byte
// after a text may be read: it is a zero, or else the start of a character that an extension added.
// A function that would make a text too long raises an error.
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

// These consume `text`, so they can often reuse its storage (see growth.c).
Value append_bytes(Value text, const char *bytes, size_t length, size_t characters);
Value append_text(Value text, Value other);
Value append_pieces(Value text); // what has been put in the buffer of start_text

Text *empty_text(size_t capacity);

// The bytes with a zero after them, valid until the next call.
const char *text_as_string(const Text *text);

// A text of one character exists once and lasts to the end, so these results need no count.
extern Value ascii_characters[128];
void start_texts(void);
Value character_at(Text *text, uint32_t index);
Value next_character(const Text *text, uint64_t *offset); // steps over it

static inline bool is_empty_text(Value value) {
    return has_tag(value, TAG_TEXT) && AS_TEXT(value)->length == 0;
}

static inline bool is_ascii(const Text *text) {
    return text->characters == text->length;
}

static inline bool texts_equal(Value one, Value other) {
    const Text *left = AS_TEXT(one), *right = AS_TEXT(other);
    if (left == right) return true;
    return left->bytes[0] == right->bytes[0] && left->length == right->length &&
           memcmp(left->bytes, right->bytes, left->length) == 0;
}

static inline bool text_is(const Text *text, const char *word) {
    return text->length == strlen(word) && memcmp(text->bytes, word, text->length) == 0;
}

// The offset of the first `part` at or after `from`, or -1.
int64_t find_text(const Text *text, const Text *part, size_t from);

// These borrow the text. If the result is all of it, they share it and make no copy.
Value part_of_text(Value text, size_t start, size_t end);   // offsets in bytes
Value trimmed_text(Value text, bool at_start, bool at_end); // of Unicode white space

#endif
