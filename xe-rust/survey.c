// A look ahead. `let mut` and a loop's label are written before the code that shows the need for
// them, so one walk over the program finds that out first.
#include "xe-rust/generator.h"

typedef struct {
    bool is_assigned;
    bool is_jumped_out_of; // the body of the `try` whose message this variable holds
} VariableFacts;

static VariableFacts *variables;
static LabelFacts *labels;
static VECTOR(const Node *) open_tries; // whose bodies the walk is in

static void leave_tries(int tries_outside) {
    for (int i = tries_outside; i < open_tries.count; i++)
        variables[open_tries.items[i]->variable->index].is_jumped_out_of = true;
}

// `nearest` is the loop that a bare `break` would leave, or NULL where Rust allows none.
static void survey_jump(const Node *jump, const Label *nearest) {
    LabelFacts *facts = &labels[jump->label->index];
    bool has_step = jump->label->owner->children.count == 3;
    facts->is_continued |= jump->kind == NODE_CONTINUE;
    facts->is_named |= jump->label != nearest || (has_step && facts->is_continued);
    leave_tries(facts->tries_outside);
}

static bool owns_label(const Node *node) {
    return node->label && node->kind != NODE_BREAK && node->kind != NODE_CONTINUE;
}

static const Label *nearest_in_child(const Node *node, int index, const Label *nearest) {
    if (node->kind == NODE_LABELLED || node->kind == NODE_TRY) return NULL;
    if (!owns_label(node)) return nearest;
    return index == 1 ? node->label : NULL;
}

static void survey(const Node *node, const Label *nearest) {
    if (node->kind == NODE_SET) variables[node->variable->index].is_assigned = true;
    if (node->kind == NODE_RETURN) leave_tries(0);
    if (owns_label(node))
        labels[node->label->index].tries_outside = open_tries.count;
    else if (node->label)
        survey_jump(node, nearest);
    for (int i = 0; i < node->children.count; i++) {
        bool is_tried = node->kind == NODE_TRY && i == 0;
        if (is_tried) PUSH(open_tries, node);
        survey(child(node, i), nearest_in_child(node, i, nearest));
        if (is_tried) open_tries.count--;
    }
}

static void survey_body(Node *body) {
    survey(body, NULL);
}

static void for_each_body(void (*visit)(Node *body)) {
    for (int i = 0; i < program.functions.count; i++)
        if (program.functions.items[i]->body) visit(program.functions.items[i]->body);
    visit(program.main->body);
}

void survey_program(void) {
    for_each_body(adapt_moves); // first, as it makes variables
    variables = NEW_ARRAY(VariableFacts, program.variable_count);
    labels = NEW_ARRAY(LabelFacts, program.label_count);
    for_each_body(survey_body);
}

bool is_assigned(const Variable *variable) {
    return variables[variable->index].is_assigned;
}

const LabelFacts *facts_of(const Label *label) {
    return &labels[label->index];
}

bool is_jumped_out_of(const Node *try_node) {
    return variables[try_node->variable->index].is_jumped_out_of;
}
