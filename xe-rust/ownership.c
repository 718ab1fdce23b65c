// Three passes: which parameters are borrowed, which operands can be borrowed, and which reads are
// the last of their variable. The third is liveness analysis, and walks each function backwards.
#include "xe-rust/ownership.h"

#include "lib/base/set.h"
#include "xe-rust/generator.h"

typedef struct {
    VECTOR(Variable *) senders; // the parameters that are passed on as this one
    const Node *consumer;       // the latest node found to consume its value, if any does
} Transfers;

// Each set has the indexes of the variables that are live: their present value may still be read.
typedef struct {
    Set after, at_next_pass; // where a break and a continue lead
    Set at_start;            // of a loop, leaving aside later passes
} LiveAtLabel;

static Transfers *variables;
static LiveAtLabel *labels;

static bool has_operands(const Node *node) {
    return node->kind == NODE_OP || node->kind == NODE_CALL || node->kind == NODE_FIELD ||
           node->kind == NODE_SET_FIELD;
}

// Whether an operation, a call, a field or a set-field reads, keeps or grows its child.
static Use use_of_operand(const Node *node, int index) {
    if (node->kind == NODE_OP) return operand_pattern(operation(node->operation), index)->use;
    if (node->kind == NODE_CALL)
        return variable_facts(node->function->parameters.items[index])->is_borrowed ? USE_LOOK
                                                                                    : USE_KEEP;
    return index == 0 ? USE_LOOK : USE_KEEP;
}

static bool is_stable_read_of(const Node *node, const Variable *variable) {
    return node_facts(node)->is_stable && node->variable == variable;
}

bool grows_own_variable(const Node *set) {
    const Node *value = child(set, 0);
    if (value->kind != NODE_OP || value->children.count == 0) return false;
    if (use_of_operand(value, 0) != USE_GROW) return false;
    // In `x = x + [x]` the list has to be copied all the same.
    return is_stable_read_of(child(value, 0), set->variable) &&
           !is_stable_read_of(last_child(value), set->variable);
}

// ---- Parameters. A function owns a parameter that it may assign or grow, and borrows the others.

static VECTOR(Variable *) newly_owned;

static void own(Variable *variable) {
    if (variable_facts(variable)->is_borrowed) PUSH(newly_owned, variable);
    variable_facts(variable)->is_borrowed = false;
}

static void find_owned(Node *node) {
    if (node->kind == NODE_SET) own(node->variable);
    for (int i = 0; i < node->children.count; i++) {
        Node *operand = child(node, i);
        find_owned(operand);
        if (!is_local(operand)) continue;
        if (node->kind == NODE_CALL)
            PUSH(variables[node->function->parameters.items[i]->index].senders, operand->variable);
        else if (node->kind == NODE_LET || node->kind == NODE_SET ||
                 (node->kind == NODE_OP && use_of_operand(node, i) == USE_GROW))
            own(operand->variable);
    }
}

static void own_senders(void) {
    while (newly_owned.count > 0) {
        const Transfers *facts = &variables[newly_owned.items[--newly_owned.count]->index];
        for (int i = 0; i < facts->senders.count; i++)
            own(facts->senders.items[i]);
    }
}

// ---- Borrowing operands

enum { ASSIGNS = 1, CHANGES_OBJECTS = 2 };

static bool is_part(const Node *node) {
    return node->kind == NODE_FIELD || is_operation(node, OP_LIST_INDEX) ||
           is_operation(node, OP_XE_INDEX) || is_operation(node, OP_ARRAY_INDEX);
}

// Only XEL can take a part out of an object that is shared, and so free it.
static unsigned own_effects(const Node *node) {
    if (node->kind == NODE_SET) return ASSIGNS;
    bool changes = node->kind == NODE_SET_FIELD || node->kind == NODE_CALL ||
                   (node->kind == NODE_OP && (operation(node->operation)->traits & MUTATES));
    return changes && program.language == XEL ? CHANGES_OBJECTS : 0;
}

// `later` has the effects that may come between the operand's turn and the end of the operation.
static void mark_operand(Node *operand, Use use, unsigned later) {
    node_facts(operand)->is_stable = is_local(operand) && !(later & ASSIGNS);
    bool is_kept_alive = node_facts(operand)->is_stable ||
                         (is_part(operand) && node_facts(child(operand, 0))->is_borrowed && !later);
    node_facts(operand)->is_borrowed = use == USE_LOOK && is_kept_alive;
}

const Variable *owner_of(const Node *borrowed) {
    return borrowed->kind == NODE_GET ? borrowed->variable : owner_of(child(borrowed, 0));
}

// Borrowing an item keeps its list from being moved. In `x = add(x, x[0])` that would save one
// count, and cost a copy of the list.
static void prefer_moving(Node *node) {
    for (int i = 0; i < node->children.count; i++)
        if (is_local(child(node, i)) && !node_facts(child(node, i))->is_borrowed)
            variables[child(node, i)->variable->index].consumer = node;
    for (int i = 0; i < node->children.count; i++) {
        Node *operand = child(node, i);
        if (is_part(operand) && node_facts(operand)->is_borrowed)
            node_facts(operand)->is_borrowed = variables[owner_of(operand)->index].consumer != node;
    }
}

// Returns the effects of running the node.
static unsigned find_borrowed(Node *node) {
    unsigned effects = node->kind == NODE_CALL ? own_effects(node) : 0;
    for (int i = node->children.count - 1; i >= 0; i--) {
        Node *operand = child(node, i);
        unsigned later = effects;
        effects |= find_borrowed(operand);
        if (has_operands(node)) mark_operand(operand, use_of_operand(node, i), later);
    }
    prefer_moving(node);
    return effects | own_effects(node);
}

