// One list of keywords and one of symbols for each language, and the shapes of names and numbers.
#include "lib/stream/vocabulary.h"

#include <string.h>

#include "lib/base/unicode.h"

const char *keywords_of(Language language) {
    if (language == XE)
        return "if elif else while for in repeat times function return break continue "
               "and or not true false";
    if (language == XEL)
        return "as bool break const continue else entry false for foreach func if import in let "
               "null optional return string struct true u8 u16 u32 u64 u128 while";
    return "";
}

const char *symbols_of(Language language) {
    if (language == XE) return "( ) = , + - * / % [ ] : == != < > <= >=";
    if (language == XEL)
        return "( ) { } [ ] : , . = + - * / % & | ^ << >> ! && || == != < <= > >= ? "
               "+= -= *= /= %= &= |= ^= <<= >>=";
    return "> />";
}

// Without Unicode's tables, every character past ASCII counts as a letter except those in the
// blocks of punctuation, symbols and emoji.
static bool is_non_ascii_letter(int32_t character) {
    static const int32_t NOT_LETTERS[][2] = {
        {0xD7, 0xD7},     {0xF7, 0xF7},     {0x2000, 0x2BFF},   {0x3000, 0x3004},
        {0x3008, 0x3020}, {0xFE00, 0xFF20}, {0x1F000, 0x1FAFF},
    };
    if (character < 0xC0) return character == 0xAA || character == 0xB5 || character == 0xBA;
    for (int i = 0; i < COUNT_OF(NOT_LETTERS); i++)
        if (character >= NOT_LETTERS[i][0] && character <= NOT_LETTERS[i][1]) return false;
    return true;
}

bool starts_name(Language language, int32_t character) {
    if (is_ascii_letter(character)) return true;
    return language == XE && (character == '_' || is_non_ascii_letter(character));
}

bool continues_name(Language language, int32_t character) {
    return starts_name(language, character) || is_digit(character) || character == '_';
}

bool is_name(Language language, const char *word) {
    const char *cursor = word;
    if (!starts_name(language, decode_utf8(&cursor))) return false;
    while (*cursor)
        if (!continues_name(language, decode_utf8(&cursor))) return false;
    return !is_one_of(word, keywords_of(language));
}

// number = DIGIT { DIGIT } [ "." { DIGIT } ]
static bool is_xe_number(const char *word) {
    word += strspn(word, "0123456789");
    if (*word == '.') word += 1 + strspn(word + 1, "0123456789");
    return *word == '\0';
}

// number = ( DIGIT { DIGIT | "_" } | "0x" { "_" } HEX { HEX | "_" } ) [ "L" ]
static bool is_xel_number(const char *word) {
    if (starts_with(word, "0x")) {
        word += 2 + strspn(word + 2, "_");
        if (hex_digit_value(*word) < 0) return false;
        word += strspn(word, "0123456789abcdefABCDEF_");
    }
    word += strspn(word, "0123456789_");
    return *word == '\0' || same_text(word, "L");
}

bool is_number(Language language, const char *word) {
    return is_digit(*word) && (language == XE ? is_xe_number(word) : is_xel_number(word));
}

bool parse_xel_number(const char *word, Wide *number) {
    if (!is_number(XEL, word)) return false;
    bool is_hex = starts_with(word, "0x");
    Buffer digits = {0};
    if (is_hex) word += strlen("0x");
    for (; *word && *word != 'L'; word++)
        if (*word != '_') put_byte(&digits, *word);
    bool fits = parse_wide(digits.bytes, digits.length, is_hex ? 16 : 10, number);
    buffer_free(&digits);
    return fits;
}
