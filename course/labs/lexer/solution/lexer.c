// A lexer for XE. It works line by line, because the layout of lines is part of XE's syntax.
// Start reading at main, at the bottom.
#include <string.h>

#include "support/support.h"

#define KEYWORDS                                                                                   \
    "if elif else while for in repeat times function return break continue and or not true false"

enum { TAB_WIDTH = 4, NO_BREAK_SPACE = 0xA0 };

// Punctuation, symbols and emoji. Every other character beyond ASCII is a letter.
static const struct {
    int first, last;
} NOT_LETTERS[] = {
    {0x80, 0xA9},     {0xAB, 0xB4},     {0xB6, 0xB9},       {0xBB, 0xBF},
    {0xD7, 0xD7},     {0xF7, 0xF7},     {0x2000, 0x2BFF},   {0x3000, 0x3004},
    {0x3008, 0x3020}, {0xFE00, 0xFF20}, {0x1F000, 0x1FAFF},
};

static const char *cursor;   // the next byte of the source; a zero byte at its end
static Place place = {1, 1}; // where that is

// The stack of the open blocks' widths. The top level has 0.
typedef struct Block {
    int width;
    const struct Block *outer;
} Block;

static const Block *innermost = &(Block){0, NULL};
static int open_brackets;

// Steps over one byte. A column is a character, so it moves on only with a character's last byte.
static void advance(void) {
    if (*cursor == '\n')
        place = (Place){place.line + 1, 1};
    else if (!is_continuation_byte(cursor[1]))
        place.column++;
    cursor++;
}

// In UTF-8 a character of N bytes has 7 - N bits of its number in the first, and 6 in each other.
static int character_at_cursor(void) {
    if ((unsigned char)*cursor < 0x80) return *cursor;
    int length = 1;
    while (length < 4 && is_continuation_byte(cursor[length]))
        length++;
    int character = *cursor & (0x7F >> length);
    for (int i = 1; i < length; i++)
        character = character << 6 | (cursor[i] & 0x3F);
    return character;
}

static void advance_character(void) {
    do {
        advance();
    } while (is_continuation_byte(*cursor));
}

static bool at_line_end(void) {
    return !*cursor || *cursor == '\n';
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool at_letter(void) {
    int character = character_at_cursor();
    for (size_t i = 0; i < sizeof NOT_LETTERS / sizeof *NOT_LETTERS; i++)
        if (character >= NOT_LETTERS[i].first && character <= NOT_LETTERS[i].last) return false;
    return character >= 0x80 || character == '_' || (character >= 'a' && character <= 'z') ||
           (character >= 'A' && character <= 'Z');
}

static bool at_space(void) {
    return *cursor == ' ' || *cursor == '\t' || character_at_cursor() == NO_BREAK_SPACE;
}

// Skips spaces and a comment, and returns the width of the spaces.
static int skip_layout(void) {
    int width = 0;
    for (; at_space(); advance_character())
        width += *cursor == '\t' ? TAB_WIDTH : 1;
    if (*cursor == '#')
        while (!at_line_end())
            advance();
    return width;
}

// ---- Tokens

// name = LETTER { LETTER | DIGIT }
static void scan_name(void) {
    Place start = place;
    const char *first = cursor;
    while (at_letter() || is_digit(*cursor))
        advance_character();
    const char *word = copy_between(first, cursor);
    add_token(start, is_one_of(word, KEYWORDS) ? "keyword" : "name", word);
}

// number = DIGIT { DIGIT | "." }, with at most one dot
static void scan_number(void) {
    Place start = place;
    const char *first = cursor;
    int dots = 0;
    for (; is_digit(*cursor) || *cursor == '.'; advance())
        dots += *cursor == '.';
    const char *number = copy_between(first, cursor);
    if (dots > 1) fail_at(start, "invalid number '%s'", number);
    add_token(start, "number", number);
}

static char unescaped(char letter) {
    switch (letter) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'r': return '\r';
    default: return letter;
    }
}

// text = '"' { "\" CHARACTER | any character but a quote } '"', all on one line
static void scan_text(void) {
    Place start = place;
    char *text = allocate(strcspn(cursor, "\n")), *end = text; // it cannot outgrow its line
    for (advance(); *cursor != '"'; advance()) {
        bool is_escape = *cursor == '\\';
        if (is_escape) advance();
        if (at_line_end()) fail_at(start, "unterminated string literal");
        *end++ = (char)(is_escape ? unescaped(*cursor) : *cursor);
    }
    advance();
    add_token(start, "text", text);
}

// Trying the longer symbols first makes `<=` one token and not two.
static void scan_symbol(void) {
    const char *symbol = format("%.2s", cursor);
    if (!is_one_of(symbol, "== != <= >=")) {
        symbol = format("%c", *cursor);
        if (!is_one_of(symbol, "+ - * / % = < > ( ) [ ] : ,"))
            fail_at(place, "unexpected character U+%04X", (unsigned)character_at_cursor());
    }
    if (is_one_of(symbol, "( [")) open_brackets++;
    if (is_one_of(symbol, ") ]") && open_brackets > 0) open_brackets--;
    add_token(place, "symbol", symbol);
    for (size_t left = strlen(symbol); left > 0; left--)
        advance();
}

// The first character decides what kind of token this is.
static void scan_token(void) {
    if (is_digit(*cursor))
        scan_number();
    else if (at_letter())
        scan_name();
    else if (*cursor == '"')
        scan_text();
    else
        scan_symbol();
}

// ---- Lines

static void close_blocks_wider_than(int width, Place at) {
    while (innermost->width > width) {
        innermost = innermost->outer;
        add_token(at, "dedent", "");
    }
}

// A wider line opens a block. A narrower one closes blocks, and must line up with one that is open.
static void scan_indentation(int width) {
    Place margin = {place.line, 1};
    if (width > innermost->width) {
        Block *block = allocate(sizeof *block);
        *block = (Block){width, innermost};
        innermost = block;
        add_token(margin, "indent", "");
    }
    close_blocks_wider_than(width, margin);
    if (width != innermost->width) fail_at(margin, "invalid indentation");
}

// line = indentation { token } [ comment ] LINE_END
static void scan_line(void) {
    int width = skip_layout();
    if (!at_line_end()) {
        if (open_brackets == 0) scan_indentation(width);
        for (; !at_line_end(); skip_layout())
            scan_token();
        if (open_brackets == 0) add_token(place, "newline", "");
    }
    if (*cursor) advance();
}

int main(void) {
    cursor = read_source();
    while (*cursor)
        scan_line();
    close_blocks_wider_than(0, place);
    add_token(place, "end", "");
    write_tokens();
    return 0;
}
