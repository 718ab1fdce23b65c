// Constants. Each becomes a value once, before the run, and lasts until the run is over.
#include "lib/base/number.h"
#include "xe-run/compile/compiler.h"
#include "xe-run/containers.h"
#include "xe-run/text.h"

// XE's lists never change, so one that is written with constants alone is a constant too.
bool is_constant(const Node *node) {
    if (!is_operation(node, OP_LIST_NEW)) return node->kind == NODE_CONST;
    for (int i = 0; i < node->children.count; i++)
        if (child(node, i)->kind != NODE_CONST) return false;
    return true;
}

static Value constant_list(const Node *node) {
    Value *items = NEW_ARRAY(Value, node->children.count);
    for (int i = 0; i < node->children.count; i++)
        items[i] = retain(constant_value(child(node, i)));
    return keep_to_the_end(new_list(items, (uint32_t)node->children.count));
}

Value constant_value(const Node *node) {
    if (node->kind == NODE_OP) return constant_list(node);
    Value value = NO_VALUE;
    Wide wide;
    switch (node->type->kind) {
    case TYPE_NUMBER: parse_number(node->value, strlen(node->value), &value.number); return value;
    case TYPE_INT: parse_int64(node->value, strlen(node->value), &value.integer); return value;
    case TYPE_BOOLEAN: return boolean_value(is_true_constant(node));
    case TYPE_NULL: return NULL_VALUE;
    case TYPE_TEXT: return keep_to_the_end(text_from(node->value));
    default:
        parse_wide(node->value, strlen(node->value), 10, &wide);
        value = from_wide(wide, node->type);
        return is_raw(node->type) ? value : keep_to_the_end(value);
    }
}
