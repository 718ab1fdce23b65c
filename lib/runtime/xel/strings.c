// The methods of XEL's strings. They count in bytes, except char_at, and know the case and the
// white space of ASCII only.
#include "lib/base/unicode.h"
#include "lib/runtime/implementation.h"

static Value piece_of(const Text *text, size_t start, size_t end) {
    return new_text(text->bytes + start, end - start);
}

Value op_string_length(const Site *site, const Value *operands) {
    return raw_value(AS_TEXT(operands[0])->length);
}

Value op_string_is_empty(const Site *site, const Value *operands) {
    return boolean_value(AS_TEXT(operands[0])->length == 0);
}

Value op_string_to_bytes(const Site *site, const Value *operands) {
    const Text *text = AS_TEXT(operands[0]);
    require_item_count(text->length);
    Value bytes = new_array(BASIC(U8), NULL, 0);
    for (uint32_t i = 0; i < text->length; i++)
        push_element(bytes, raw_value((unsigned char)text->bytes[i]));
    return bytes;
}

static bool is_ascii_space(char byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

Value op_string_trim(const Site *site, const Value *operands) {
    const Text *text = AS_TEXT(operands[0]);
    size_t start = 0, end = text->length;
    while (start < end && is_ascii_space(text->bytes[start]))
        start++;
    while (end > start && is_ascii_space(text->bytes[end - 1]))
        end--;
    return part_of_text(operands[0], start, end);
}

// ---- Letter case

// `first` is 'a' or 'A'.
static Value with_alphabet(Value text, char first) {
    Value copy = piece_of(AS_TEXT(text), 0, AS_TEXT(text)->length);
    char *bytes = AS_TEXT(copy)->bytes;
    for (uint32_t i = 0; i < AS_TEXT(copy)->length; i++) {
        char old_first = bytes[i] >= 'a' ? 'a' : 'A';
        if (is_ascii_letter(bytes[i])) bytes[i] = (char)(bytes[i] - old_first + first);
    }
    return copy;
}

Value op_string_to_uppercase(const Site *site, const Value *operands) {
    return with_alphabet(operands[0], 'A');
}

Value op_string_to_lowercase(const Site *site, const Value *operands) {
    return with_alphabet(operands[0], 'a');
}

Value op_string_contains_ignore_case(const Site *site, const Value *operands) {
    Value text = with_alphabet(operands[0], 'a'), part = with_alphabet(operands[1], 'a');
    bool is_found = find_text(AS_TEXT(text), AS_TEXT(part), 0) >= 0;
    release(text);
    release(part);
    return boolean_value(is_found);
}

// ---- Searching

static Value offset_if_any(int64_t offset) {
    return offset < 0 ? NULL_VALUE : box_signed(offset);
}

Value op_string_index_of(const Site *site, const Value *operands) {
    return offset_if_any(find_text(AS_TEXT(operands[0]), AS_TEXT(operands[1]), 0));
}

Value op_string_last_index_of(const Site *site, const Value *operands) {
    const Text *text = AS_TEXT(operands[0]), *part = AS_TEXT(operands[1]);
    int64_t offset = (int64_t)text->length - part->length;
    while (offset >= 0 && memcmp(text->bytes + offset, part->bytes, part->length) != 0)
        offset--;
    return offset_if_any(offset);
}

// A walk over the matches of `part`, from the left and without overlap.
typedef struct {
    const Text *text, *part;
    size_t from;                   // where the next search starts
    size_t piece_start, piece_end; // of the text before the latest match, or after the last
    size_t match_end;
} Search;

static Search start_search(const Value *operands) {
    return (Search){AS_TEXT(operands[0]), .part = AS_TEXT(operands[1])};
}

// An empty part matches before every character and at the end, so the search must step on.
static bool next_match(Search *search) {
    const Text *text = search->text;
    int64_t found = find_text(text, search->part, search->from);
    search->piece_start = search->match_end;
    search->piece_end = found < 0 ? text->length : (size_t)found;
    if (found < 0) return false;
    search->match_end = (size_t)found + search->part->length;
    search->from = search->match_end;
    if (search->part->length == 0) search->from++;
    while (search->from < text->length && is_continuation_byte(text->bytes[search->from]))
        search->from++;
    return true;
}

static uint64_t count_matches(const Value *operands) {
    uint64_t count = 0;
    for (Search search = start_search(operands); next_match(&search);)
        count++;
    return count;
}

Value op_string_replace(const Site *site, const Value *operands) {
    const Text *replacement = AS_TEXT(operands[2]);
    Search search = start_search(operands);
    uint64_t count = count_matches(operands);
    require_text_length(search.text->length - count * search.part->length +
                        count * replacement->length);
    Buffer *result = start_text();
    for (;;) {
        bool is_match = next_match(&search);
        put_bytes(result, search.text->bytes + search.piece_start,
                  search.piece_end - search.piece_start);
        if (!is_match) return finish_text();
        put_bytes(result, replacement->bytes, replacement->length);
    }
}

Value op_string_split(const Site *site, const Value *operands) {
    require_item_count(count_matches(operands) + 1);
    Search search = start_search(operands);
    Value pieces = new_array(BASIC(TEXT), NULL, 0);
    for (;;) {
        bool is_match = next_match(&search);
        push_element(pieces, piece_of(search.text, search.piece_start, search.piece_end));
        if (!is_match) return pieces;
    }
}

Value op_string_matches(const Site *site, const Value *operands) {
    uint64_t count = count_matches(operands);
    require_item_count(count);
    Value matches = new_array(BASIC(TEXT), NULL, 0);
    for (; count > 0; count--)
        push_element(matches, retain(operands[1]));
    return matches;
}

// ---- Parts

Value op_string_char_at(const Site *site, const Value *operands) {
    Text *text = AS_TEXT(operands[0]);
    if (operands[1].bits >= text->characters) return NULL_VALUE;
    return retain(character_at(text, (uint32_t)operands[1].bits));
}

static Value substring_if_any(Value string, uint64_t start, uint64_t end) {
    const Text *text = AS_TEXT(string);
    if (start > end || end > text->length) return NULL_VALUE;
    if (is_continuation_byte(text->bytes[start]) || is_continuation_byte(text->bytes[end]))
        return NULL_VALUE;
    return part_of_text(string, start, end);
}

Value op_string_suffix(const Site *site, const Value *operands) {
    return substring_if_any(operands[0], operands[1].bits, AS_TEXT(operands[0])->length);
}

Value op_string_substring(const Site *site, const Value *operands) {
    return substring_if_any(operands[0], operands[1].bits, operands[2].bits);
}
