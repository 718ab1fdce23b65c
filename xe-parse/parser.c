// The cursor that the parsers move over the tokens, and the limit on nesting. parser.h says what
// each function is for.
#include "xe-parse/parser.h"

#include "lib/base/limits.h"
#include "lib/report/report.h"

static Token *tokens;
static int token_count, next;
static int depths[NESTING_KINDS]; // how many blocks, and how many expressions, are open

void start_parsing(TokenStream stream) {
    tokens = stream.tokens.items;
    token_count = stream.tokens.count;
    next = 0;
    depths[BLOCKS] = depths[EXPRESSIONS] = 0;
}

Token *peek_at(int distance) {
    int index = next + distance;
    if (index < 0 || index >= token_count) index = token_count - 1;
    return &tokens[index];
}

Token *peek(void) {
    return &tokens[next];
}

Token *advance(void) {
    Token *token = peek();
    if (token->kind != TOKEN_END) next++;
    return token;
}

bool is_spelled(const Token *token, const char *spelling) {
    return (token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SYMBOL) &&
           same_text(token->value, spelling);
}

bool looking_at(const char *spelling) {
    return is_spelled(peek(), spelling);
}

bool match(const char *spelling) {
    if (!looking_at(spelling)) return false;
    advance();
    return true;
}

bool match_kind(TokenKind kind) {
    if (peek()->kind != kind) return false;
    advance();
    return true;
}

Ast *node_from(AstKind kind, const Token *token) {
    return new_ast(kind, token->place, token->value);
}

Ast *keyword_node(AstKind kind) {
    return new_ast(kind, advance()->place, NULL);
}

static _Noreturn void fail_too_deep(Nesting kind, Place place) {
    if (kind == BLOCKS)
        help("move the inner part into a function of its own");
    else
        help("compute it in steps, and keep each part in a variable");
    fail_at(place, "nesting is too deep: the limit is %d levels", MAX_NESTING);
}

void nest(Nesting kind, Place place) {
    if (++depths[kind] > MAX_NESTING) fail_too_deep(kind, place);
}

void unnest(Nesting kind) {
    depths[kind]--;
}

Ast *within_height_limit(Ast *expression) {
    if (expression->height > MAX_NESTING) fail_too_deep(EXPRESSIONS, expression->place);
    return expression;
}
