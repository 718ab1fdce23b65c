// From flow graphs to terms, in one pass over the blocks.
//
// Each variable has a term for all that it ever holds. That term alone would know too little: in
// `while i < 10: i = i + 1` it would miss that the sum starts from an `i` below 10. So the pass
// carries along a term for the present value of the variables that were used last. It remembers
// only a few, which keeps its time in step with the program's size.
#include "lib/flow/whole/terms.h"

#include <stdlib.h>

#include "lib/base/address_map.h"
#include "lib/base/limits.h"
#include "lib/flow/usage.h"

static Terms all_terms;
static Term ***variable_terms; // by the graph's index, then the variable's
static Term **return_terms;
static AddressMap terms_by_instruction;

static void feed(Term *operand, Term *user) {
    PUSH(operand->users, user);
}

static Term *new_term(TermKind kind, Term *first, Term *second) {
    Term *term = NEW(Term);
    *term = (Term){kind, NO_NUMBER, {first, second}, .origin = term};
    if (first) feed(first, term);
    if (second) feed(second, term);
    PUSH(all_terms, term);
    return term;
}

static Term *fixed_term(Range range) {
    Term *term = new_term(TERM_FIXED, NULL, NULL);
    term->range = range;
    return term;
}

// ---- Recognising a value that is computed twice

static bool is_constant(const Term *term) {
    return term->kind == TERM_FIXED && term->range.low == term->range.high;
}

static bool is_calculation(TermKind kind) {
    return kind == TERM_ADD || kind == TERM_SUBTRACT || kind == TERM_MULTIPLY ||
           kind == TERM_DIVIDE || kind == TERM_ITEM || kind == TERM_LENGTH;
}

static bool is_same_within(const Term *one, const Term *other, int depth) {
    if (!one || !other) return one == other;
    one = one->origin;
    other = other->origin;
    if (one == other) return true;
    if (is_constant(one) && is_constant(other)) return one->range.low == other->range.low;
    return depth > 0 && is_calculation(one->kind) && one->kind == other->kind &&
           is_same_within(one->operands[0], other->operands[0], depth - 1) &&
           is_same_within(one->operands[1], other->operands[1], depth - 1);
}

bool is_same_value(const Term *one, const Term *other) {
    return is_same_within(one, other, 3);
}

const Term *subtracted_remainder(const Term *term) {
    term = term->origin;
    if (term->kind != TERM_SUBTRACT) return NULL;
    const Term *rest = term->operands[1]->origin;
    if (rest->kind != TERM_REMAINDER) return NULL;
    return is_same_value(rest->operands[0], term->operands[0]) ? rest : NULL;
}

// The term of a `dividend % divisor` that one of the latest conditions has tested, or NULL.
static Term *tested_remainder(const Term *dividend, const Term *divisor) {
    for (int tests = 0; tests < 8; tests++) {
        if (dividend->kind == TERM_DIVIDED) {
            Term *rest = dividend->operands[1];
            if (is_same_value(rest->origin->operands[1], divisor)) return rest;
        } else if (dividend->kind != TERM_NARROWED && dividend->kind != TERM_SQUARED) {
            break;
        }
        dividend = dividend->operands[0];
    }
    return NULL;
}

// ---- The present values of variables

enum { MOST_REMEMBERED = 16 };

typedef struct {
    const Local *variable;
    Term *term;
} Binding;

typedef struct {
    Binding bindings[MOST_REMEMBERED]; // the one used last comes first
    int count;
} State;

static const Graph *graph;
static const Usage *usage;
static State state;
static State *states_at_end; // by the block's index
static Term **block_terms;   // of the variables that never leave one block, and need no binding

static int find_binding(const State *among, const Local *variable) {
    for (int i = 0; i < among->count; i++)
        if (among->bindings[i].variable == variable) return i;
    return -1;
}

static void bind(const Local *variable, Term *term) {
    if (usage[variable->index].only_block) {
        block_terms[variable->index] = term;
        return;
    }
    int replaced = find_binding(&state, variable);
    if (replaced < 0 && state.count < MOST_REMEMBERED) state.count++;
    if (replaced < 0) replaced = state.count - 1;
    for (int i = replaced; i > 0; i--)
        state.bindings[i] = state.bindings[i - 1];
    state.bindings[0] = (Binding){variable, term};
}

