// How XEL's parser says that it met the wrong token, with advice for the habits that people bring
// from other languages.
#include "lib/report/report.h"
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
    if (token->kind == TOKEN_END)
        fail_at(token->place, "expected %s, found the end of the file", wanted);
    const char *quote = token->kind == TOKEN_TEXT ? "\"" : "";
    fail_at(token->place, "expected %s, found '%s%s%s'", wanted, quote, token->value, quote);
}

Token *xel_expect(const char *spelling) {
    if (looking_at(spelling)) return advance();
    if (same_text(spelling, "{") && looking_at("=")) help("to compare two values, write ==");
    if (same_text(spelling, "{") && looking_at(":")) help("a block stands between { and }");
    xel_fail_expected(format("'%s'", spelling));
}

Token *xel_expect_name(const char *wanted) {
    if (peek()->kind == TOKEN_NAME) return advance();
    if (peek()->kind == TOKEN_KEYWORD) help("'%s' is a keyword, so it is no name", peek()->value);
    xel_fail_expected(wanted);
}

void xel_expect_closer(const char *closer, const Token *opener) {
    if (match(closer)) return;
    advise_on_habit();
    if (opener->place.line > 0)
        help("the '%s' at line %d, column %d is still open", opener->value, opener->place.line,
             opener->place.column);
    xel_fail_expected(format("'%s'", closer));
}
