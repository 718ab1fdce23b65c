// Decoding and encoding UTF-8, classes of characters, and tidying a file's bytes on entry.
#include "lib/base/unicode.h"

#include <string.h>

typedef struct {
    int32_t first, last;
} Range;

static const Range WHITE_SPACE[] = {
    {0x09, 0x0D},     {0x20, 0x20},     {0x85, 0x85},     {0xA0, 0xA0},     {0x1680, 0x1680},
    {0x2000, 0x200A}, {0x2028, 0x2029}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000},
};

// Joiners, variation selectors, and the combining marks of the most used scripts.
static const Range ZERO_WIDTH[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489}, {0x0591, 0x05BD}, {0x05BF, 0x05BF}, {0x05C1, 0x05C2},
    {0x05C4, 0x05C5}, {0x05C7, 0x05C7}, {0x0610, 0x061A}, {0x064B, 0x065F}, {0x0670, 0x0670},
    {0x06D6, 0x06DC}, {0x06DF, 0x06E4}, {0x06E7, 0x06E8}, {0x06EA, 0x06ED}, {0x0900, 0x0902},
    {0x093A, 0x093A}, {0x093C, 0x093C}, {0x0941, 0x0948}, {0x094D, 0x094D}, {0x0951, 0x0957},
    {0x0962, 0x0963}, {0x0981, 0x0981}, {0x09BC, 0x09BC}, {0x09C1, 0x09C4}, {0x09CD, 0x09CD},
    {0x09E2, 0x09E3}, {0x0B82, 0x0B82}, {0x0BC0, 0x0BC0}, {0x0BCD, 0x0BCD}, {0x0E31, 0x0E31},
    {0x0E34, 0x0E3A}, {0x0E47, 0x0E4E}, {0x1160, 0x11FF}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
    {0x200B, 0x200F}, {0x202A, 0x202E}, {0x2060, 0x206F}, {0x20D0, 0x20FF}, {0x302A, 0x302D},
    {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF}, {0xE0001, 0xE01EF},
};

