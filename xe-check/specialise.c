// Specialisation: replacing a general operation, which tests the types of its operands as it runs,
// by a typed operation, which does not. Start reading at choose_operation, near the bottom.
//
//     a + b      with two numbers    xe.add becomes number.add    a row of the table below
//     a + [b]    with a list         xe.add becomes list.append   a rewrite, with other operands
//
// The typed operation must do exactly what the general one would, errors included.
#include "lib/base/buffer.h"
#include "xe-check/checker.h"

typedef struct {
    OperationId general, special;
    TypeKind left, right; // TYPE_ANY matches every type, and also a missing right operand
} Specialisation;

// The first row that matches is taken.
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

static bool operand_matches(const Node *node, int index, TypeKind kind) {
    return kind == TYPE_ANY || child(node, index)->type->kind == kind;
}

static OperationId typed_operation(const Node *node, OperationId general) {
    for (int i = 0; i < COUNT_OF(SPECIALISATIONS); i++) {
        const Specialisation *row = &SPECIALISATIONS[i];
        if (row->general == general && operand_matches(node, 0, row->left) &&
            operand_matches(node, 1, row->right))
            return row->special;
    }
    return general;
}

// ---- Rewrites. Each returns a node that can replace the operation, or NULL if it does not apply.

// convert(v, "number") is xe.number(v).
static Node *rewrite_convert(const Node *node) {
    static const struct {
        const char *target;
        OperationId conversion;
    } TARGETS[] = {{"number", OP_XE_NUMBER}, {"text", OP_XE_TEXT}, {"boolean", OP_XE_TRUTHY}};
    const Node *target = child(node, 1);
    if (target->kind != NODE_CONST) return NULL;
    for (int i = 0; i < COUNT_OF(TARGETS); i++)
        if (same_text(target->value, TARGETS[i].target))
            return op_node(node->place, TARGETS[i].conversion, child(node, 0), NULL);
    return NULL;
}

// v + "text" is xe.text(v) + "text". If v is `any`, xe.add stays: v may be a long text, which
// xe.add can make longer without copying it.
static Node *rewrite_add_to_text(const Node *node) {
    if (child(node, 1)->type != BASIC(TEXT) || child(node, 0)->type == BASIC(ANY)) return NULL;
    Node *left = op_node(node->place, OP_XE_TEXT, child(node, 0), NULL);
    return op_node(node->place, OP_TEXT_CONCAT, left, child(node, 1));
}

// items + [v] appends v, without building a list of one item.
static Node *rewrite_as_append(const Node *node) {
    const Node *right = child(node, 1);
    if (!is_operation(right, OP_LIST_NEW) || right->children.count != 1) return NULL;
    return op_node(node->place, OP_LIST_APPEND, child(node, 0), child(right, 0));
}

// In an operation on an int and a float, the int is converted to a float first.
static Node *rewrite_mixed_numbers(const Node *node) {
    Node *left = child(node, 0), *right = child(node, 1);
    if (left->type == BASIC(INT) && right->type == BASIC(NUMBER))
        left = op_node(node->place, OP_XML_FLOAT, left, NULL);
    else if (left->type == BASIC(NUMBER) && right->type == BASIC(INT))
        right = op_node(node->place, OP_XML_FLOAT, right, NULL);
    else
        return NULL;
    Node *other = op_node(node->place, node->operation, left, right);
    other->operation = typed_operation(other, node->operation);
    return typed(other);
}

// For an int, -n is 0 - n, and n as a bool is 0 != n.
static Node *rewrite_with_zero(const Node *node, OperationId id) {
    if (child(node, 0)->type != BASIC(INT)) return NULL;
    return op_node(node->place, id, const_node(node->place, BASIC(INT), "0"), child(node, 0));
}

static Node *rewritten(const Node *node) {
    switch (node->operation) {
    case OP_XE_CONVERT: return rewrite_convert(node);
    case OP_XE_ADD: return rewrite_add_to_text(node);
    case OP_LIST_CONCAT: return rewrite_as_append(node);
    case OP_XML_ADD:
    case OP_XML_SUBTRACT:
    case OP_XML_MULTIPLY:
    case OP_XML_DIVIDE:
    case OP_XML_REMAINDER:
    case OP_XML_LESS:
    case OP_XML_LESS_EQUAL:
    case OP_XML_GREATER:
    case OP_XML_GREATER_EQUAL: return rewrite_mixed_numbers(node);
    case OP_XML_NEGATE: return rewrite_with_zero(node, OP_INTEGER_SUBTRACT);
    case OP_XML_BOOL: return rewrite_with_zero(node, OP_INTEGER_NOT_EQUAL);
    default: return NULL;
    }
}

// Whether the node converts a value to the type that it has already.
static bool is_needless_conversion(const Node *node) {
    return (operation(node->operation)->traits & CONVERTS) && child(node, 0)->type == node->type;
}

// Sets the node's operation and type. Returns the node's rewritten form, or NULL if it has none.
static const Node *choose_operation(Node *node, OperationId general) {
    node->operation = typed_operation(node, general);
    typed(node);
    if (never_finishes(node)) return NULL;
    return rewritten(node);
}

void specialise(Node *node, OperationId general) {
    const Node *replacement = choose_operation(node, general);
    if (replacement) node->type = replacement->type;
}

void specialise_and_rewrite(Node *node, OperationId general) {
    const Node *replacement = choose_operation(node, general);
    if (replacement) *node = *replacement;
    if (!never_finishes(node) && is_needless_conversion(node)) *node = *child(node, 0);
}
