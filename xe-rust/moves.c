// The last use of a variable becomes a Rust move, so that a list keeps its single owner and can
// grow in place. rustc checks every move again, and in two places its rules differ from ours.
#include "xe-rust/generator.h"
#include "xe-rust/ownership.h"

// Rust does not let `x` change while another operand is a reference into it, as in `x = x + x`.
bool grows_in_place(const Node *set) {
    if (!grows_own_variable(set)) return false;
    const Node *value = child(set, 0);
    for (int i = 1; i < value->children.count; i++) {
        const Node *operand = child(value, i);
        if (node_facts(operand)->is_borrowed && owner_of(operand) == set->variable) return false;
    }
    return true;
}

// ---- Order. In `items + [length(items)]` the analysis has `items` read last, and so moved, but
// Rust goes from left to right. So the other operands are computed first, into variables.

// A jump may lead to code that reads the variable.
static bool may_need(const Node *node, const Variable *variable) {
    if (node->kind == NODE_BREAK || node->kind == NODE_CONTINUE) return true;
    if (node->kind == NODE_GET) return node->variable == variable;
    for (int i = 0; i < node->children.count; i++)
        if (may_need(child(node, i), variable)) return true;
    return false;
}

static bool moves_too_early(const Node *node) {
    for (int i = 0; i < node->children.count; i++) {
        const Node *operand = child(node, i);
        const NodeFacts *facts = node_facts(operand);
        if (!facts->is_stable || !facts->is_last_use || is_copied(operand->type)) continue;
        for (int later = i + 1; later < node->children.count; later++)
            if (may_need(child(node, later), operand->variable)) return true;
    }
    return false;
}

static void compute_operands_first(Node *node) {
    Node *block = new_node(NODE_BLOCK, node->place), *operation = NEW(Node);
    *operation = *node;
    *node_facts(operation) = *node_facts(node);
    node_facts(operation)->is_borrowed = false;
    *node_facts(node) = (NodeFacts){0};
    for (int i = 0; i < node->children.count; i++) {
        Node *operand = child(node, i);
        if (node_facts(operand)->is_stable || operand->kind == NODE_CONST) continue;
        // Under this name, advice spells the operand as it did before.
        Variable *early = new_variable(operand_spelling(node, i), operand->type, operand->place);
        add(block, let_node(operand->place, early, operand));
        operation->children.items[i] = get_node(operand->place, early);
        node_facts(child(operation, i))->is_last_use = true;
    }
    block->type = node->type;
    block->has_value = is_value_type(node->type);
    *node = *add(block, operation);
}

// ---- Closures. A closure that moved a variable from outside would own it from its start, so such
// variables are cloned. The body of a `try` may become a closure. Variables are numbered in order
// of declaration, so those from outside are the ones before the try's own.

static void adapt(Node *node, int first_movable, bool is_in_place) {
    if (node->kind == NODE_GET) {
        const Variable *variable = node->variable;
        if (variable->index < first_movable || variable_facts(variable)->is_captured)
            node_facts(node)->is_last_use = false;
    }
    bool grows = node->kind == NODE_SET && grows_in_place(node);
    for (int i = 0; i < node->children.count; i++) {
        bool is_body_of_try = node->kind == NODE_TRY && i == 0;
        adapt(child(node, i), is_body_of_try ? node->variable->index : first_movable, grows);
    }
    if (!is_in_place && moves_too_early(node)) compute_operands_first(node);
}

void adapt_moves(Function *function) {
    adapt(function->body, 0, false);
}
