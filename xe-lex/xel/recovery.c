// XEL's lexer after an error. It keeps no state, so it can simply be started again at the cursor.
//
// The hard case is a missing quote. A string may span lines, so the lexer pairs all later quotes
// wrongly, and fails far below. It then goes back, and ends the first such string with its line.
#include "xe-lex/recovery.h"

#include "lib/stream/vocabulary.h"

enum { MOST_ERRORS_IN_A_LINE = 8 };

// A string that is meant to span lines ends on a line that has an odd number of quotes.
static bool lacks_closing_quote(const Token *token) {
    if (token->kind != TOKEN_TEXT) return false;
    const char *opening = source_at(token->place);
    if (strchr(opening + 1, *opening)) return false;
    for (Place place = {.line = token->place.line + 1}; source_line(place); place.line++) {
        int quotes = 0;
        for (const char *byte = source_line(place); *byte; byte++)
            quotes += *byte == *opening;
        if (quotes > 0) return quotes % 2 == 0;
    }
    return false;
}

// Returns the place at which the trouble began, and drops the tokens from there on.
static Place find_cause(const Problem *error, Scanner start) {
    for (int i = start.stream.tokens.count; i < scanner.stream.tokens.count; i++) {
        const Token *token = &scanner.stream.tokens.items[i];
        if (!lacks_closing_quote(token)) continue;
        scanner.stream.tokens.count = i;
        return token->place;
    }
    return error->place;
}

static bool is_at_code(void) {
    const char *line = scanner.cursor + strspn(scanner.cursor, " \t\n");
    const char *word = copy_bytes(line, strspn(line, "abcdefghijklmnopqrstuvwxyz"));
    return !*line || *line == '}' || (*word && is_one_of(word, keywords_of(XEL)));
}

// The cursor is at the cause.
static void step_over_cause(void) {
    if (looking_at("/*")) {
        do {
            match("\n");
            skip_rest_of_line();
        } while (!is_at_code());
    } else if (peek() == '"' || peek() == '\'' || peek() == '#') {
        skip_rest_of_line();
    } else if (is_digit(advance())) {
        while (continues_name(XEL, peek()))
            advance();
    }
}

// A string that has swallowed the end of a header has swallowed the header's brace.
static void restore_brace(Place cause) {
    const char *rest = source_at(cause);
    if ((*rest == '"' || *rest == '\'') && ends_with(rest, " {"))
        add_token(TOKEN_SYMBOL, cause, "{");
}

void lex_xel_recovering(void) {
    int last_line = 0, errors_in_line = 0;
    const Problem *error;
    for (Scanner start = scanner; (error = attempt_rule(lex_xel)); start = scanner) {
        Place cause = find_cause(error, start);
        errors_in_line = cause.line == last_line ? errors_in_line + 1 : 1;
        last_line = cause.line;
        if (errors_in_line == 1) report_caught(error);
        add_token(TOKEN_ERROR, cause, "");
        restore_brace(cause);
        seek(start, cause);
        step_over_cause();
        if (errors_in_line == MOST_ERRORS_IN_A_LINE) skip_rest_of_line();
    }
}
