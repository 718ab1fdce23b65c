// Dead code elimination: an instruction goes if nothing needs its value and nobody could tell.
//
//     %1 = number.multiply a 2
//     x = number.add %1 1
//     y = number.divide 1 a       -->     y = number.divide 1 a      it may fail, so it stays
//     xe.print a                          xe.print a
//
// Plain liveness would find x dead, but %1 live until the second instruction has gone. So here an
// instruction that is dead does not make its operands live. That is called strong liveness. It
// finds a whole chain at once, and also a counter that only feeds itself.
#include "lib/flow/liveness.h"
#include "xe-opt/effects.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

static bool is_dead(const Instruction *instruction, Set live_after) {
    if (instruction->result && set_has(live_after, instruction->result->index)) return false;
    return !has_effect(instruction) && !may_fail(instruction);
}

static Set transfer(const Instruction *instruction, Set live) {
    return is_dead(instruction, live) ? live : live_through(instruction, live);
}

static void clean_block(Block *block, const BlockFacts *liveness) {
    Set live = liveness[block->index].out;
    for (Instruction *each = block->last; each; each = each->previous) {
        if (!is_dead(each, live)) {
            live = live_before(liveness, block, each, live);
            continue;
        }
        tell(each->place, "removed %s: nothing needs its value", quoted(each));
        remove_instruction(block, each);
    }
}

void eliminate_dead_code(Graph *graph) {
    BlockFacts *liveness = solve(graph, &(Problem){BACKWARD, EMPTY_SET, set_union, transfer});
    for (int i = 0; i < graph->blocks.count; i++)
        clean_block(graph->blocks.items[i], liveness);

    // A handler that has lost its last error edge may read a variable that is now never assigned.
    drop_unreachable_blocks(graph);
}
