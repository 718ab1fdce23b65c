// How the source spells an operand, for advice such as "test it first, as in: if count != 0:".
#include "lib/core/builtins.h"
#include "lib/core/tree.h"

enum { LONGEST_SPELLING = 30 };

// Most divisions by zero are averages of an empty list, so a length is worth spelling out.
static bool is_length(const Node *node) {
    return node->kind == NODE_OP && (operation(node->operation)->traits & IS_LENGTH);
}

static bool is_negative_constant(const Node *node) {
    bool negates = is_operation(node, OP_XE_NEGATE) || is_operation(node, OP_NUMBER_NEGATE);
    return negates && child(node, 0)->kind == NODE_CONST;
}

const char *operand_spelling(const Node *node, int index) {
    if (index >= node->children.count) return "...";
    const Node *operand = child(node, index);
    if (operand->kind == NODE_GET) return operand->variable->name;
    if (is_length(operand))
        return format("%s(%s)", builtin_name_of(OP_XE_LENGTH), operand_spelling(operand, 0));
    if (is_operation(operand, OP_ARRAY_LENGTH))
        return format("%s.len()", operand_spelling(operand, 0));
    if (is_negative_constant(operand)) return format("-%s", operand_spelling(operand, 0));
    if (operand->kind != NODE_CONST || strlen(operand->value) > LONGEST_SPELLING) return "...";
    if (operand->type->kind != TYPE_TEXT) return operand->value;
    Buffer quoted = {0};
    put_string(&quoted, operand->value, strlen(operand->value));
    return buffer_finish(&quoted);
}
