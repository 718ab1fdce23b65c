// A filter that adds features to XE: tokens in, tokens out. So far it passes them on unchanged.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include "support/support.h"

static void copy_tokens(const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        add_token(token->place, token->kind, token->value);
}

// A line's tokens run from `first` up to `end`, which is its newline and is not one of them.
static void rewrite_line(const Token *first, const Token *end) {
    // Part 1: if the line starts with NAME + =, add other tokens instead.
    copy_tokens(first, end);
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
