// The formatter. It changes only white space, and moves no token to another line, so the tokens and
// the AST stay the same. The real lexer says where each token is, and how deep each block. Whatever
// is left of a line after its last token is its comment. Start reading at put_formatted.
//
//     if  n>0 :            if n > 0:
//       print( -n )#up         print(-n)  #up
#include "xe/fmt/layout.h"

#include "lib/base/unicode.h"
#include "lib/stream/tokens.h"

enum { STEP = 4, TAB_WIDTH = 4 };

typedef struct {
    Buffer *out;
    const Token *next;     // the first token that has not been written
    const Token *previous; // the last one that has, in this statement; NULL at its start
    bool is_after_sign;    // that token is a unary minus
    VECTOR(int) blocks;    // how far the source indents each open block
    VECTOR(int) brackets;  // how far we have indented the line of each open bracket
} Layout;

// A position in one line of the source.
typedef struct {
    const char *cursor, *end;
} Line;

// ---- The source

static void advance(Line *line) {
    decode_utf8(&line->cursor);
}

// Returns the width of the white space, as the lexer counts it.
static int skip_spaces(Line *line) {
    int width = 0;
    for (;; advance(line)) {
        const char *cursor = line->cursor;
        int32_t character = decode_utf8(&cursor);
        if (character != ' ' && character != '\t' && character != NO_BREAK_SPACE) return width;
        width += character == '\t' ? TAB_WIDTH : 1;
    }
}

// A text's token has lost its escapes, so every token is copied from the source.
static void copy_token(Buffer *out, Line *line, const Token *token) {
    const char *start = line->cursor;
    if (token->kind == TOKEN_TEXT) {
        for (advance(line); line->cursor < line->end && *line->cursor != '"'; advance(line))
            if (*line->cursor == '\\') advance(line);
        advance(line);
    } else {
        while (line->cursor < start + strlen(token->value))
            advance(line);
    }
    put_bytes(out, start, (size_t)(line->cursor - start));
}

static void copy_comment(Buffer *out, Line line) {
    while (line.end[-1] == ' ' || line.end[-1] == '\t')
        line.end--;
    put_bytes(out, line.cursor, (size_t)(line.end - line.cursor));
}

// ---- Spacing

static bool is_symbol_among(const Token *token, const char *symbols) {
    return token->kind == TOKEN_SYMBOL && is_one_of(token->value, symbols);
}

static bool ends_value(const Token *token) {
    if (!token) return false;
    if (token->kind == TOKEN_KEYWORD) return is_one_of(token->value, "true false");
    return token->kind != TOKEN_SYMBOL || is_symbol_among(token, ") ]");
}

static bool needs_space(const Layout *layout, const Token *token) {
    if (layout->is_after_sign) return is_symbol_among(token, "-");
    if (is_symbol_among(layout->previous, "( [") || is_symbol_among(token, ") ] , :")) return false;
    bool is_call_or_index = is_symbol_among(token, "( [") && ends_value(layout->previous);
    return !is_call_or_index;
}

// ---- Indentation

static bool is_layout(const Token *token) {
    return token->kind == TOKEN_NEWLINE || token->kind == TOKEN_INDENT ||
           token->kind == TOKEN_DEDENT;
}

static void open_and_close_blocks(Layout *layout, int width) {
    for (; is_layout(layout->next); layout->next++) {
        if (layout->next->kind == TOKEN_INDENT) PUSH(layout->blocks, width);
        if (layout->next->kind == TOKEN_DEDENT && layout->blocks.count > 0) layout->blocks.count--;
        layout->previous = NULL;
    }
}

// A line inside brackets is one step further in than the line of the bracket, unless it closes it.
static int indentation_in_brackets(const Layout *layout, bool closes) {
    return layout->brackets.items[layout->brackets.count - 1] + (closes ? 0 : STEP);
}

// A comment lines up with the next statement, unless it is indented as the end of a block above.
static int indentation_of_comment(const Layout *layout, int width) {
    if (layout->brackets.count > 0) return indentation_in_brackets(layout, false);
    int depth = layout->blocks.count;
    for (const Token *token = layout->next; is_layout(token); token++)
        if (token->kind == TOKEN_INDENT)
            depth++;
        else if (token->kind == TOKEN_DEDENT && depth > 0)
            depth--;
    while (depth < layout->blocks.count && width >= layout->blocks.items[depth])
        depth++;
    return depth * STEP;
}

// ---- Lines

static void put_tokens(Layout *layout, Line *line, int number) {
    int indentation = layout->blocks.count * STEP;
    if (layout->brackets.count > 0)
        indentation = indentation_in_brackets(layout, is_symbol_among(layout->next, ") ]"));
    put_repeated(layout->out, ' ', (size_t)indentation);
    for (const Token *first = layout->next; layout->next->place.line == number; layout->next++) {
        const Token *token = layout->next;
        if (is_layout(token) || token->kind == TOKEN_END) break;
        if (token != first && needs_space(layout, token)) put_byte(layout->out, ' ');
        copy_token(layout->out, line, token);
        skip_spaces(line);
        if (is_symbol_among(token, "( [")) PUSH(layout->brackets, indentation);
        if (is_symbol_among(token, ") ]")) layout->brackets.count--;
        layout->is_after_sign = is_symbol_among(token, "-") && !ends_value(layout->previous);
        layout->previous = token;
    }
}

static void put_line(Layout *layout, Line line, int number) {
    int width = skip_spaces(&line);
    if (line.cursor == line.end) return;
    if (*line.cursor == '#') {
        put_repeated(layout->out, ' ', (size_t)indentation_of_comment(layout, width));
    } else {
        open_and_close_blocks(layout, width);
        put_tokens(layout, &line, number);
        if (line.cursor == line.end) return;
        put_text(layout->out, "  ");
    }
    copy_comment(layout->out, line);
}

static const char *line_end_at(const char *text) {
    if (starts_with(text, "\r\n")) return "\r\n";
    return *text == '\r' ? "\r" : "\n";
}

void put_formatted(Buffer *formatted, const char *source, const char *token_stream) {
    Layout layout = {formatted, .next = read_tokens(reader_of(token_stream)).tokens.items};
    if (starts_with(source, BYTE_ORDER_MARK)) {
        put_text(formatted, BYTE_ORDER_MARK);
        source += strlen(BYTE_ORDER_MARK);
    }
    const char *line_end = "\n"; // a last line that has none gets that of the line before
    for (int number = 1; *source; number++) {
        const char *end = source + strcspn(source, "\r\n");
        put_line(&layout, (Line){source, end}, number);
        if (*end) line_end = line_end_at(end);
        put_text(formatted, line_end);
        source = *end ? end + strlen(line_end) : end;
    }
}
