// A lexer for XE: source code in, tokens out. So far it knows only names and line ends.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include "support/support.h"

static const char *cursor;   // the next byte of the source; a zero byte at its end
static Place place = {1, 1}; // where that is

// Steps over one byte. Every move goes through here, so that `place` stays right.
static void advance(void) {
    if (*cursor == '\n')
        place = (Place){place.line + 1, 1};
    else
        place.column++;
    cursor++;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

static void skip_spaces(void) {
    while (*cursor == ' ' || *cursor == '\t')
        advance();
}

// name = LETTER { LETTER | DIGIT }
static void scan_name(void) {
    Place start = place;
    const char *first = cursor;
    while (is_letter(*cursor) || is_digit(*cursor))
        advance();
    const char *word = copy_between(first, cursor);
    // Part 1: some words are keywords.
    add_token(start, "name", word);
}

// The first character decides what kind of token this is.
static void scan_token(void) {
    // Parts 1 to 3: numbers, symbols and text.
    if (is_letter(*cursor))
        scan_name();
    else
        fail_at(place, "unexpected character '%c'", *cursor);
}

// line = { token } LINE_END
static void scan_line(void) {
    // Parts 4 to 6: blank lines, comments, indentation and brackets.
    skip_spaces();
    while (*cursor && *cursor != '\n') {
        scan_token();
        skip_spaces();
    }
    add_token(place, "newline", "");
    if (*cursor) advance();
}

int main(void) {
    cursor = read_source();
    while (*cursor)
        scan_line();
    add_token(place, "end", "");
    write_tokens();
    return 0;
}
