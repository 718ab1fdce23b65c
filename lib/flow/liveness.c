// Liveness as a dataflow problem. It runs backwards, since it asks about the future:
//
//                      {a, b}
//     c = add a b      {a, c}     b has had its last use
//     d = add a c      {d}
//     return d         {}
#include "lib/flow/liveness.h"

// An instruction assigns after it reads, so `x = add x 1` leaves x live.
Set live_through(const Instruction *instruction, Set live) {
    if (instruction->result) live = set_without(live, instruction->result->index);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable) live = set_with(live, variable->index);
    }
    return live;
}

BlockFacts *find_live_variables(const Graph *graph) {
    return solve(graph, &(Problem){BACKWARD, EMPTY_SET, set_union, live_through});
}

Set live_on_error(const BlockFacts *liveness, const Block *block, const Instruction *instruction) {
    if (!block->handler || !can_fail(instruction)) return EMPTY_SET;
    return liveness[block->handler->index].in;
}

Set live_before(const BlockFacts *liveness, const Block *block, const Instruction *instruction,
                Set live_after) {
    Set live = live_through(instruction, live_after);
    return set_union(live, live_on_error(liveness, block, instruction));
}
