// Small pieces of checked tree that the translations of many elements share. A variable that the
// checker invents has a name that starts with `%`.
#include <inttypes.h>

#include "xe-check/xml/xml.h"

// A fold of more operands than this is written as statements, which keeps the tree shallow however
// many children an element has.
enum { LONGEST_NESTED_FOLD = 4 };

Node *null_node(Place place) {
    return const_node(place, BASIC(NULL), "null");
}

Node *int_node(Place place, int64_t value) {
    return const_node(place, BASIC(INT), format("%" PRId64, value));
}

Node *text_node(Place place, const char *text) {
    return const_node(place, BASIC(TEXT), text);
}

Node *boolean_node(Place place, bool value) {
    return const_node(place, BASIC(BOOLEAN), value ? "true" : "false");
}

Node *operation_node(Place place, OperationId id) {
    Node *node = new_node(NODE_OP, place);
    node->operation = id;
    return node;
}

Node *converted(Place place, OperationId conversion, Node *value) {
    if (value->type == operation(conversion)->result.fixed) return value;
    return op_node(place, conversion, value, NULL);
}

Node *throw_node(Place place, Node *message) {
    return typed(add(new_node(NODE_THROW, place), message));
}

Node *if_node(Node *condition, Node *then, Node *otherwise) {
    Node *node = new_node(NODE_IF, condition->place);
    node->has_value = otherwise != NULL;
    add(node, condition);
    add(node, then);
    add(node, otherwise);
    return typed(node);
}

Node *new_block(Place place, bool has_value) {
    Node *block = new_node(NODE_BLOCK, place);
    block->has_value = has_value;
    return block;
}

Node *close_block(Node *block, Node *last) {
    add(block, last);
    if (block->has_value && block->children.count == 1) return child(block, 0);
    return typed(block);
}

static Variable *add_temporary(Node *block, const char *name, const Type *type, Node *value) {
    Variable *variable = new_variable(name, type, value->place);
    add(block, let_node(value->place, variable, value));
    return variable;
}

Node *evaluate_in(Node *block, Node *value) {
    if (value->kind == NODE_CONST) return value;
    const Type *type = never_finishes(value) ? BASIC(ANY) : value->type;
    Variable *temporary = add_temporary(block, "%value", type, value);
    return get_node(value->place, temporary);
}

Node *fold(Node *block, OperationId id, Nodes operands) {
    Place place = block->place;
    Node *result = operands.items[0];
    if (operands.count <= LONGEST_NESTED_FOLD) {
        for (int i = 1; i < operands.count; i++)
            result = op_node(place, id, result, operands.items[i]);
        return close_block(block, result);
    }
    Variable *so_far = add_temporary(block, "%result", operation(id)->result.fixed, result);
    for (int i = 1; i < operands.count; i++) {
        Node *step = op_node(place, id, get_node(place, so_far), operands.items[i]);
        add(block, set_node(place, so_far, step));
    }
    return close_block(block, get_node(place, so_far));
}
