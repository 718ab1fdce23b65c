// A parser for XE, by recursive descent: each rule of the grammar is a function, which takes the
// tokens that the rule covers and returns their tree.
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

// A node that has no value, at a token.
static Node *node_at(const char *kind, const Token *token) {
    return new_node(kind, token->place, NULL);
}

static bool match(const char *wanted) {
    if (!looking_at(wanted)) return false;
    advance();
    return true;
}

static const Token *expect(const char *wanted) {
    if (!looking_at(wanted)) fail_at(next->place, "expected '%s'", wanted);
    return advance();
}

// ---- Expressions

static Node *expression(void);

// expressions = [ expression { "," expression } ] CLOSER
static Node *expressions(Node *parent, const char *closer) {
    if (!looking_at(closer)) {
        do {
            add_child(parent, expression());
        } while (match(","));
    }
    expect(closer);
    return parent;
}

// primary = NUMBER | TEXT | "true" | "false" | NAME | "(" expression ")" | "[" expressions
static Node *primary(void) {
    if (looking_at_kind("number")) return node_from("number", advance());
    if (looking_at_kind("text")) return node_from("text", advance());
    if (looking_at("true false")) return node_from("boolean", advance());
    if (looking_at_kind("name")) return node_from("name", advance());
    if (looking_at("[")) return expressions(node_at("list", advance()), "]");
    if (!match("(")) fail_at(next->place, "expected expression");
    Node *inner = expression();
    expect(")");
    return inner;
}

// postfix = primary [ "(" expressions ] { "[" expression "]" }, where only a name can be called
static Node *postfix(void) {
    Node *node = primary();
    if (is(node, "name") && match("("))
        node = expressions(new_node("call", node->place, node->value), ")");
    while (looking_at("[")) {
        node = add_child(node_at("index", advance()), node);
        add_child(node, expression());
        expect("]");
    }
    return node;
}

// unary = ( "-" | "not" ) unary | postfix
static Node *unary(void) {
    if (!looking_at("- not")) return postfix();
    Node *node = node_from("unary", advance());
    return add_child(node, unary());
}

// The binary operators, from the loosest to the tightest.
static const char *const OPERATORS[] = {"or", "and", "== != < > <= >=", "+ -", "* / %", NULL};

// binary(n) = binary(n + 1) { OPERATORS[n] binary(n + 1) }
//
// Each pass of the loop makes the tree so far the left side of a new node, which is what groups
// 1 - 2 - 3 as (1 - 2) - 3.
static Node *binary(int level) {
    if (!OPERATORS[level]) return unary();
    Node *left = binary(level + 1);
    while (looking_at(OPERATORS[level])) {
        left = add_child(node_from("binary", advance()), left);
        add_child(left, binary(level + 1));
    }
    return left;
}

// expression = binary(0)
static Node *expression(void) {
    return binary(0);
}

// ---- Statements

static Node *statement(void);

// block = ":" NEWLINE INDENT statement { statement } DEDENT
static Node *block(void) {
    Node *node = node_at("block", expect(":"));
    expect_kind("newline");
    expect_kind("indent");
    do {
        add_child(node, statement());
    } while (!looking_at_kind("dedent"));
    advance();
    return node;
}

// guarded = KEYWORD expression block
static Node *guarded(const char *kind) {
    Node *node = node_at(kind, advance());
    add_child(node, expression());
    return add_child(node, block());
}

// if = "if" expression block { "elif" expression block } [ "else" block ]
static Node *if_statement(void) {
    Node *node = guarded("if");
    while (looking_at("elif"))
        add_child(node, guarded("elif"));
    if (looking_at("else")) {
        Node *otherwise = node_at("else", advance());
        add_child(node, add_child(otherwise, block()));
    }
    return node;
}

// repeat = "repeat" expression "times" block
static Node *repeat_statement(void) {
    Node *node = node_at("repeat", advance());
    add_child(node, expression());
    expect("times");
    return add_child(node, block());
}

// for = "for" NAME "in" expression block
static Node *for_statement(void) {
    Node *node = node_at("for", advance());
    node->value = expect_kind("name")->value;
    expect("in");
    add_child(node, expression());
    return add_child(node, block());
}

// function = "function" NAME "(" [ NAME { "," NAME } ] ")" block
static Node *function_definition(void) {
    Node *node = node_at("function", advance());
    node->value = expect_kind("name")->value;
    expect("(");
    if (!looking_at(")")) {
        do {
            add_child(node, node_from("parameter", expect_kind("name")));
        } while (match(","));
    }
    expect(")");
    return add_child(node, block());
}

// simple = NAME "=" expression | "return" [ expression ] | "break" | "continue" | expression
static Node *simple_statement(void) {
    // A name is never the last token, so it is safe to look one further.
    if (looking_at_kind("name") && same(next[1].kind, "symbol") && same(next[1].value, "=")) {
        Node *node = node_from("assign", advance());
        expect("=");
        return add_child(node, expression());
    }
    if (looking_at("return")) {
        Node *node = node_at("return", advance());
        return looking_at_kind("newline") ? node : add_child(node, expression());
    }
    if (looking_at("break")) return node_at("break", advance());
    if (looking_at("continue")) return node_at("continue", advance());
    return expression();
}

// statement = if | "while" expression block | repeat | for | function | simple NEWLINE
static Node *statement(void) {
    if (looking_at("if")) return if_statement();
    if (looking_at("while")) return guarded("while");
    if (looking_at("repeat")) return repeat_statement();
    if (looking_at("for")) return for_statement();
    if (looking_at("function")) return function_definition();
    Node *node = simple_statement();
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
