// A parser for XE: tokens in, an AST out. So far it knows only numbers and true and false.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include "support/support.h"

static const Token *next; // the token that has not been taken yet

// ---- Small verbs

// It never steps past `end`, so there is always a token to look at.
static const Token *advance(void) {
    return same(next->kind, "end") ? next : next++;
}

// `wanted` lists keywords and symbols, as in "+ -". The text "+" is not the symbol +.
static bool looking_at(const char *wanted) {
    return is_one_of(next->kind, "keyword symbol") && is_one_of(next->value, wanted);
}

static bool looking_at_kind(const char *wanted) {
    return is_one_of(next->kind, wanted);
}

static const Token *expect_kind(const char *kind) {
    if (!looking_at_kind(kind)) fail_at(next->place, "expected %s", kind);
    return advance();
}

// A node that takes its place and value from a token.
static Node *node_from(const char *kind, const Token *token) {
    return new_node(kind, token->place, token->value);
}

// ---- Expressions

// primary = NUMBER | "true" | "false"
static Node *primary(void) {
    // Part 1: text and names. Parts 2 and 3: parentheses and lists.
    if (looking_at_kind("number")) return node_from("number", advance());
    if (looking_at("true false")) return node_from("boolean", advance());
    fail_at(next->place, "expected expression");
}

// expression = primary
static Node *expression(void) {
    // Part 2: the operators go between here and primary.
    return primary();
}

// ---- Statements

// statement = expression NEWLINE
static Node *statement(void) {
    // Part 1: assignment. Parts 4 and 5: the statements that start with a keyword.
    Node *node = expression();
    expect_kind("newline");
    return node;
}

// program = { statement }
int main(void) {
    next = read_tokens();
    Node *program = new_root("xe-ast");
    while (!looking_at_kind("end"))
        add_child(program, statement());
    write_tree(program);
    return 0;
}
