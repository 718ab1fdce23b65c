// How XEL's parser says that it met the wrong token, with advice for the habits that people bring
// from other languages.
#include "lib/advice/unquoted_text.h"
#include "lib/report/report.h"
#include "xe-parse/advice/indentation.h"
#include "xe-parse/xel/xel.h"

#define DECLARATION "a variable is declared like this: let count: u64 = 0"
#define ARRAY_TYPE "an array type is its element type and brackets, as in: u64[]"
#define STRUCT "a struct is declared like this: struct Point { x: u64, y: u64 }"

// Two tokens in a row, either of which may be the one that was not expected. "" is any token.
static const struct {
    const char *first, *second, *advice;
} HABITS[] = {
    {"+", "+", "XEL has no ++; write: x += 1"},
    {"-", ">", "a function's result follows a colon, as in: func half(n: u64): u64"},
    {"==", "=", "two signs compare: == or !="},
    {"!=", "=", "two signs compare: == or !="},
    {"*", "*", "XEL has no power operator; multiply in a loop"},
    {":", ":", "an alias is followed by a dot, as in: math.sum(1, 2)"},
    {".", ".", "XEL has no ranges; count with: for i: u64 = 0; i < 10; i += 1"},
    {"=", "<", "'at most' is written <="},
    {"<", ">", "'is not equal' is written !="},
    {"for", "(", "the header has no parentheses: for i: u64 = 0; i < 10; i += 1"},
    {"fn", "", "a function starts with 'func'"},
    {"def", "", "a function starts with 'func'"},
    {"function", "", "a function starts with 'func'"},
    {"mut", "", "every variable can change, so leave out 'mut'"},
    {"and", "", "'and' is written &&"},
    {"or", "", "'or' is written ||"},
    {":", "=", DECLARATION},
    {"=", ">", "XEL has no => and no match; choose with if and else if, and 'at least' is >="},
    {"Vec", "<", ARRAY_TYPE},
    {"Array", "<", ARRAY_TYPE},
    {"List", "<", ARRAY_TYPE},
    {"Option", "<", "did you mean 'optional'?"},
    {"Optional", "<", "did you mean 'optional'?"},
    {"type", "", "XEL has no type aliases; " STRUCT},
    {"class", "", "XEL has no classes; " STRUCT},
    {"interface", "", "XEL has no interfaces; " STRUCT},
};

static bool is_word(int distance, const char *word) {
    const Token *token = peek_at(distance);
    return !*word || (token->kind != TOKEN_TEXT && same_text(token->value, word));
}

static void advise_on_habit(void) {
    for (int i = 0; i < COUNT_OF(HABITS) && !has_help(); i++)
        for (int start = -1; start <= 0 && !has_help(); start++)
            if (is_word(start, HABITS[i].first) && is_word(start + 1, HABITS[i].second))
                help("%s", HABITS[i].advice);
    bool is_type = is_one_of(peek()->value, "bool string u8 u16 u32 u64 u128");
    if (!has_help() && is_type && peek_at(1)->kind == TOKEN_NAME)
        help("the type follows the name, as in: let %s: %s = ...", peek_at(1)->value,
             peek()->value);
    if (!has_help() && is_spelled(peek_at(-1), ".") && peek()->kind == TOKEN_NUMBER)
        help("XEL has no fractions; count in a smaller unit, such as cents");
}

void xel_fail_expected(const char *wanted) {
    const Token *token = peek();
    advise_on_habit();
    if (!has_help()) advise_on_unquoted_text(token->place);
    if (!has_help() && looking_at("=")) help("to compare two values, write ==");
    if (token->kind == TOKEN_END)
        fail_at(token->place, "expected %s, found the end of the file", wanted);
    const char *quote = token->kind == TOKEN_TEXT ? "\"" : "";
    fail_at(token->place, "expected %s, found '%s%s%s'", wanted, quote, token->value, quote);
}

Token *xel_expect(const char *spelling) {
    if (looking_at(spelling)) return advance();
    bool starts_body = looking_at(":") || peek()->place.line > peek_at(-1)->place.line ||
                       is_word(0, "then") || peek()->kind == TOKEN_KEYWORD ||
                       is_spelled(peek_at(1), "(");
    if (same_text(spelling, "{") && starts_body)
        help("a block stands between { and }, even if it is one statement");
    xel_fail_expected(format("'%s'", spelling));
}

Token *xel_expect_name(const char *wanted) {
    if (peek()->kind == TOKEN_NAME) return advance();
    if (peek()->kind == TOKEN_KEYWORD) help("'%s' is a keyword, so it is no name", peek()->value);
    xel_fail_expected(wanted);
}

// ---- Brackets and braces

// False if the indentation shows nothing wrong.
static bool advise_on_braces(void) {
    Mismatch mismatch = find_mismatch();
    if (mismatch.extra)
        help("the '}' on line %d is indented further than the '{' that it closes; remove it, or "
             "add the '{' that it belongs to",
             mismatch.extra->place.line);
    if (mismatch.unclosed && mismatch.outside->kind != TOKEN_END)
        help("the '{' at line %d, column %d is still open; add its '}' before line %d",
             mismatch.unclosed->place.line, mismatch.unclosed->place.column,
             mismatch.outside->place.line);
    else if (mismatch.unclosed)
        help("the '{' at line %d, column %d is still open; add its '}' at the end",
             mismatch.unclosed->place.line, mismatch.unclosed->place.column);
    return mismatch.extra || mismatch.unclosed;
}

// Whether the next token starts a line that is not indented under the opener's line.
static bool has_left(const Token *opener) {
    const char *line = source_line(opener->place);
    if (!line || peek()->place.line == peek_at(-1)->place.line) return false;
    return peek()->place.column <= (int)strspn(line, " \t") + 1;
}

static void advise_on_closer(const char *closer, const Token *opener) {
    if (same_text(closer, "}") && advise_on_braces()) return;
    if (advise_on_unquoted_text(peek()->place)) return;
    advise_on_habit();
    if (!has_help() && looking_at("=")) help("to compare two values, write ==");
    if (has_help()) return;
    if (is_one_of(peek()->value, "func entry struct import") && peek()->kind == TOKEN_KEYWORD)
        help("'%s' must be outside any function", peek()->value);
    else if (xel_at_expression() && !has_left(opener))
        help("is a comma, or an operator such as +, missing before this?");
    if (opener->place.line > 0)
        help("the '%s' at line %d, column %d is still open; add its '%s'", opener->value,
             opener->place.line, opener->place.column, closer);
}

void xel_expect_closer(const char *closer, const Token *opener) {
    if (match(closer)) return;
    advise_on_closer(closer, opener);
    xel_fail_expected(format("'%s'", closer));
}

// ---- Statements that are out of place

void xel_fail_stray_else(void) {
    if (!advise_on_braces())
        help("nothing may stand between the '}' of the 'if' and its 'else'; move any statement "
             "there into a branch, or below the last one");
    fail_at(peek()->place, "'else' must follow an 'if' block");
}

void xel_advise_on_top_level(void) {
    bool seems_inside = looking_at("}") || peek()->place.column > 1;
    if (seems_inside && advise_on_braces()) return;
    if (looking_at("let"))
        help("outside a function, declare it with 'const'");
    else if (looking_at("}"))
        help("this '}' has no '{' to close");
    else if (!is_one_of(peek()->value, "fn def function type class interface"))
        help("statements stand in a function, as in: entry main() { ... return 0 }");
}
