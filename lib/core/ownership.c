// Three passes: which parameters are borrowed, which operands can be lent, and which reads are the
// last of their variable. The third is liveness analysis, and walks each function backwards.
#include "lib/core/ownership.h"

#include <stdint.h>

// The variables whose present value may still be read, as bits. A variable gets a bit only if its
// value is ever handed on. In a scope with more of those than this, the rest are never moved.
enum { TRACKED = 512 };

typedef struct {
    uint64_t words[TRACKED / 64];
} Live;

typedef struct {
    VECTOR(Variable *) senders; // the parameters that are passed on as this one
    const Node *taker;          // the latest node found to take its value, if any does
    int bit;                    // from 1; 0 if it has none
} VariableFacts;

typedef struct {
    Live after, at_next_pass; // what a break and a continue lead to
    Live at_start;            // of a loop, leaving aside later passes
} LabelFacts;

static VariableFacts *variables;
static LabelFacts *labels;

static bool has_operands(const Node *node) {
    return node->kind == NODE_OP || node->kind == NODE_CALL || node->kind == NODE_FIELD ||
           node->kind == NODE_SET_FIELD;
}

Use use_of_operand(const Node *node, int index) {
    if (node->kind == NODE_OP) return operand_pattern(operation(node->operation), index)->use;
    if (node->kind == NODE_CALL)
        return node->function->parameters.items[index]->is_borrowed ? USE_LOOK : USE_KEEP;
    return index == 0 ? USE_LOOK : USE_KEEP;
}

static bool is_stable_read_of(const Node *node, const Variable *variable) {
    return node->is_stable && node->variable == variable;
}

bool grows_own_variable(const Node *set) {
    const Node *value = child(set, 0);
    if (value->kind != NODE_OP || value->children.count == 0) return false;
    if (use_of_operand(value, 0) != USE_GROW) return false;
    // In `x = x + [x]` the list has to be copied all the same.
    return is_stable_read_of(child(value, 0), set->variable) &&
           !is_stable_read_of(last_child(value), set->variable);
}

// ---- Parameters. Owning one pays only if the function may grow it, or has to if it assigns it.

static VECTOR(Variable *) newly_owned;

static void own(Variable *variable) {
    if (variable->is_borrowed) PUSH(newly_owned, variable);
    variable->is_borrowed = false;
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
        const VariableFacts *facts = &variables[newly_owned.items[--newly_owned.count]->index];
        for (int i = 0; i < facts->senders.count; i++)
            own(facts->senders.items[i]);
    }
}

// ---- Lending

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

// `later` is what may happen between the operand's turn and the end of the operation.
static void mark_operand(Node *operand, Use use, unsigned later) {
    operand->is_stable = is_local(operand) && !(later & ASSIGNS);
    bool is_kept_alive =
        operand->is_stable || (is_part(operand) && child(operand, 0)->is_lent && !later);
    operand->is_lent = use == USE_LOOK && is_kept_alive;
}

static const Node *lender_of(const Node *lent) {
    return lent->kind == NODE_GET ? lent : lender_of(child(lent, 0));
}

// Lending an item keeps its list from being moved. In `x = add(x, x[0])` that would save one count,
// and cost a copy of the list.
static void prefer_moving(Node *node) {
    for (int i = 0; i < node->children.count; i++)
        if (is_local(child(node, i)) && !child(node, i)->is_lent)
            variables[child(node, i)->variable->index].taker = node;
    for (int i = 0; i < node->children.count; i++) {
        Node *operand = child(node, i);
        if (is_part(operand) && operand->is_lent)
            operand->is_lent = variables[lender_of(operand)->variable->index].taker != node;
    }
}

// Returns the effects of running the node.
static unsigned find_lent(Node *node) {
    unsigned effects = node->kind == NODE_CALL ? own_effects(node) : 0;
    for (int i = node->children.count - 1; i >= 0; i--) {
        Node *operand = child(node, i);
        unsigned later = effects;
        effects |= find_lent(operand);
        if (has_operands(node)) mark_operand(operand, use_of_operand(node, i), later);
    }
    prefer_moving(node);
    return effects | own_effects(node);
}

// ---- Last uses

static int bits_in_use;
static Live at_outer_next_pass; // needed by a later pass of some loop around here
static Live in_handlers;        // needed if an error is caught

static void give_bit(const Variable *variable) {
    VariableFacts *facts = &variables[variable->index];
    if (facts->taker && is_counted(variable->type) && !variable->is_borrowed &&
        bits_in_use + 1 < TRACKED)
        facts->bit = ++bits_in_use;
}

// Variables that are never in scope together can share a bit.
static void give_bits(const Node *node) {
    int outside = bits_in_use;
    if (node->kind == NODE_FOR || node->kind == NODE_TRY) give_bit(node->variable);
    for (int i = 0; i < node->children.count; i++)
        give_bits(child(node, i));
    bits_in_use = outside;
    if (node->kind == NODE_LET) give_bit(node->variable);
}

