// Which variables hold a known constant. Where paths meet, a variable stays known only if they
// agree on it. A branch on a known condition sends facts down one edge only, which makes this
// conditional constant propagation:
//
//     start:  x = copy 1; jump test            {x = 1}
//     test:   %1 = equal x 1                   {x = 1, %1 = true}
//             branch %1 body other
//     other:  x = copy 2; jump body            never reached, so x is 1 in the body too
//     body:   xe.print x; jump test
//
// Textbooks give each variable a third state, "not assigned yet". The reader has checked that no
// such variable is ever read, so here it is simply unknown.
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/fold.h"

// ---- The map: its word for a variable is the number of a constant, or UNKNOWN

enum { UNKNOWN = 0 };

static VECTOR(Operand) constants; // by their numbers less 1

static uint64_t number_of(Operand constant) {
    static Table numbers[TYPE_STRUCT + 1]; // by the kind of type, and then by the spelling
    Table *table = &numbers[constant.type->kind];
    int *number = table_get(table, constant.constant);
    if (!number) {
        PUSH(constants, constant);
        number = NEW(int);
        *number = constants.count;
        table_set(table, constant.constant, number);
    }
    return (uint64_t)*number;
}

Operand known_value(Operand operand, Set known) {
    if (!operand.variable) return operand;
    uint64_t number = set_word(known, operand.variable->index);
    return number == UNKNOWN ? operand : constants.items[number - 1];
}

// ---- The dataflow problem

static uint64_t if_equal(uint64_t one, uint64_t other) {
    return one == other ? one : UNKNOWN;
}

static Set merge(Set one, Set other) {
    static const SetOperation AGREEMENT = {if_equal, .keeps_shared = true};
    return set_combine(&AGREEMENT, one, other);
}

static uint64_t evaluate(const Instruction *instruction, Set known) {
    static VECTOR(Operand) operands;
    operands.count = 0;
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand operand = known_value(instruction->operands[i], known);
        if (!is_short_constant(operand)) return UNKNOWN;
        PUSH(operands, operand);
    }
    Operand result;
    return fold(instruction, operands.items, &result) ? number_of(result) : UNKNOWN;
}

Set known_after(const Instruction *instruction, Set known) {
    if (!instruction->result) return known;
    uint64_t number = evaluate(instruction, known);
    if (number == set_word(known, instruction->result->index)) return known;
    return set_with_word(known, instruction->result->index, number);
}

static bool can_go(const Block *block, int target, Set known) {
    if (block->last->kind != FLOW_BRANCH) return true;
    Operand condition = known_value(block->last->operands[0], known);
    return condition.variable || same_text(condition.constant, target == 0 ? "true" : "false");
}

// A loop of `a = b; b = c; c = d; ...` loses just one constant on each trip round it, which would
// take quadratic time. So the analysis gives up on a block that it has visited very often.
enum { MOST_VISITS = 64 };

static int *visit_counts; // by block index

static Set enter(const Block *block, Set known) {
    return ++visit_counts[block->index] > MOST_VISITS ? EMPTY_SET : known;
}

// What follows a loop is often not reached until the loop's counter has turned out to be unknown.
// Plain sweeps would therefore get past only one loop each.
BlockFacts *find_known_constants(const Graph *graph) {
    visit_counts = NEW_ARRAY(int, graph->blocks.count);
    return solve_refined(graph, &(Problem){FORWARD, EMPTY_SET, merge, known_after},
                         (Refinements){enter, can_go, find_loops(graph).order});
}