// East Asian scripts, full-width forms and emoji: what Unicode 14 calls wide or full-width.
static const Range DOUBLE_WIDTH[] = {
    {0x1100, 0x115F},   {0x231A, 0x231B},   {0x2329, 0x232A},   {0x23E9, 0x23EC},
    {0x23F0, 0x23F0},   {0x23F3, 0x23F3},   {0x25FD, 0x25FE},   {0x2614, 0x2615},
    {0x2648, 0x2653},   {0x267F, 0x267F},   {0x2693, 0x2693},   {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},   {0x26BD, 0x26BE},   {0x26C4, 0x26C5},   {0x26CE, 0x26CE},
    {0x26D4, 0x26D4},   {0x26EA, 0x26EA},   {0x26F2, 0x26F3},   {0x26F5, 0x26F5},
    {0x26FA, 0x26FA},   {0x26FD, 0x26FD},   {0x2705, 0x2705},   {0x270A, 0x270B},
    {0x2728, 0x2728},   {0x274C, 0x274C},   {0x274E, 0x274E},   {0x2753, 0x2755},
    {0x2757, 0x2757},   {0x2795, 0x2797},   {0x27B0, 0x27B0},   {0x27BF, 0x27BF},
    {0x2B1B, 0x2B1C},   {0x2B50, 0x2B50},   {0x2B55, 0x2B55},   {0x2E80, 0x303E},
    {0x3041, 0x3247},   {0x3250, 0x4DBF},   {0x4E00, 0xA4C6},   {0xA960, 0xA97C},
    {0xAC00, 0xD7A3},   {0xF900, 0xFAD9},   {0xFE10, 0xFE6B},   {0xFF01, 0xFF60},
    {0xFFE0, 0xFFE6},   {0x16FE0, 0x1B2FB}, {0x1F004, 0x1F004}, {0x1F0CF, 0x1F0CF},
    {0x1F18E, 0x1F18E}, {0x1F191, 0x1F19A}, {0x1F200, 0x1F320}, {0x1F32D, 0x1F335},
    {0x1F337, 0x1F37C}, {0x1F37E, 0x1F393}, {0x1F3A0, 0x1F3CA}, {0x1F3CF, 0x1F3D3},
    {0x1F3E0, 0x1F3F0}, {0x1F3F4, 0x1F3F4}, {0x1F3F8, 0x1F43E}, {0x1F440, 0x1F440},
    {0x1F442, 0x1F4FC}, {0x1F4FF, 0x1F53D}, {0x1F54B, 0x1F54E}, {0x1F550, 0x1F567},
    {0x1F57A, 0x1F57A}, {0x1F595, 0x1F596}, {0x1F5A4, 0x1F5A4}, {0x1F5FB, 0x1F64F},
    {0x1F680, 0x1F6C5}, {0x1F6CC, 0x1F6CC}, {0x1F6D0, 0x1F6D2}, {0x1F6D5, 0x1F6DF},
    {0x1F6EB, 0x1F6EC}, {0x1F6F4, 0x1F6FC}, {0x1F7E0, 0x1F7F0}, {0x1F90C, 0x1F93A},
    {0x1F93C, 0x1F945}, {0x1F947, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool is_in(int32_t character, const Range *ranges, int count) {
    for (int i = 0; i < count; i++)
        if (character >= ranges[i].first && character <= ranges[i].last) return true;
    return false;
}

bool is_scalar_value(int64_t number) {
    return number >= 0 && number <= 0x10FFFF && (number < 0xD800 || number > 0xDFFF);
}

bool is_white_space(int32_t character) {
    return is_in(character, WHITE_SPACE, COUNT_OF(WHITE_SPACE));
}

bool is_control(int32_t character) {
    return character < 0x20 || (character >= 0x7F && character <= 0x9F);
}

int display_width(int32_t character) {
    if (character < 0x300) return 1;
    if (is_in(character, ZERO_WIDTH, COUNT_OF(ZERO_WIDTH))) return 0;
    return is_in(character, DOUBLE_WIDTH, COUNT_OF(DOUBLE_WIDTH)) ? 2 : 1;
}

// The first byte says how many bytes follow: one for 110xxxxx, two for 1110xxxx and three for
// 11110xxx. Each of those is 10xxxxxx, and the x bits together are the character. So C3 A9 is
// 00011 101001, which is U+00E9. Only the shortest encoding of a character is valid.
int32_t decode_long_utf8(const char **cursor) {
    static const int32_t SMALLEST[] = {0, 0x80, 0x800, 0x10000};
    const char *bytes = (*cursor)++;
    int32_t first = (unsigned char)bytes[0];
    if (first < 0xC0 || first >= 0xF8) return -1;
    int following = 1;
    if (first >= 0xE0) following = 2;
    if (first >= 0xF0) following = 3;
    int32_t character = first & (0x3F >> following);
    for (int i = 1; i <= following; i++) {
        if (!is_continuation_byte(bytes[i])) return -1;
        character = character << 6 | (bytes[i] & 0x3F);
    }
    if (character < SMALLEST[following] || !is_scalar_value(character)) return -1;
    *cursor += following;
    return character;
}

void put_utf8(Buffer *buffer, int32_t character) {
    static const int32_t FIRST_BYTE_MARKS[] = {0x00, 0xC0, 0xE0, 0xF0};
    if (character < 0x80) {
        put_byte(buffer, (char)character);
        return;
    }
    int following = 1;
    if (character >= 0x800) following = 2;
    if (character >= 0x10000) following = 3;
    put_byte(buffer, (char)(FIRST_BYTE_MARKS[following] | character >> (6 * following)));
    for (int i = following - 1; i >= 0; i--) {
        int32_t six_bits = (character >> (6 * i)) & 0x3F;
        put_byte(buffer, (char)(0x80 | six_bits));
    }
}

// Nearly all that we read is ASCII, which can be recognised eight bytes at a time.
static const char *skip_ascii(const char *cursor, const char *end) {
    for (uint64_t eight; end - cursor >= 8; cursor += 8) {
        memcpy(&eight, cursor, 8);
        if (eight & 0x8080808080808080U) break;
    }
    return cursor;
}

size_t valid_utf8_length(const char *text, size_t length) {
    const char *end = text + length;
    for (const char *cursor = skip_ascii(text, end); cursor < end;
         cursor = skip_ascii(cursor, end)) {
        const char *start = cursor;
        if (decode_utf8(&cursor) < 0) return (size_t)(start - text);
    }
    return length;
}

size_t count_characters(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !is_continuation_byte(text[i]);
    return count;
}

static int32_t utf16_unit(const Buffer *text, size_t offset, bool is_big_endian) {
    if (offset + 1 >= text->length) return -1;
    const unsigned char *bytes = (const unsigned char *)text->bytes + offset;
    return is_big_endian ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

// An unpaired surrogate becomes the byte FF. That is never valid in UTF-8, so the error is found
// later, at the right line and column.
static void convert_utf16(Buffer *text, bool is_big_endian) {
    Buffer converted = {0};
    for (size_t offset = 2; offset < text->length; offset += 2) {
        int32_t character = utf16_unit(text, offset, is_big_endian);
        int32_t next = utf16_unit(text, offset + 2, is_big_endian);
        if (character >= 0xD800 && character < 0xDC00 && next >= 0xDC00 && next < 0xE000) {
            character = 0x10000 + ((character - 0xD800) << 10) + (next - 0xDC00);
            offset += 2;
        }
        if (is_scalar_value(character))
            put_utf8(&converted, character);
        else
            put_byte(&converted, '\xFF');
    }
    buffer_free(text);
    *text = converted;
}

// Removes the text's first `skipped` bytes, and turns each CRLF and each lone CR into one LF.
static void unify_line_ends(Buffer *text, size_t skipped) {
    size_t kept = 0;
    for (size_t i = skipped; i < text->length; i++) {
        if (text->bytes[i] != '\r')
            text->bytes[kept++] = text->bytes[i];
        else if (text->bytes[i + 1] != '\n')
            text->bytes[kept++] = '\n';
    }
    text->length = kept;
}

size_t tidy_text(Buffer *text) {
    if (starts_with(buffer_text(text), "\xFF\xFE"))
        convert_utf16(text, false);
    else if (starts_with(text->bytes, "\xFE\xFF"))
        convert_utf16(text, true);
    size_t mark_length = starts_with(buffer_text(text), BYTE_ORDER_MARK) ? 3 : 0;
    if (mark_length > 0 || memchr(text->bytes, '\r', text->length))
        unify_line_ends(text, mark_length);
    const char *tidied = buffer_text(text);
    return valid_utf8_length(tidied, strlen(tidied));
}