static bool is_live(const Live *live, int bit) {
    return live->words[bit / 64] >> bit % 64 & 1;
}

static void set_live(Live *live, const Variable *variable, bool is_needed) {
    int bit = variables[variable->index].bit;
    live->words[bit / 64] &= ~((uint64_t)1 << bit % 64);
    live->words[bit / 64] |= (uint64_t)is_needed << bit % 64;
}

static void unite(Live *live, const Live *other) {
    for (int i = 0; i < TRACKED / 64; i++)
        live->words[i] |= other->words[i];
}

// Turns what is live after the node into what is live before it.
static void walk(Node *node, Live *live);

static void walk_get(Node *node, Live *live) {
    int bit = variables[node->variable->index].bit;
    node->is_last_use = bit > 0 && !is_live(live, bit) && !is_live(&in_handlers, bit);
    set_live(live, node->variable, true);
}

// Forwards, an operation computes operands, then reads the stable ones, then uses what is lent.
static void walk_operands(Node *node, Live *live) {
    for (int i = 0; i < node->children.count; i++)
        if (child(node, i)->is_lent) set_live(live, lender_of(child(node, i))->variable, true);
    for (int i = node->children.count - 1; i >= 0; i--)
        if (child(node, i)->is_stable) walk(child(node, i), live);
    for (int i = node->children.count - 1; i >= 0; i--)
        if (!child(node, i)->is_stable) walk(child(node, i), live);
}

static void walk_if(Node *node, Live *live) {
    Live after = *live;
    int count = node->children.count;
    if (count % 2 == 1) walk(child(node, --count), live);
    for (; count > 0; count -= 2) {
        Live in_branch = after;
        walk(child(node, count - 1), &in_branch);
        unite(live, &in_branch);
        walk(child(node, count - 2), live);
    }
}

// Either side of `and`, or pass of a loop, may not run.
static void walk_optional(Node *node, Live *live) {
    Live without = *live;
    walk(node, live);
    unite(live, &without);
}

// The end of a pass leads to the start of the next, which a backward walk has not seen yet. So a
// function is walked twice, and the second walk uses what the first found at the start.
//
// The next pass may begin with a break to an outer label, and so lead to a later pass of an outer
// loop. The first walk had not seen that either, so what outer loops need counts as needed here.
static void walk_loop(Node *node, Live *live) {
    LabelFacts *facts = &labels[node->label->index];
    Live outer = at_outer_next_pass;
    facts->after = *live;
    unite(&at_outer_next_pass, &facts->at_start);
    unite(live, &at_outer_next_pass);
    if (node->children.count == 3) walk(child(node, 2), live);
    facts->at_next_pass = *live;
    walk(child(node, 1), live);
    if (node->kind == NODE_FOR) set_live(live, node->variable, false);
    unite(live, &facts->after);
    if (node->kind == NODE_WHILE) walk(child(node, 0), live);
    facts->at_start = *live;
    at_outer_next_pass = outer;
    if (node->kind != NODE_WHILE) walk(child(node, 0), live);
}

// Any step of the body may jump to the handler.
static void walk_try(Node *node, Live *live) {
    Live outer = in_handlers, in_handler = *live;
    walk(child(node, 1), &in_handler);
    set_live(&in_handler, node->variable, false);
    unite(&in_handlers, &in_handler);
    walk(child(node, 0), live);
    unite(live, &in_handler);
    in_handlers = outer;
}

static void walk(Node *node, Live *live) {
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
    case NODE_SET: set_live(live, node->variable, false); break;
    case NODE_LABELLED: labels[node->label->index].after = *live; break;
    case NODE_BREAK: *live = labels[node->label->index].after; break;
    case NODE_CONTINUE: *live = labels[node->label->index].at_next_pass; break;
    case NODE_RETURN:
    case NODE_THROW: *live = (Live){0}; break;
    default: break;
    }
    walk_operands(node, live);
}

static void find_last_uses(const Function *function) {
    bits_in_use = 0;
    for (int i = 0; i < function->parameters.count; i++)
        give_bit(function->parameters.items[i]);
    give_bits(function->body);
    for (int pass = 0; pass < 2; pass++)
        walk(function->body, &(Live){0});
}

// The top level comes last. Native functions have no body.
static Function *function_at(int index) {
    return index < program.functions.count ? program.functions.items[index] : program.main;
}

void analyse_ownership(void) {
    variables = NEW_ARRAY(VariableFacts, program.variable_count);
    labels = NEW_ARRAY(LabelFacts, program.label_count);
    int count = program.functions.count + 1;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < function_at(i)->parameters.count; j++)
            function_at(i)->parameters.items[j]->is_borrowed = true;
    for (int i = 0; i < count; i++)
        if (function_at(i)->body) find_owned(function_at(i)->body);
    own_senders();
    for (int i = 0; i < count; i++) {
        if (!function_at(i)->body) continue;
        find_lent(function_at(i)->body);
        find_last_uses(function_at(i));
    }
}
