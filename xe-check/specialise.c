// Choosing a typed operation in place of a general one, when the operands' types allow it. The two
// must do exactly the same, errors included, so a program never behaves differently for it.
#include "lib/base/buffer.h"
#include "xe-check/checker.h"

typedef struct {
    OperationId general, special;
    TypeKind left, right; // TYPE_ANY takes every type
} Specialisation;

// The first row that fits is taken.
static const Specialisation SPECIALISATIONS[] = {
    {OP_XE_ADD, OP_NUMBER_ADD, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_ADD, OP_TEXT_CONCAT, TYPE_TEXT, TYPE_TEXT},
    {OP_XE_ADD, OP_TEXT_APPEND, TYPE_TEXT, TYPE_ANY},
    {OP_XE_ADD, OP_LIST_CONCAT, TYPE_LIST, TYPE_LIST},
    {OP_XE_SUBTRACT, OP_NUMBER_SUBTRACT, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_MULTIPLY, OP_NUMBER_MULTIPLY, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_DIVIDE, OP_NUMBER_DIVIDE, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_REMAINDER, OP_NUMBER_REMAINDER, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_NEGATE, OP_NUMBER_NEGATE, TYPE_NUMBER, TYPE_ANY},
    {OP_XE_LESS, OP_NUMBER_LESS, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_LESS_EQUAL, OP_NUMBER_LESS_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_GREATER, OP_NUMBER_GREATER, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_GREATER_EQUAL, OP_NUMBER_GREATER_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_EQUAL, OP_NUMBER_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_EQUAL, OP_TEXT_EQUAL, TYPE_TEXT, TYPE_TEXT},
    {OP_XE_NOT_EQUAL, OP_NUMBER_NOT_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XE_NOT_EQUAL, OP_TEXT_NOT_EQUAL, TYPE_TEXT, TYPE_TEXT},
    {OP_XE_INDEX, OP_LIST_INDEX, TYPE_LIST, TYPE_NUMBER},
    {OP_XE_INDEX, OP_TEXT_INDEX, TYPE_TEXT, TYPE_NUMBER},
    {OP_XE_LENGTH, OP_LIST_LENGTH, TYPE_LIST, TYPE_ANY},
    {OP_XE_LENGTH, OP_TEXT_LENGTH, TYPE_TEXT, TYPE_ANY},

    {OP_XML_ADD, OP_INTEGER_ADD, TYPE_INT, TYPE_INT},
    {OP_XML_ADD, OP_NUMBER_ADD, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_ADD, OP_TEXT_CONCAT, TYPE_TEXT, TYPE_TEXT},
    {OP_XML_SUBTRACT, OP_INTEGER_SUBTRACT, TYPE_INT, TYPE_INT},
    {OP_XML_SUBTRACT, OP_NUMBER_SUBTRACT, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_MULTIPLY, OP_INTEGER_MULTIPLY, TYPE_INT, TYPE_INT},
    {OP_XML_MULTIPLY, OP_NUMBER_MULTIPLY, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_DIVIDE, OP_INTEGER_DIVIDE, TYPE_INT, TYPE_INT},
    {OP_XML_DIVIDE, OP_NUMBER_DIVIDE, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_REMAINDER, OP_INTEGER_REMAINDER, TYPE_INT, TYPE_INT},
    {OP_XML_REMAINDER, OP_NUMBER_REMAINDER, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_NEGATE, OP_NUMBER_NEGATE, TYPE_NUMBER, TYPE_ANY},
    {OP_XML_LESS, OP_INTEGER_LESS, TYPE_INT, TYPE_INT},
    {OP_XML_LESS, OP_NUMBER_LESS, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_LESS_EQUAL, OP_INTEGER_LESS_EQUAL, TYPE_INT, TYPE_INT},
    {OP_XML_LESS_EQUAL, OP_NUMBER_LESS_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_GREATER, OP_INTEGER_GREATER, TYPE_INT, TYPE_INT},
    {OP_XML_GREATER, OP_NUMBER_GREATER, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_GREATER_EQUAL, OP_INTEGER_GREATER_EQUAL, TYPE_INT, TYPE_INT},
    {OP_XML_GREATER_EQUAL, OP_NUMBER_GREATER_EQUAL, TYPE_NUMBER, TYPE_NUMBER},
    {OP_XML_EQUAL, OP_INTEGER_EQUAL, TYPE_INT, TYPE_INT},
    {OP_XML_EQUAL, OP_TEXT_EQUAL, TYPE_TEXT, TYPE_TEXT},
    {OP_XML_NOT_EQUAL, OP_INTEGER_NOT_EQUAL, TYPE_INT, TYPE_INT},
    {OP_XML_NOT_EQUAL, OP_TEXT_NOT_EQUAL, TYPE_TEXT, TYPE_TEXT},
};

