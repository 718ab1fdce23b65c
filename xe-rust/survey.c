// A look ahead. `let mut` and a loop's label are written before the code that shows the need for
// them, so one walk over each function finds that out first.
#include "xe-rust/generator.h"

static VECTOR(const Node *) open_tries; // whose bodies the walk is in

static void leave_tries(int tries_outside) {
    for (int i = tries_outside; i < open_tries.count; i++)
        node_facts(open_tries.items[i])->is_jumped_out_of = true;
}

// `nearest` is the loop that a bare `break` would leave, or NULL where Rust allows no bare `break`.
static void survey_jump(const Node *jump, const Label *nearest) {
    LabelFacts *facts = label_facts(jump->label);
    if (jump->kind == NODE_CONTINUE) facts->has_continue = true;
    // In a loop with a step, a `continue` puts another loop around the body.
    bool has_inner_loop = facts->has_continue && jump->label->owner->children.count == 3;
    if (jump->label != nearest || has_inner_loop) facts->needs_name = true;
    leave_tries(facts->tries_outside);
}

static bool owns_label(const Node *node) {
    return node->label && node->kind != NODE_BREAK && node->kind != NODE_CONTINUE;
}

static const Label *nearest_in_child(const Node *node, int index, const Label *nearest) {
    if (node->kind == NODE_LABELLED || node->kind == NODE_TRY) return NULL;
    if (!owns_label(node)) return nearest;
    bool is_body = index == 1;
    return is_body ? node->label : NULL;
}

static void survey_node(const Node *node, const Label *nearest) {
    if (node->kind == NODE_SET) variable_facts(node->variable)->is_assigned = true;
    if (node->kind == NODE_RETURN) leave_tries(0);
    if (owns_label(node))
        label_facts(node->label)->tries_outside = open_tries.count;
    else if (node->label)
        survey_jump(node, nearest);
    for (int i = 0; i < node->children.count; i++) {
        bool is_body_of_try = node->kind == NODE_TRY && i == 0;
        if (is_body_of_try) PUSH(open_tries, node);
        survey_node(child(node, i), nearest_in_child(node, i, nearest));
        if (is_body_of_try) open_tries.count--;
    }
}

void survey(Function *function) {
    survey_node(function->body, NULL);
}
