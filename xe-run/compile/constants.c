// Constants. Each becomes a value once, before the run, and lasts until the run is over.
#include "lib/runtime/containers.h"
#include "lib/runtime/runtime.h"
#include "xe-run/compile/compiler.h"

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
    Value value = parse_constant(node->type, node->value);
    return is_counted(node->type) ? keep_to_the_end(value) : value;
}
