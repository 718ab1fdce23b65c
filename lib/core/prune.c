// Cutting out code that cannot be reached, so that a back end never meets an operand that does not
// finish. `f(1, return 2, 3)` becomes the block `1; return 2`, which does the same.
#include "lib/core/load.h"

static void become_block_of_first(Node *node, int count) {
    Node block = {NODE_BLOCK, node->place, .type = BASIC(NEVER), .children = node->children};
    block.children.count = count;
    *node = block;
}

// A node keeps its type, which its parent relies on, unless it now turns out never to finish.
static void update_type(Node *node) {
    if (CORE_NODES[node->kind].typing == TYPE_FIRST) return;
    const Type *type = node->type;
    assign_type(node);
    if (!never_finishes(node)) node->type = type;
}

static void prune(Node *node) {
    if (node->label && node->label->owner == node) node->label->has_break = false;
    for (int i = 0; i < node->children.count; i++) {
        prune(child(node, i));
        if (!never_finishes(child(node, i))) continue;
        if (i < count_unconditional_children(node))
            become_block_of_first(node, i + 1);
        else if (node->kind == NODE_LABELLED || (node->kind == NODE_IF && i % 2 == 0))
            node->children.count = i + 1; // a condition that never finishes becomes the `else`
    }
    update_type(node);
}

void prune_unreachable(Function *function) {
    prune(function->body);
}
