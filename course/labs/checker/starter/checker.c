// A checker for XE: an AST in, a checked tree out. So far it knows only print and numbers.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include "support/support.h"

static Node *expression(const Node *ast);

// (const TYPE VALUE)
static Node *constant(Place place, const char *type, const char *value) {
    return add_atom(new_node("const", place, type), value);
}

// (op any NAME OPERAND...), with the AST's children as the operands
static Node *operation(const char *name, const Node *ast) {
    Node *node = add_atom(new_node("op", ast->place, "any"), name);
    for (int i = 0; i < ast->count; i++)
        add_child(node, expression(ast->children[i]));
    return node;
}

static Node *expression(const Node *ast) {
    // Parts 1 and 2: the other constants, operators and builtins. Part 3: names. Part 5: calls.
    if (is(ast, "number")) return constant(ast->place, "number", ast->value);
    if (is(ast, "call") && same(ast->value, "print")) return operation("xe.print", ast);
    fail_at(ast->place, "this checker does not know '%s' nodes yet", ast->kind);
}

static Node *statement(const Node *ast) {
    // Part 3: assignment and if. Part 4: loops. Part 5: return.
    return expression(ast);
}

int main(void) {
    const Node *ast = read_tree("xe-ast");
    Node *program = new_root("xe-checked"), *top_level = new_node("main", ast->place, NULL);
    for (int i = 0; i < ast->count; i++)
        add_child(top_level, statement(ast->children[i]));
    write_tree(add_child(program, top_level));
    return 0;
}