static bool has_kind(const Node *node, int index, TypeKind kind) {
    return kind == TYPE_ANY || child(node, index)->type->kind == kind;
}

static OperationId special_form(const Node *node, OperationId general) {
    for (int i = 0; i < COUNT_OF(SPECIALISATIONS); i++) {
        const Specialisation *row = &SPECIALISATIONS[i];
        if (row->general == general && has_kind(node, 0, row->left) &&
            has_kind(node, 1, row->right))
            return row->special;
    }
    return general;
}

// ---- Forms that have other operands. Each returns the node that could stand in for the operation.

// convert(v, "number") is xe.number(v).
static Node *with_known_target(const Node *node) {
    static const struct {
        const char *target;
        OperationId conversion;
    } TARGETS[] = {{"number", OP_XE_NUMBER}, {"text", OP_XE_TEXT}, {"boolean", OP_XE_TRUTHY}};
    const Node *target = child(node, 1);
    for (int i = 0; target->kind == NODE_CONST && i < COUNT_OF(TARGETS); i++)
        if (same_text(target->value, TARGETS[i].target))
            return op_node(node->place, TARGETS[i].conversion, child(node, 0), NULL);
    return NULL;
}

// v + "text" is xe.text(v) + "text". A v that may be text is left to xe.add, which can grow it.
static Node *with_left_as_text(const Node *node) {
    if (child(node, 1)->type != BASIC(TEXT) || child(node, 0)->type == BASIC(ANY)) return NULL;
    Node *left = op_node(node->place, OP_XE_TEXT, child(node, 0), NULL);
    return op_node(node->place, OP_TEXT_CONCAT, left, child(node, 1));
}

// items + [v] needs no list for v alone.
static Node *as_append(const Node *node) {
    const Node *right = child(node, 1);
    if (!is_operation(right, OP_LIST_NEW) || right->children.count != 1) return NULL;
    return op_node(node->place, OP_LIST_APPEND, child(node, 0), child(right, 0));
}

// An int that meets a float becomes a float.
static Node *with_floats(const Node *node) {
    Node *left = child(node, 0), *right = child(node, 1);
    if (left->type == BASIC(INT) && right->type == BASIC(NUMBER))
        left = op_node(node->place, OP_XML_FLOAT, left, NULL);
    else if (left->type == BASIC(NUMBER) && right->type == BASIC(INT))
        right = op_node(node->place, OP_XML_FLOAT, right, NULL);
    else
        return NULL;
    Node *other = op_node(node->place, node->operation, left, right);
    other->operation = special_form(other, node->operation);
    return typed(other);
}

// For an int, -n is 0 - n, and n as a bool is 0 != n.
static Node *with_zero(const Node *node, OperationId id) {
    if (child(node, 0)->type != BASIC(INT)) return NULL;
    return op_node(node->place, id, const_node(node->place, BASIC(INT), "0"), child(node, 0));
}

static Node *other_form(const Node *node) {
    switch (node->operation) {
    case OP_XE_CONVERT: return with_known_target(node);
    case OP_XE_ADD: return with_left_as_text(node);
    case OP_LIST_CONCAT: return as_append(node);
    case OP_XML_ADD:
    case OP_XML_SUBTRACT:
    case OP_XML_MULTIPLY:
    case OP_XML_DIVIDE:
    case OP_XML_REMAINDER:
    case OP_XML_LESS:
    case OP_XML_LESS_EQUAL:
    case OP_XML_GREATER:
    case OP_XML_GREATER_EQUAL: return with_floats(node);
    case OP_XML_NEGATE: return with_zero(node, OP_INTEGER_SUBTRACT);
    case OP_XML_BOOL: return with_zero(node, OP_INTEGER_NOT_EQUAL);
    default: return NULL;
    }
}

static bool is_needless_conversion(const Node *node) {
    return (operation(node->operation)->traits & CONVERTS) && child(node, 0)->type == node->type;
}

void specialise(Node *node, OperationId general, bool is_final) {
    node->operation = special_form(node, general);
    typed(node);
    if (never_finishes(node)) return;
    const Node *other = other_form(node);
    if (other) node->type = other->type;
    if (other && is_final) *node = *other;
    if (is_final && is_needless_conversion(node)) *node = *child(node, 0);
}
