// Making, growing and indexing texts.
#include "lib/runtime/text.h"

#include "lib/base/limits.h"
#include "lib/base/unicode.h"
#include "lib/runtime/growth.h"
#include "lib/runtime/landmarks.h"
#include "lib/runtime/raise.h"

enum { PAGE = 256, LAST_CHARACTER = 0x10FFFF };

Value ascii_characters[128];
static Value *character_pages[LAST_CHARACTER / PAGE + 1]; // made as they are needed
static Buffer pieces;

void require_text_length(uint64_t length) {
    if (length > MAX_TEXT_BYTES) RAISE(FAULT_TEXT_TOO_LONG, "");
}

Text *empty_text(size_t capacity) {
    capacity += spare_bytes_in_block(text_size(capacity));
    Text *text = new_object(text_size(capacity));
    text->capacity = (uint32_t)capacity;
    text->bytes = text->storage;
    text->base = NULL;
    text->landmarks = NULL;
    text->length = 0;
    text->characters = 0;
    return text;
}

static Value add_bytes(Text *text, const char *bytes, size_t length, size_t characters) {
    memcpy(text->bytes + text->length, bytes, length);
    text->length += (uint32_t)length;
    text->characters += (uint32_t)characters;
    text->bytes[text->length] = '\0';
    return object_value(TAG_TEXT, text);
}

Value new_text(const char *bytes, size_t length) {
    require_text_length(length);
    return add_bytes(empty_text(length), bytes, length, count_characters(bytes, length));
}

Value text_from(const char *string) {
    return new_text(string, strlen(string));
}

Buffer *start_text(void) {
    pieces.length = 0;
    return &pieces;
}

Value finish_text(void) {
    return new_text(buffer_text(&pieces), pieces.length);
}

Value append_bytes(Value text, const char *bytes, size_t length, size_t characters) {
    if (length == 0) return text;
    size_t needed = AS_TEXT(text)->length + length;
    require_text_length(needed);
    // An extension of this text starts at the same address, but is longer.
    bool is_own_start = bytes == AS_TEXT(text)->bytes && length <= AS_TEXT(text)->length;
    Text *grown = text_with_room(AS_TEXT(text), needed);
    // In `s + s` the bytes may just have moved.
    return add_bytes(grown, is_own_start ? grown->bytes : bytes, length, characters);
}

Value append_text(Value text, Value other) {
    if (AS_TEXT(text)->length == 0) return replaced_by(text, other);
    const Text *tail = AS_TEXT(other);
    return append_bytes(text, tail->bytes, tail->length, tail->characters);
}

Value append_pieces(Value text) {
    size_t characters = count_characters(pieces.bytes, pieces.length);
    return append_bytes(text, pieces.bytes, pieces.length, characters);
}

const char *text_as_string(const Text *text) {
    static Buffer copy;
    if (text->bytes[text->length] == '\0') return text->bytes;
    copy.length = 0;
    put_bytes(&copy, text->bytes, text->length);
    return buffer_text(&copy);
}

void start_texts(void) {
    for (int i = 0; i < COUNT_OF(ascii_characters); i++) {
        char byte = (char)i;
        ascii_characters[i] = keep_to_the_end(new_text(&byte, 1));
    }
}

Value next_character(const Text *text, uint64_t *offset) {
    const char *start = text->bytes + *offset, *end = start;
    int32_t character = decode_utf8(&end);
    *offset += (uint64_t)(end - start);
    if (character < COUNT_OF(ascii_characters)) return ascii_characters[character];
    Value **page = &character_pages[character / PAGE];
    if (!*page) *page = NEW_ARRAY(Value, PAGE);
    Value *known = &(*page)[character % PAGE];
    if (!holds_object(*known)) *known = keep_to_the_end(new_text(start, (size_t)(end - start)));
    return *known;
}

Value character_at(Text *text, uint32_t index) {
    uint64_t offset = is_ascii(text) ? index : offset_of_character(text, index);
    return next_character(text, &offset);
}

int64_t find_text(const Text *text, const Text *part, size_t from) {
    if (part->length == 0) return from <= text->length ? (int64_t)from : -1;
    while (from + part->length <= text->length) {
        size_t starts = text->length - part->length - from + 1;
        const char *found = memchr(text->bytes + from, part->bytes[0], starts);
        if (!found) break;
        if (memcmp(found, part->bytes, part->length) == 0) return found - text->bytes;
        from = (size_t)(found - text->bytes) + 1;
    }
    return -1;
}

Value part_of_text(Value text, size_t start, size_t end) {
    if (end - start == AS_TEXT(text)->length) return retain(text);
    return new_text(AS_TEXT(text)->bytes + start, end - start);
}

static const char *skip_leading_space(const char *start, const char *end) {
    while (start < end) {
        const char *next = start;
        if (!is_white_space(decode_utf8(&next))) break;
        start = next;
    }
    return start;
}

static const char *skip_trailing_space(const char *start, const char *end) {
    while (end > start) {
        const char *last = end - 1;
        while (is_continuation_byte(*last))
            last--;
        const char *cursor = last;
        if (!is_white_space(decode_utf8(&cursor))) break;
        end = last;
    }
    return end;
}

Value trimmed_text(Value text, bool at_start, bool at_end) {
    const char *bytes = AS_TEXT(text)->bytes;
    const char *start = bytes, *end = bytes + AS_TEXT(text)->length;
    if (at_start) start = skip_leading_space(start, end);
    if (at_end) end = skip_trailing_space(start, end);
    return part_of_text(text, (size_t)(start - bytes), (size_t)(end - bytes));
}