static Term *read_operand(Operand operand) {
    const Local *variable = operand.variable;
    if (!variable && operand.type->kind != TYPE_NUMBER) return fixed_term(NO_NUMBER);
    if (!variable) return fixed_term(range_of_number(strtod(operand.constant, NULL)));
    if (block_terms[variable->index]) return block_terms[variable->index];
    int found = find_binding(&state, variable);
    Term *term = found >= 0 ? state.bindings[found].term
                            : new_term(TERM_UNION, variable_term(graph, variable), NULL);
    bind(variable, term);
    return term;
}

// ---- Instructions

static Term *union_of(Term **operands, int count) {
    Term *term = new_term(TERM_UNION, NULL, NULL);
    for (int i = 0; i < count; i++)
        feed(operands[i], term);
    return term;
}

static Term *comparison(Relation relation, Term *left, Term *right) {
    Term *term = new_term(TERM_COMPARE, left, right);
    term->relation = relation;
    return term;
}

static Term *division(Term *dividend, Term *divisor) {
    Term *term = new_term(TERM_DIVIDE, dividend, divisor);
    term->operands[2] = tested_remainder(dividend, divisor);
    if (term->operands[2]) feed(term->operands[2], term);
    return term;
}

static Term *length_term(Term *sequence, double limit) {
    Term *term = new_term(TERM_LENGTH, sequence, NULL);
    term->range = range_between(0, limit);
    return term;
}

static bool may_hold_numbers(const Type *type) {
    return type->kind == TYPE_NUMBER || type->kind == TYPE_ANY || type->kind == TYPE_LIST;
}

static bool is_number(const Instruction *instruction, int index) {
    return instruction->operands[index].type->kind == TYPE_NUMBER;
}

static Term *operation_term(const Instruction *instruction, Term **operands) {
    switch (instruction->operation) {
    case OP_XE_ADD:
        if (is_number(instruction, 0) || is_number(instruction, 1))
            return new_term(TERM_ADD, operands[0], operands[1]);
        return new_term(TERM_ADD_OR_JOIN, operands[0], operands[1]);
    case OP_NUMBER_ADD: return new_term(TERM_ADD, operands[0], operands[1]);
    case OP_XE_SUBTRACT:
    case OP_NUMBER_SUBTRACT: return new_term(TERM_SUBTRACT, operands[0], operands[1]);
    case OP_XE_MULTIPLY:
    case OP_NUMBER_MULTIPLY: return new_term(TERM_MULTIPLY, operands[0], operands[1]);
    case OP_XE_DIVIDE:
    case OP_NUMBER_DIVIDE: return division(operands[0], operands[1]);
    case OP_XE_REMAINDER:
    case OP_NUMBER_REMAINDER: return new_term(TERM_REMAINDER, operands[0], operands[1]);
    case OP_XE_NEGATE:
    case OP_NUMBER_NEGATE: return new_term(TERM_NEGATE, operands[0], NULL);
    case OP_XE_LESS:
    case OP_NUMBER_LESS: return comparison(LESS, operands[0], operands[1]);
    case OP_XE_LESS_EQUAL:
    case OP_NUMBER_LESS_EQUAL: return comparison(LESS_EQUAL, operands[0], operands[1]);
    case OP_XE_GREATER:
    case OP_NUMBER_GREATER: return comparison(GREATER, operands[0], operands[1]);
    case OP_XE_GREATER_EQUAL:
    case OP_NUMBER_GREATER_EQUAL: return comparison(GREATER_EQUAL, operands[0], operands[1]);
    case OP_NUMBER_EQUAL: return comparison(EQUAL, operands[0], operands[1]);
    case OP_NUMBER_NOT_EQUAL: return comparison(NOT_EQUAL, operands[0], operands[1]);
    case OP_BOOLEAN_NOT: return new_term(TERM_NOT, operands[0], NULL);
    case OP_XE_TRUTHY:
        if (!is_number(instruction, 0)) return fixed_term(NO_NUMBER);
        return comparison(NOT_EQUAL, operands[0], fixed_term(range_of_number(0)));
    case OP_XE_NUMBER:
        if (instruction->operands[0].type->kind == TYPE_BOOLEAN)
            return fixed_term(range_between(0, 1));
        return is_number(instruction, 0) ? operands[0] : fixed_term(ANY_NUMBER);
    case OP_XE_PRINT: return fixed_term(range_of_number(0));
    case OP_XE_LENGTH:
    case OP_TEXT_LENGTH: return length_term(operands[0], MAX_TEXT_BYTES);
    case OP_LIST_LENGTH: return length_term(operands[0], MAX_LIST_ITEMS);
    case OP_LIST_NEW:
    case OP_LIST_APPEND:
    case OP_LIST_CONCAT: return union_of(operands, instruction->operand_count);
    case OP_XE_INDEX:
    case OP_LIST_INDEX: return new_term(TERM_ITEM, operands[0], operands[1]);
    default: return fixed_term(may_hold_numbers(instruction->type) ? ANY_NUMBER : NO_NUMBER);
    }
}

