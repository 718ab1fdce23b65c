// A constant folder for XE: an AST in, a simpler AST out. So far it folds only number + number.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include <stdlib.h>

#include "support/support.h"

static double number_in(const Node *node) {
    return strtod(node->value, NULL);
}

static Node *number_node(Place place, double number) {
    // Part 2: a number node cannot be negative.
    return new_node("number", place, number_text(number));
}

// Returns the constant that the node works out to, or else the node itself.
static Node *fold_binary(Node *node) {
    const Node *left = node->children[0], *right = node->children[1];
    if (!is(left, "number") || !is(right, "number")) return node;
    // Part 1: the other arithmetic.
    if (same(node->value, "+")) return number_node(node->place, number_in(left) + number_in(right));
    return node;
}

// The children come first, so that each node sees operands that are folded already.
static Node *fold(Node *node) {
    for (int i = 0; i < node->count; i++)
        node->children[i] = fold(node->children[i]);
    return is(node, "binary") ? fold_binary(node) : node;
}

int main(void) {
    write_tree(fold(read_tree("xe-ast")));
    return 0;
}
