// A filter that adds two features to XE by rewriting lines of tokens into plain XE:
//
//     x += e       becomes   x = x + (e)      and likewise -=, *=, /= and %=
//     unless e:    becomes   if not (e):
//
// extend.awk is the same filter in awk.
#include "support/support.h"

static void copy_tokens(const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        add_token(token->place, token->kind, token->value);
}

// The parentheses keep the expression whole, whatever operators it holds.
static void copy_in_parentheses(const Token *first, const Token *end) {
    add_token(first->place, "symbol", "(");
    copy_tokens(first, end);
    add_token(end->place, "symbol", ")");
}

static bool is_symbol(const Token *token, const char *symbols) {
    return same(token->kind, "symbol") && is_one_of(token->value, symbols);
}

// The lexer cuts += into + and =. Only their places tell it from + = with a space.
static bool are_touching(const Token *one, const Token *other) {
    return one->place.line == other->place.line && one->place.column + 1 == other->place.column;
}

// update = NAME OPERATOR "=" ...
static bool is_update(const Token *first) {
    return same(first->kind, "name") && is_symbol(&first[1], "+ - * / %") &&
           is_symbol(&first[2], "=") && are_touching(&first[1], &first[2]);
}

// unless = "unless" ... ":". No line of plain XE starts with a name and ends with a colon.
static bool is_unless(const Token *first, const Token *end) {
    return same(first->kind, "name") && same(first->value, "unless") && is_symbol(end - 1, ":");
}

// A line's tokens run from `first` up to `end`, which is its newline and is not one of them.
// Each new token borrows the place of an old one, so that errors point at what the user wrote.
static void rewrite_line(const Token *first, const Token *end) {
    if (is_update(first)) {
        copy_tokens(first, first + 1);
        copy_tokens(first + 2, first + 3);
        copy_tokens(first, first + 2);
        copy_in_parentheses(first + 3, end);
    } else if (is_unless(first, end)) {
        add_token(first->place, "keyword", "if");
        add_token(first->place, "keyword", "not");
        copy_in_parentheses(first + 1, end - 1);
        copy_tokens(end - 1, end);
    } else {
        copy_tokens(first, end);
    }
}

static bool is_layout(const Token *token) {
    return is_one_of(token->kind, "newline indent dedent end");
}

int main(void) {
    for (const Token *next = read_tokens();; next++) {
        const Token *first = next;
        while (!is_layout(next))
            next++;
        if (next > first) rewrite_line(first, next);
        copy_tokens(next, next + 1);
        if (same(next->kind, "end")) break;
    }
    write_tokens();
    return 0;
}