static Term *call_term(const Instruction *call, Term **arguments) {
    for (int i = 0; i < call->operand_count; i++)
        feed(arguments[i], variable_term(call->callee, call->callee->locals.items[i]));
    return new_term(TERM_UNION, return_term(call->callee), NULL);
}

static Term *result_term(const Instruction *instruction, Term **operands) {
    switch (instruction->kind) {
    case FLOW_OPERATION: return operation_term(instruction, operands);
    case FLOW_CALL: return call_term(instruction, operands);
    case FLOW_TIMES: return new_term(TERM_TIMES, operands[0], NULL);
    case FLOW_COPY:
    case FLOW_BOX:
    case FLOW_ITEMS: return operands[0];
    default: return instruction->result ? fixed_term(ANY_NUMBER) : NULL;
    }
}

static void visit_instruction(const Instruction *instruction) {
    InstructionTerms *terms = NEW(InstructionTerms);
    address_map_set(&terms_by_instruction, instruction, terms);
    terms->operands = NEW_ARRAY(Term *, instruction->operand_count);
    for (int i = 0; i < instruction->operand_count; i++)
        terms->operands[i] = read_operand(instruction->operands[i]);
    terms->result = result_term(instruction, terms->operands);
    if (instruction->kind == FLOW_RETURN && instruction->operand_count > 0)
        feed(terms->operands[0], return_term(graph));
    if (!instruction->result) return;
    feed(terms->result, variable_term(graph, instruction->result));
    bind(instruction->result, terms->result);
}

// ---- What a branch tells about the variables in its condition

static Term *refinement(TermKind kind, Term *term, Term *other) {
    Term *refined = new_term(kind, term, other);
    refined->origin = term->origin;
    return refined;
}

static Term *narrowed(Term *term, Relation relation, bool outcome, Term *other) {
    Term *refined = refinement(TERM_NARROWED, term, other);
    refined->relation = relation;
    refined->outcome = outcome;
    return refined;
}

static bool is_square_of(const Term *term, const Term *root) {
    return term->kind == TERM_MULTIPLY && is_same_value(term->operands[0], root) &&
           is_same_value(term->operands[1], root);
}

static void learn(Term *term, Relation relation, bool outcome, Term *other) {
    const Term *origin = term->origin;
    for (int i = 0; i < state.count; i++) {
        Term **bound = &state.bindings[i].term;
        if ((*bound)->origin == origin)
            *bound = narrowed(*bound, relation, outcome, other);
        else if (origin->kind == TERM_REMAINDER && is_same_value(*bound, origin->operands[0]))
            *bound = refinement(TERM_DIVIDED, *bound, narrowed(term, relation, outcome, other));
        else if (is_square_of(origin, *bound))
            *bound = refinement(TERM_SQUARED, *bound, narrowed(term, relation, outcome, other));
    }
}

static void assume(const Term *condition, bool outcome) {
    static const Relation MIRRORED[] = {
        [LESS] = GREATER, [LESS_EQUAL] = GREATER_EQUAL, [EQUAL] = EQUAL,
        [GREATER] = LESS, [GREATER_EQUAL] = LESS_EQUAL, [NOT_EQUAL] = NOT_EQUAL,
    };
    for (; condition->kind == TERM_NOT; condition = condition->operands[0])
        outcome = !outcome;
    if (condition->kind != TERM_COMPARE) return;
    Term *left = condition->operands[0], *right = condition->operands[1];
    learn(left, condition->relation, outcome, right);
    learn(right, MIRRORED[condition->relation], outcome, left);
}

// ---- The state at the top of a block

