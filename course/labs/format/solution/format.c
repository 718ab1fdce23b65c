// A formatter for XE: the parser run backwards. The tree has no parentheses, so the work is in
// putting back exactly those without which the parser would build another tree.
#include <stdio.h>

#include "support/support.h"

enum { INDENT = 4 };

// How tightly an expression holds together. The binary operators take the levels from 0 up.
enum { LOOSEST = 0, UNARY = 5, POSTFIX = 6 };
static const char *const OPERATORS[UNARY] = {"or", "and", "== != < > <= >=", "+ -", "* / %"};

static int level_of(const Node *node) {
    for (int level = LOOSEST; is(node, "binary") && level < UNARY; level++)
        if (is_one_of(node->value, OPERATORS[level])) return level;
    return is(node, "unary") ? UNARY : POSTFIX;
}

// ---- Expressions

static void write_expression(const Node *node, int needed);

static void write_text(const char *text) {
    putchar('"');
    for (; *text; text++) {
        switch (*text) {
        case '\n': printf("\\n"); break;
        case '\t': printf("\\t"); break;
        case '\r': printf("\\r"); break;
        case '"': printf("\\\""); break;
        case '\\': printf("\\\\"); break;
        default: putchar(*text);
        }
    }
    putchar('"');
}

static void write_bracketed(const char *brackets, Node *const *items, int count) {
    putchar(brackets[0]);
    for (int i = 0; i < count; i++) {
        if (i > 0) printf(", ");
        write_expression(items[i], LOOSEST);
    }
    putchar(brackets[1]);
}

// Operators group to the left, so on the right even one of the same level needs parentheses.
static void write_binary(const Node *node) {
    write_expression(node->children[0], level_of(node));
    printf(" %s ", node->value);
    write_expression(node->children[1], level_of(node) + 1);
}

static void write_bare(const Node *node) {
    if (is(node, "binary")) {
        write_binary(node);
    } else if (is(node, "unary")) {
        printf("%s", same(node->value, "not") ? "not " : "-");
        write_expression(node->children[0], UNARY);
    } else if (is(node, "index")) {
        write_expression(node->children[0], POSTFIX);
        write_bracketed("[]", node->children + 1, 1);
    } else if (is(node, "list")) {
        write_bracketed("[]", node->children, node->count);
    } else if (is(node, "text")) {
        write_text(node->value);
    } else {
        printf("%s", node->value);
        if (is(node, "call")) write_bracketed("()", node->children, node->count);
    }
}

// `needed` is the loosest level that may stand here without parentheses.
static void write_expression(const Node *node, int needed) {
    bool is_too_loose = level_of(node) < needed;
    if (is_too_loose) putchar('(');
    write_bare(node);
    if (is_too_loose) putchar(')');
}

// ---- Statements

static void write_statement(const Node *node, int depth);

// The statement's own line, without its indentation and its colon.
static void write_head(const Node *node) {
    if (is(node, "function")) {
        printf("function %s", node->value);
        write_bracketed("()", node->children, node->count - 1);
    } else if (is(node, "assign") || is(node, "for")) {
        printf(is(node, "for") ? "for %s in " : "%s = ", node->value);
        write_expression(node->children[0], LOOSEST);
    } else if (is_one_of(node->kind, "if elif while repeat return") && node->count > 0) {
        printf("%s ", node->kind);
        write_expression(node->children[0], LOOSEST);
        if (is(node, "repeat")) printf(" times");
    } else if (is_one_of(node->kind, "else return break continue")) {
        printf("%s", node->kind);
    } else {
        write_expression(node, LOOSEST);
    }
}

static void write_block(const Node *block, int depth) {
    for (int i = 0; i < block->count; i++)
        write_statement(block->children[i], depth);
}

// An elif or else is a child of its if, but it stands at the same depth.
static void write_statement(const Node *node, int depth) {
    printf("%*s", INDENT * depth, "");
    write_head(node);
    puts(is_one_of(node->kind, "if elif else while repeat for function") ? ":" : "");
    for (int i = 0; i < node->count; i++) {
        const Node *child = node->children[i];
        if (is(child, "block")) write_block(child, depth + 1);
        if (is(child, "elif") || is(child, "else")) write_statement(child, depth);
    }
}

int main(void) {
    writes_stream = false; // the output is source code
    write_block(read_tree("xe-ast"), 0);
    return 0;
}
