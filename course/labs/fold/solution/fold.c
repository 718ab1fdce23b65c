// A constant folder for XE. It works from the leaves up, and replaces an operator whose operands
// are constants by its result. Where the operator would fail, it changes nothing: the error
// belongs to the run, and only if the run gets there.
#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "support/support.h"

// ---- Reading constants

// A number node has no sign, so a negative constant is a minus above one.
static bool is_number(const Node *node) {
    if (is(node, "unary") && same(node->value, "-")) node = node->children[0];
    return is(node, "number");
}

static bool is_constant(const Node *node) {
    return is_number(node) || is(node, "text") || is(node, "boolean");
}

static double number_in(const Node *node) {
    return is(node, "unary") ? -number_in(node->children[0]) : strtod(node->value, NULL);
}

static const char *printed(const Node *constant) {
    return is_number(constant) ? number_text(number_in(constant)) : constant->value;
}

static bool is_truthy(const Node *constant) {
    if (is_number(constant)) return number_in(constant) != 0;
    return is(constant, "text") ? *constant->value != '\0' : same(constant->value, "true");
}

static bool are_equal(const Node *left, const Node *right) {
    if (!is_number(left) || !is_number(right))
        return same(left->kind, right->kind) && same(left->value, right->value);
    double one = number_in(left), other = number_in(right);
    return one == other || fabs(one - other) < DBL_EPSILON;
}

// ---- Making constants, each to stand in for the node `old`

static Node *as_boolean(const Node *old, bool truth) {
    return new_node("boolean", old->place, truth ? "true" : "false");
}

// No literal spells infinity or NaN, so then the old node stays.
static Node *as_number(Node *old, double number) {
    if (!isfinite(number)) return old;
    Node *digits = new_node("number", old->place, number_text(fabs(number)));
    return number < 0 ? add_child(new_node("unary", old->place, "-"), digits) : digits;
}

// ---- Folding

static Node *fold_unary(Node *node) {
    const Node *operand = node->children[0];
    if (same(node->value, "not") && is_constant(operand))
        return as_boolean(node, !is_truthy(operand));
    if (same(node->value, "-") && is_number(operand)) return as_number(node, -number_in(operand));
    return node;
}

static Node *fold_numbers(Node *node, double left, double right) {
    const char *symbol = node->value;
    if (is_one_of(symbol, "/ %") && right == 0) return node;
    if (same(symbol, "+")) return as_number(node, left + right);
    if (same(symbol, "-")) return as_number(node, left - right);
    if (same(symbol, "*")) return as_number(node, left * right);
    if (same(symbol, "/")) return as_number(node, left / right);
    if (same(symbol, "%")) return as_number(node, fmod(left, right));
    if (same(symbol, "<")) return as_boolean(node, left < right);
    if (same(symbol, "<=")) return as_boolean(node, left <= right);
    if (same(symbol, ">")) return as_boolean(node, left > right);
    return as_boolean(node, left >= right);
}

static Node *fold_binary(Node *node) {
    const Node *left = node->children[0], *right = node->children[1];
    const char *symbol = node->value;
    if (!is_constant(left) || !is_constant(right)) return node;
    if (same(symbol, "and")) return as_boolean(node, is_truthy(left) && is_truthy(right));
    if (same(symbol, "or")) return as_boolean(node, is_truthy(left) || is_truthy(right));
    if (same(symbol, "==")) return as_boolean(node, are_equal(left, right));
    if (same(symbol, "!=")) return as_boolean(node, !are_equal(left, right));
    if (same(symbol, "+") && (is(left, "text") || is(right, "text")))
        return new_node("text", node->place, format("%s%s", printed(left), printed(right)));
    if (!is_number(left) || !is_number(right)) return node;
    return fold_numbers(node, number_in(left), number_in(right));
}

// The children come first, so that each node sees operands that are folded already.
static Node *fold(Node *node) {
    for (int i = 0; i < node->count; i++)
        node->children[i] = fold(node->children[i]);
    if (is(node, "unary")) return fold_unary(node);
    return is(node, "binary") ? fold_binary(node) : node;
}

int main(void) {
    write_tree(fold(read_tree("xe-ast")));
    return 0;
}