static void follow_edge(const Block *from, const Block *to) {
    const Instruction *last = from->last;
    state = states_at_end[from->index];
    if (last->kind == FLOW_BRANCH && last->targets[0] != last->targets[1])
        assume(instruction_terms(last)->operands[0], to == last->targets[0]);
}

static Term *either(Term *one, Term *other) {
    if (one == other) return one;
    Term *term = new_term(TERM_UNION, one, other);
    if (one->origin == other->origin) term->origin = one->origin;
    return term;
}

// Keeps the variables that both states know.
static void merge_state(const State *other) {
    int kept = 0;
    for (int i = 0; i < state.count; i++) {
        Binding binding = state.bindings[i];
        int found = find_binding(other, binding.variable);
        if (found < 0) continue;
        binding.term = either(binding.term, other->bindings[found].term);
        state.bindings[kept++] = binding;
    }
    state.count = kept;
}

static void forget_assigned_in(const Block *block) {
    for (const Instruction *step = block->first; step; step = step->next) {
        int found = find_binding(&state, step->result);
        if (found >= 0) state.bindings[found] = state.bindings[--state.count];
    }
}

static const Block **visited_for; // by the block's index: the header whose loop was searched last
static VECTOR(const Block *) unvisited;

// The blocks of a loop are those that lead to its back edge without passing its header. If an
// earlier block is among them, the loop has a second entrance, and nothing is certain.
static void forget_assigned_in_loop(const Block *header, const Block *end) {
    unvisited.count = 0;
    PUSH(unvisited, end);
    while (unvisited.count > 0 && state.count > 0) {
        const Block *block = unvisited.items[--unvisited.count];
        if (block->rank == UNREACHABLE || visited_for[block->index] == header) continue;
        visited_for[block->index] = header;
        if (block->rank < header->rank) state.count = 0;
        forget_assigned_in(block);
        for (int i = 0; block != header && i < block->predecessors.count; i++)
            PUSH(unvisited, block->predecessors.items[i].block);
    }
}

static void enter_block(const Block *block) {
    bool is_first_edge = true;
    state.count = 0;
    for (int i = 0; i < block->predecessors.count; i++) {
        const Block *from = block->predecessors.items[i].block;
        if (from->rank == UNREACHABLE || from->rank >= block->rank) continue;
        State earlier = state;
        follow_edge(from, block);
        if (!is_first_edge) merge_state(&earlier);
        is_first_edge = false;
    }
    for (int i = 0; i < block->predecessors.count; i++) {
        const Block *from = block->predecessors.items[i].block;
        if (from->rank >= block->rank) forget_assigned_in_loop(block, from);
    }
}

static void visit_graph(Graph *visited) {
    graph = visited;
    find_edges(visited);
    usage = find_usage(graph);
    block_terms = NEW_ARRAY(Term *, graph->locals.count);
    states_at_end = NEW_ARRAY(State, graph->blocks.count);
    visited_for = NEW_ARRAY(const Block *, graph->blocks.count);
    for (int i = 0; i < graph->order.count; i++) {
        const Block *block = graph->order.items[i];
        enter_block(block);
        for (const Instruction *step = block->first; step; step = step->next)
            visit_instruction(step);
        states_at_end[block->index] = state;
    }
}

Terms make_terms(void) {
    all_terms = (Terms){0};
    terms_by_instruction = (AddressMap){0};
    variable_terms = NEW_ARRAY(Term **, flow.graphs.count);
    return_terms = NEW_ARRAY(Term *, flow.graphs.count);
    for (int i = 0; i < flow.graphs.count; i++) {
        int count = flow.graphs.items[i]->locals.count;
        return_terms[i] = new_term(TERM_VARIABLE, NULL, NULL);
        variable_terms[i] = NEW_ARRAY(Term *, count);
        for (int local = 0; local < count; local++)
            variable_terms[i][local] = new_term(TERM_VARIABLE, NULL, NULL);
    }
    for (int i = 0; i < flow.graphs.count; i++)
        visit_graph(flow.graphs.items[i]);
    return all_terms;
}

Term *variable_term(const Graph *owner, const Local *variable) {
    return variable_terms[owner->index][variable->index];
}

Term *return_term(const Graph *owner) {
    return return_terms[owner->index];
}

const InstructionTerms *instruction_terms(const Instruction *instruction) {
    return address_map_get(&terms_by_instruction, instruction);
}
