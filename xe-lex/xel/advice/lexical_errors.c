// Advice for XEL's lexical errors. A string may span lines, so one missing quote turns the rest of
// the file inside out, and the error shows far below its cause.
#include "xe-lex/xel/advice/lexical_errors.h"

#include "lib/advice/lookalikes.h"
#include "lib/advice/patterns.h"
#include "lib/report/report.h"
#include "xe-lex/scanner.h"

static const Advice CHARACTERS[] = {
    {"#", "a comment starts with //"},
    {"_", "a name starts with a letter"},
    {"`", "a string stands in \" or ', and + joins values to it"},
    {"~", "to flip bits, use ^ with a mask, as in: bits ^ 0xFF"},
    {0},
};

static bool advise_on_string_over_lines(void) {
    for (int i = 0; i < scanner.stream.tokens.count; i++) {
        const Token *token = &scanner.stream.tokens.items[i];
        if (token->kind != TOKEN_TEXT || !strchr(token->value, '\n')) continue;
        const char *quote = source_at(token->place);
        if (strchr(quote + 1, *quote)) continue;
        help("the string at line %d, column %d runs on past its line; is its closing %c missing?",
             token->place.line, token->place.column, *quote);
        return true;
    }
    return false;
}

void advise_on_stray_character(void) {
    if (give_advice(advice_for(copy_bytes(scanner.cursor, 1), CHARACTERS))) return;
    if (advise_on_lookalike(scanner.cursor) || advise_on_string_over_lines()) return;
    if (peek() >= 0x80) help("outside strings and comments, XEL is written in ASCII");
}

void advise_on_open_string(char quote) {
    if (!advise_on_string_over_lines()) help("end it with %c", quote);
}
