// XE's lexer after an error. A line gets one report, however many of its characters are wrong.
//
// The hard case is a bracket that is never closed. It is no error to the lexer, but it turns every
// later line end into white space. So a line that cannot continue the bracket ends the statement:
//
//     print(total        the parser will reject `count`, whatever the lexer does,
//     count = 0          so a newline goes before it, and the rest of the file keeps its layout
#include "xe-lex/recovery.h"

#include "lib/base/unicode.h"
#include "lib/stream/vocabulary.h"
#include "xe-lex/xe/lexer.h"

#define HEADERS "if elif else while for repeat function"

// The statement that is being scanned.
static struct {
    int indentation;
    bool is_header;
    int lines;
    bool has_flush_items; // they start below their bracket, and are not indented
} statement;

static int open_braces;           // each has been reported, so its `}` need not be
static bool has_lost_indentation; // since the last line that was not indented

static const char *word_at(const char *text) {
    const char *end = text;
    for (const char *next = text; continues_name(XE, decode_utf8(&next));)
        end = next;
    return copy_bytes(text, (size_t)(end - text));
}

static bool is_symbol_among(const Token *token, const char *symbols) {
    return token->kind == TOKEN_SYMBOL && is_one_of(token->value, symbols);
}

// ---- Brackets that are never closed

static bool ends_value(const Token *token) {
    if (token->kind == TOKEN_KEYWORD) return is_one_of(token->value, "true false");
    return token->kind != TOKEN_SYMBOL || is_symbol_among(token, ") ]");
}

// Each case is one in which the parser is sure to fail by here, so a valid program has none.
static bool cannot_continue(const char *line, int indentation) {
    const char *word = word_at(line);
    if (*word && is_one_of(word, HEADERS " return break continue")) return true;
    if (statement.is_header && is_symbol_among(last_token(), ":")) return true;
    if (statement.is_header && last_token()->kind == TOKEN_ERROR) return true;
    bool starts_value = *line == '"' || (*word && !is_one_of(word, "and or"));
    if (!starts_value || !ends_value(last_token())) return false;
    // Between two items of a list that goes on, it is a comma that is missing.
    if (statement.is_header) return indentation <= statement.indentation + 4;
    return indentation <= statement.indentation && !statement.has_flush_items;
}

static void start_line(const char *line, int indentation) {
    if (open_brackets > 0 && cannot_continue(line, indentation)) {
        Place place = {.line = scanner.place.line, .column = indentation + 1};
        add_token(TOKEN_NEWLINE, place, "");
        open_brackets = 0;
    }
    if (open_brackets == 0) {
        statement.indentation = indentation;
        statement.is_header = *word_at(line) && is_one_of(word_at(line), HEADERS);
        statement.lines = 0;
        statement.has_flush_items = false;
        if (indentation == 0) has_lost_indentation = false;
    }
    if (++statement.lines == 2 && is_symbol_among(last_token(), "( ["))
        statement.has_flush_items = indentation <= statement.indentation;
}

// ---- Errors

static bool is_about_indentation(const Problem *error) {
    return starts_with(error->message, "invalid indentation");
}

static bool is_follow_on(const Problem *error) {
    if (is_about_indentation(error)) return has_lost_indentation;
    return *source_at(error->place) == '}' && open_braces > 0;
}

// The lexer has already stepped over the character, number or text that it rejected.
static void mark_error(const Problem *error) {
    char culprit = *source_at(error->place);
    add_token(TOKEN_ERROR, error->place, "");
    if (is_about_indentation(error))
        has_lost_indentation = true;
    else if (culprit == '{')
        open_braces++;
    else if (culprit == '}' && open_braces > 0)
        open_braces--;
}

// Inside brackets scan_line neither measures the indentation nor adds a newline, so with some
// pretended brackets it can go on in the middle of a line.
static void finish_line(void) {
    enum { PRETENDED_BRACKETS = 1000, MOST_ERRORS_IN_A_LINE = 8 };
    const char *line_end = scanner.cursor + strcspn(scanner.cursor, "\n");
    Scanner start = scanner;
    open_brackets += PRETENDED_BRACKETS;
    const Problem *error;
    for (int count = 1; (error = attempt_rule(scan_line)); count++) {
        mark_error(error);
        if (count == MOST_ERRORS_IN_A_LINE) skip_rest_of_line();
    }
    open_brackets = open_brackets > PRETENDED_BRACKETS ? open_brackets - PRETENDED_BRACKETS : 0;
    Place end = {.line = start.place.line, .column = start.place.column};
    end.column += (int)count_characters(start.cursor, (size_t)(line_end - start.cursor));
    if (open_brackets == 0) add_token(TOKEN_NEWLINE, end, "");
}

static void scan_line_and_recover(void) {
    size_t indentation = strspn(scanner.cursor, " \t");
    const char *line = scanner.cursor + indentation;
    if (!strchr("#\n", *line)) start_line(line, (int)indentation);
    const Problem *error = attempt_rule(scan_line);
    if (!error) return;
    if (!is_follow_on(error)) report_caught(error);
    mark_error(error);
    finish_line();
}

void lex_xe_recovering(void) {
    scan_lines(scan_line_and_recover);
}