// ---- Last uses

static Set at_outer_next_pass; // needed by a later pass of some loop around here
static Set in_handlers;        // needed if an error is caught

// A variable whose value nothing consumes is never moved, and so is left out of the sets.
static bool may_be_moved(const Variable *variable) {
    return variables[variable->index].consumer && !variable->is_global &&
           is_counted(variable->type) && !variable_facts(variable)->is_borrowed;
}

static void mark_live(Set *live, const Variable *variable) {
    if (may_be_moved(variable)) *live = set_with(*live, variable->index);
}

static void mark_dead(Set *live, const Variable *variable) {
    if (may_be_moved(variable)) *live = set_without(*live, variable->index);
}

// Turns the variables that are live after the node into those that are live before it.
static void walk(Node *node, Set *live);

static void walk_get(Node *node, Set *live) {
    int index = node->variable->index;
    bool is_needed_later = set_has(*live, index) || set_has(in_handlers, index);
    node_facts(node)->is_last_use = may_be_moved(node->variable) && !is_needed_later;
    mark_live(live, node->variable);
}

// Forwards, an operation computes operands, then reads the stable ones, then uses the borrowed
// ones.
static void walk_operands(Node *node, Set *live) {
    for (int i = 0; i < node->children.count; i++)
        if (node_facts(child(node, i))->is_borrowed) mark_live(live, owner_of(child(node, i)));
    for (int i = node->children.count - 1; i >= 0; i--)
        if (node_facts(child(node, i))->is_stable) walk(child(node, i), live);
    for (int i = node->children.count - 1; i >= 0; i--)
        if (!node_facts(child(node, i))->is_stable) walk(child(node, i), live);
}

static void walk_if(Node *node, Set *live) {
    Set after = *live;
    int count = node->children.count;
    if (count % 2 == 1) walk(child(node, --count), live);
    for (; count > 0; count -= 2) {
        Set in_branch = after;
        walk(child(node, count - 1), &in_branch);
        *live = set_union(*live, in_branch);
        walk(child(node, count - 2), live);
    }
}

// Either side of `and`, or pass of a loop, may not run.
static void walk_optional(Node *node, Set *live) {
    Set without = *live;
    walk(node, live);
    *live = set_union(*live, without);
}

// The end of a pass leads to the start of the next, which a backward walk has not seen yet. So a
// function is walked twice, and the second walk takes the start's live set from the first.
//
// The next pass may begin with a break to an outer label, and so lead to a later pass of an outer
// loop. So the variables that are live at the start of any outer loop count as live here too.
static void walk_loop(Node *node, Set *live) {
    LiveAtLabel *facts = &labels[node->label->index];
    Set outer = at_outer_next_pass;
    facts->after = *live;
    at_outer_next_pass = set_union(at_outer_next_pass, facts->at_start);
    *live = set_union(*live, at_outer_next_pass);
    if (node->children.count == 3) walk(child(node, 2), live);
    facts->at_next_pass = *live;
    walk(child(node, 1), live);
    if (node->kind == NODE_FOR) mark_dead(live, node->variable);
    *live = set_union(*live, facts->after);
    if (node->kind == NODE_WHILE) walk(child(node, 0), live);
    facts->at_start = *live;
    at_outer_next_pass = outer;
    if (node->kind != NODE_WHILE) walk(child(node, 0), live);
}

// Any step of the body may jump to the handler.
static void walk_try(Node *node, Set *live) {
    Set outer = in_handlers, in_handler = *live;
    walk(child(node, 1), &in_handler);
    mark_dead(&in_handler, node->variable);
    in_handlers = set_union(in_handlers, in_handler);
    walk(child(node, 0), live);
    *live = set_union(*live, in_handler);
    in_handlers = outer;
}

static void walk(Node *node, Set *live) {
    switch (node->kind) {
    case NODE_GET: walk_get(node, live); return;
    case NODE_IF: walk_if(node, live); return;
    case NODE_WHILE:
    case NODE_REPEAT:
    case NODE_FOR: walk_loop(node, live); return;
    case NODE_TRY: walk_try(node, live); return;
    case NODE_AND:
    case NODE_OR:
        walk_optional(child(node, 1), live);
        walk(child(node, 0), live);
        return;
    case NODE_LET:
    case NODE_SET: mark_dead(live, node->variable); break;
    case NODE_LABELLED: labels[node->label->index].after = *live; break;
    case NODE_BREAK: *live = labels[node->label->index].after; break;
    case NODE_CONTINUE: *live = labels[node->label->index].at_next_pass; break;
    case NODE_RETURN:
    case NODE_THROW: *live = EMPTY_SET; break;
    default: break;
    }
    walk_operands(node, live);
}

static void find_last_uses(Function *function) {
    find_borrowed(function->body);
    for (int pass = 0; pass < 2; pass++)
        walk(function->body, &EMPTY_SET);
}

static void find_owned_parameters(Function *function) {
    find_owned(function->body);
}

void analyse_ownership(void) {
    variables = NEW_ARRAY(Transfers, program.variable_count);
    labels = NEW_ARRAY(LiveAtLabel, program.label_count);
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        for (int j = 0; j < function->parameters.count; j++)
            variable_facts(function->parameters.items[j])->is_borrowed = true;
    }
    for_each_function(find_owned_parameters);
    own_senders();
    for_each_function(find_last_uses);
}
