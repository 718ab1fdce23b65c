// Making the parts of a checked tree.
#include "lib/core/tree.h"

#include "lib/base/buffer.h"

Program program;

const NodeInfo CORE_NODES[] = {
#define CORE(id, name, languages, typing, payload, fewest, most)                                   \
    {name, languages, typing, payload, fewest, most},
#include "lib/core/nodes.def"
#undef CORE
};

void start_program(Language language) {
    program = (Program){.language = language};
    program.main = new_function(NULL, BASIC(VOID), NOWHERE);
    program.main->body = new_node(NODE_BLOCK, NOWHERE);
}

Variable *new_variable(const char *name, const Type *type, Place place) {
    Variable *variable = NEW(Variable);
    *variable = (Variable){name, type, place, .index = program.variable_count++};
    return variable;
}

Function *new_function(const char *name, const Type *result, Place place) {
    Function *function = NEW(Function);
    *function = (Function){name, result, place, .index = program.function_count++};
    return function;
}

Node *new_node(NodeKind kind, Place place) {
    Node *node = NEW(Node);
    node->kind = kind;
    node->place = place;
    node->type = BASIC(VOID);
    return node;
}

Label *new_label(Node *owner, const char *name, const Type *type) {
    owner->label = NEW(Label);
    *owner->label = (Label){name, type, owner, .index = program.label_count++};
    return owner->label;
}

Node *add(Node *parent, Node *child) {
    if (child) PUSH(parent->children, child);
    return parent;
}

Node *copy_node(const Node *leaf) {
    Node *copy = NEW(Node);
    *copy = *leaf;
    return copy;
}

Node *const_node(Place place, const Type *type, const char *value) {
    Node *node = new_node(NODE_CONST, place);
    node->type = type;
    node->value = value;
    return node;
}

static Node *variable_node(NodeKind kind, Place place, Variable *variable, Node *value) {
    Node *node = new_node(kind, place);
    node->variable = variable;
    return typed(add(node, value));
}

Node *get_node(Place place, Variable *variable) {
    return variable_node(NODE_GET, place, variable, NULL);
}

Node *let_node(Place place, Variable *variable, Node *value) {
    return variable_node(NODE_LET, place, variable, value);
}

Node *set_node(Place place, Variable *variable, Node *value) {
    return variable_node(NODE_SET, place, variable, value);
}

Node *op_node(Place place, OperationId id, Node *first, Node *second) {
    Node *node = new_node(NODE_OP, place);
    node->operation = id;
    return typed(add(add(node, first), second));
}

Node *jump_node(NodeKind kind, Place place, Label *label, Node *value) {
    Node *node = new_node(kind, place);
    node->label = label;
    return typed(add(node, value));
}

Node *return_node(Place place, Function *function, Node *value) {
    Node *node = new_node(NODE_RETURN, place);
    node->function = function;
    return typed(add(node, value));
}

bool is_true_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type == BASIC(BOOLEAN) &&
           same_text(node->value, "true");
}
