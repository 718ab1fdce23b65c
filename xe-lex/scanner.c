// The cursor that the lexers move over the source, and the rules that they share. scanner.h
// says what each function is for.
#include "xe-lex/scanner.h"

#include <string.h>

#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "lib/stream/vocabulary.h"
#include "xe-lex/xe/advice/lexical_errors.h"
#include "xe-lex/xel/advice/lexical_errors.h"

enum { LONGEST_SYMBOL = 3 };

Scanner scanner;

void start_scanning(const char *source, Language language) {
    scanner.cursor = source;
    scanner.place = (Place){.line = 1, .column = 1};
    scanner.stream = (TokenStream){.language = language};
}

// A character is 1 to 4 bytes. decode_utf8 moves the pointer that it is given, so peek uses a copy.
int32_t peek(void) {
    const char *cursor = scanner.cursor;
    return decode_utf8(&cursor);
}

int32_t advance(void) {
    if (!*scanner.cursor) return 0;
    int32_t character = decode_utf8(&scanner.cursor);
    scanner.place.column++;
    if (character == '\n') scanner.place = (Place){.line = scanner.place.line + 1, .column = 1};
    return character;
}

bool looking_at(const char *text) {
    return *scanner.cursor == *text && starts_with(scanner.cursor, text);
}

bool match(const char *text) {
    if (!looking_at(text)) return false;
    const char *end = scanner.cursor + strlen(text);
    while (scanner.cursor < end)
        advance();
    return true;
}

void skip_rest_of_line(void) {
    while (peek() && peek() != '\n')
        advance();
}

const char *text_since(const char *start) {
    return copy_bytes(start, (size_t)(scanner.cursor - start));
}

void add_token(TokenKind kind, Place place, const char *value) {
    PUSH(scanner.stream.tokens, ((Token){kind, place, value}));
}

// name = LETTER { LETTER | DIGIT | "_" }, and in XE a "_" may also come first
void scan_name(void) {
    Language language = scanner.stream.language;
    Place place = scanner.place;
    const char *start = scanner.cursor;
    while (continues_name(language, peek()))
        advance();
    const char *word = text_since(start);
    add_token(is_one_of(word, keywords_of(language)) ? TOKEN_KEYWORD : TOKEN_NAME, place, word);
}

static _Noreturn void fail_unexpected_character(void) {
    Place place = scanner.place;
    const char *start = scanner.cursor;
    if (scanner.stream.language == XE)
        advise_on_character(place);
    else
        advise_on_stray_character();
    advance();
    fail_at(place, "unexpected character '%s'", text_since(start));
}

// Copies the next few characters, and drops the last of them until the rest is a symbol. Trying the
// longest first makes `<=` one token and not two.
const char *scan_symbol(void) {
    char symbol[LONGEST_SYMBOL + 1] = {0};
    size_t length = 0;
    while (length < LONGEST_SYMBOL && scanner.cursor[length] > ' ' &&
           !continues_name(scanner.stream.language, scanner.cursor[length]))
        length++;
    memcpy(symbol, scanner.cursor, length);
    while (length > 0 && !is_one_of(symbol, symbols_of(scanner.stream.language))) {
        length--;
        symbol[length] = '\0';
    }
    if (length == 0) fail_unexpected_character();
    const char *value = copy_text(symbol);
    add_token(TOKEN_SYMBOL, scanner.place, value);
    match(value);
    return value;
}

// escape = "\" ( "n" | "t" | "r" | any other character, which stands for itself )
int32_t scan_escape(void) {
    int32_t character = advance();
    switch (character) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'r': return '\r';
    default: return character;
    }
}
