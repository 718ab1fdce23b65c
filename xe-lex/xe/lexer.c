// XE's lexer. It works line by line, because in XE the layout of lines is part of the syntax:
// it turns line ends and changes of indentation into the tokens newline, indent and dedent, and
// the parser never has to think about white space. Start reading at lex_xe, at the bottom.
//
// Above a function stands the rule that it scans. In a rule, "quotes" hold characters that stand
// for themselves, | is a choice, [ ] is optional, and { } is any number of times.
//
//     source       tokens                   the stack `widths`
//     if a:        if a : newline           0
//         b        indent b newline         0 4
//     c            dedent c newline         0
#include "xe-lex/xe/lexer.h"

#include "lib/base/unicode.h"
#include "lib/stream/vocabulary.h"
#include "xe-lex/scanner.h"
#include "xe-lex/xe/advice/lexical_errors.h"

enum { TAB_WIDTH = 4 };

// The indentation of each open block, innermost last. The top level has 0.
static VECTOR(int) widths;

// How many ( and [ are not yet closed. Inside brackets a line end is only white space.
int open_brackets;

static int innermost_width(void) {
    return widths.items[widths.count - 1];
}

// Returns the width of the white space that it skips.
static int skip_spaces(void) {
    int width = 0;
    while (peek() == ' ' || peek() == '\t' || peek() == NO_BREAK_SPACE)
        width += advance() == '\t' ? TAB_WIDTH : 1;
    return width;
}

// comment = "#" { any character but a line end }
static void skip_comment(void) {
    if (peek() == '#') skip_rest_of_line();
}

// number = DIGIT { DIGIT | "." }, with at most one dot
static void scan_number(void) {
    Place place = scanner.place;
    const char *start = scanner.cursor;
    while (is_digit(peek()) || peek() == '.')
        advance();
    const char *number = text_since(start);
    if (!is_number(XE, number)) fail_invalid_number(place, number);
    add_token(TOKEN_NUMBER, place, number);
}

// text = '"' { escape | any character but a quote or a line end } '"'
static void scan_text(void) {
    Place place = scanner.place;
    Buffer *text = NEW(Buffer);
    advance();
    while (!match("\"")) {
        bool is_escape = match("\\");
        if (!peek() || peek() == '\n') fail_unterminated_text(place);
        put_utf8(text, is_escape ? scan_escape() : advance());
    }
    add_token(TOKEN_TEXT, place, buffer_finish(text));
}

static void count_bracket(const char *symbol) {
    if (*symbol == '(' || *symbol == '[') open_brackets++;
    if ((*symbol == ')' || *symbol == ']') && open_brackets > 0) open_brackets--;
}

// The first character decides what kind of token this is.
static void scan_token(void) {
    if (is_digit(peek()))
        scan_number();
    else if (starts_name(XE, peek()))
        scan_name();
    else if (peek() == '"')
        scan_text();
    else
        count_bracket(scan_symbol());
}

static void close_blocks_wider_than(int width, Place place) {
    while (innermost_width() > width) {
        widths.count--;
        add_token(TOKEN_DEDENT, place, "");
    }
}

// A wider line opens a block. A narrower one closes blocks, and must line up with one that is open.
static void scan_indentation(int width) {
    Place place = {.line = scanner.place.line, .column = 1};
    if (width > innermost_width()) {
        PUSH(widths, width);
        add_token(TOKEN_INDENT, place, "");
    }
    close_blocks_wider_than(width, place);
    if (width != innermost_width()) {
        int closed_width = widths.items[widths.count]; // of the block that was popped last
        fail_invalid_indentation(place, width, innermost_width(), closed_width);
    }
}

// line = indentation { token } [ comment ] LINE_END
void scan_line(void) {
    int width = skip_spaces();
    skip_comment();
    if (!peek() || match("\n")) return; // a line with no token does not count
    if (open_brackets == 0) scan_indentation(width);
    while (peek() && peek() != '\n') {
        scan_token();
        skip_spaces();
        skip_comment();
    }
    if (open_brackets == 0) add_token(TOKEN_NEWLINE, scanner.place, "");
    advance();
}

void scan_lines(void (*scan)(void)) {
    PUSH(widths, 0);
    while (peek())
        scan();
    close_blocks_wider_than(0, scanner.place);
}

void lex_xe(void) {
    scan_lines(scan_line);
}
