// XMLang's lexer after an error. It finds the end of the broken tag, and starts again there. A
// broken start tag still opens its element, so that the end tag has a partner.
#include "xe-lex/recovery.h"

static bool is_in_start_tag(void) {
    TokenKind kind = last_token()->kind;
    return kind == TOKEN_OPEN || kind == TOKEN_ATTRIBUTE || kind == TOKEN_VALUE;
}

// Steps from a `<` to just after its `>`. If the `>` is missing, it stops before the next tag.
// Returns whether the tag ends in `/>`.
static bool step_over_tag(void) {
    bool is_in_quotes = false;
    int32_t previous = advance();
    while (peek() && peek() != '>' && (peek() != '<' || is_in_quotes)) {
        previous = advance();
        if (previous == '"') is_in_quotes = !is_in_quotes;
    }
    match(">");
    return previous == '/';
}

// Returns the place for the `error` token. The parser takes one at a `<` for a tag that may be
// lost, so if the tag is whole, this is the place of its name.
static Place finish_start_tag(Scanner start) {
    while (last_token()->kind != TOKEN_OPEN)
        scanner.stream.tokens.count--;
    Place place = last_token()->place;
    seek(start, place);
    add_token(TOKEN_SYMBOL, place, step_over_tag() ? "/>" : ">");
    if (scanner.cursor[-1] == '>') place.column++;
    return place;
}

// The cursor is at the error.
static void step_over_markup(void) {
    if (looking_at("<!")) {
        skip_rest_of_line();
    } else if (looking_at("--")) {
        while (peek() && !match("-->"))
            advance();
    } else if (peek() == '<') {
        step_over_tag();
    } else {
        advance();
    }
}

void lex_xml_recovering(void) {
    const Problem *error;
    for (Scanner start = scanner; (error = attempt_rule(lex_xml)); start = scanner) {
        report_caught(error);
        Place place = error->place;
        if (is_in_start_tag()) {
            place = finish_start_tag(start);
        } else {
            seek(start, error->place);
            step_over_markup();
        }
        add_token(TOKEN_ERROR, place, "");
    }
}
