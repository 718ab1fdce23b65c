// A formatter for XE: an AST in, source code out. So far it knows only numbers and names.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include <stdio.h>

#include "support/support.h"

static void write_expression(const Node *node) {
    // Part 1: booleans, calls and lists. Part 2: operators. Part 3: text.
    if (is(node, "number") || is(node, "name"))
        printf("%s", node->value);
    else
        fail_at(node->place, "this formatter does not know '%s' nodes yet", node->kind);
}

static void write_statement(const Node *node) {
    // Part 1: assignment. Parts 4 and 5: the statements that start with a keyword.
    write_expression(node);
    printf("\n");
}

int main(void) {
    writes_stream = false; // the output is source code
    const Node *program = read_tree("xe-ast");
    for (int i = 0; i < program->count; i++)
        write_statement(program->children[i]);
    return 0;
}
