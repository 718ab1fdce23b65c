// XEL's lexer. Braces mark its blocks, so unlike XE's it cares nothing for lines: all layout, and
// even the semicolon, only separates tokens. Start reading at lex_xel, at the bottom.
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "lib/stream/vocabulary.h"
#include "xe-lex/scanner.h"
#include "xe-lex/xel/advice/lexical_errors.h"

// comment = "/*" { any character } "*/"
static void skip_block_comment(void) {
    Place place = scanner.place;
    match("/*");
    while (!match("*/")) {
        if (advance()) continue;
        help("end it with */");
        fail_at(place, "this comment is never closed");
    }
}

static bool is_separator(int32_t character) {
    return character == ' ' || character == '\t' || character == '\n' || character == ';' ||
           character == NO_BREAK_SPACE;
}

// layout = { separator | "//" { any character but a line end } | comment }
static void skip_layout(void) {
    for (;;) {
        if (is_separator(peek()))
            advance();
        else if (looking_at("//"))
            skip_rest_of_line();
        else if (looking_at("/*"))
            skip_block_comment();
        else
            return;
    }
}

// number = ( DIGIT { DIGIT | "_" } | "0x" { "_" } HEX { HEX | "_" } ) [ "L" ]
//
// Letters that touch the number are taken along, so that 12ab is one bad number, not two tokens.
static void scan_number(void) {
    Place place = scanner.place;
    const char *start = scanner.cursor;
    while (continues_name(XEL, peek()))
        advance();
    const char *number = text_since(start);
    if (!is_number(XEL, number)) {
        help("numbers look like 42, 1_000, 0xFF, or 42L for a u128; a name starts with a letter");
        fail_at(place, "'%s' is not a valid number", number);
    }
    add_token(TOKEN_NUMBER, place, number);
}

// text = QUOTE { escape | any other character } QUOTE, with the same quote at both ends
static void scan_text(void) {
    Place place = scanner.place;
    Buffer *text = NEW(Buffer);
    int32_t quote = advance();
    while (peek() != quote) {
        bool is_escape = match("\\");
        if (!peek()) {
            advise_on_open_string((char)quote);
            fail_at(place, "this string is never closed");
        }
        put_utf8(text, is_escape ? scan_escape() : advance());
    }
    advance();
    add_token(TOKEN_TEXT, place, buffer_finish(text));
}

// The first character decides what kind of token this is.
static void scan_token(void) {
    if (is_digit(peek())) {
        scan_number();
    } else if (starts_name(XEL, peek())) {
        scan_name();
    } else if (peek() == '"' || peek() == '\'') {
        scan_text();
    } else {
        scan_symbol();
    }
}

void lex_xel(void) {
    for (skip_layout(); peek(); skip_layout())
        scan_token();
}
