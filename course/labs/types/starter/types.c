// Type inference for XE: a checked tree in, the same tree with narrower types out. So far it knows
// only variables that are assigned once.
// README.md is the handout, and support/support.h lists the functions that you are given.
#include "support/support.h"

// A type is a string, as the stream spells it: "number", "list<text>".
typedef const char *Type;

static LIST(Node *) variables; // the nodes that declare them

// Which of its atoms holds a node's type. In a declaration, the id comes just before it.
static int type_atom(const Node *node) {
    if (is(node, "for")) return 2;
    return is_one_of(node->kind, "let parameter function") ? 1 : 0;
}

static Type type_of(const Node *node) {
    return node->atoms[type_atom(node)];
}

static void set_type(Node *node, Type type) {
    node->atoms[type_atom(node)] = type;
}

static Node *variable_called(const char *id) {
    for (int i = 0; i < variables.count; i++) {
        Node *variable = variables.items[i];
        if (same(variable->atoms[type_atom(variable) - 1], id)) return variable;
    }
    fail_at((Place){0, 0}, "there is no variable '%s'", id);
}

static Type join(Type one, Type other) {
    // Part 1: the narrowest type that holds both. Part 5: lists.
    return same(one, "never") ? other : "any";
}

// Makes the declaration's type wide enough for a value of this type too.
static void widen(Node *declaration, Type type) {
    set_type(declaration, join(type_of(declaration), type));
}

// Finds each variable, and starts it as `never`.
static void declare(Node *node) {
    // Parts 4 and 5: functions, parameters and `for` start as `never` too.
    if (is(node, "let")) set_type(node, "never");
    if (is_one_of(node->kind, "let parameter for")) APPEND(variables, node);
    for (int i = 0; i < node->count; i++)
        declare(node->children[i]);
}

// Writes a type on each expression, and widens whatever receives a value.
static void visit(Node *node) {
    for (int i = 0; i < node->count; i++)
        visit(node->children[i]);
    if (is(node, "get")) set_type(node, type_of(variable_called(node->atoms[1])));
    if (is(node, "let")) widen(node, type_of(node->children[0]));
    // Part 1: set. Part 2: op. Part 4: call and return. Part 5: for.
}

// Returns the node, or one to take its place. The types are final by now.
static Node *specialise(Node *node) {
    for (int i = 0; i < node->count; i++)
        node->children[i] = specialise(node->children[i]);
    // Part 2: if it is an op, put the typed operation's name in node->atoms[1].
    return node;
}

int main(void) {
    Node *root = read_tree("xe-checked");
    declare(root);
    visit(root); // Part 3: once is not enough.
    write_tree(specialise(root));
    return 0;
}
