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
#include "lib/flow/usage.h"
#include "xe-opt/effects.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

// ---- The live variables
//
// Most variables live within one block, and so are in no block's facts. A flag does for each of
// those, which is far quicker than a large set. It is false again at the top of its block.

static const Usage *usage;
static bool *flags; // by the variable's index

static bool is_live(Set live, const Local *variable) {
    if (usage[variable->index].only_block) return flags[variable->index];
    return set_has(live, variable->index);
}

static Set with_liveness(Set live, const Local *variable, bool is_now_live) {
    if (!usage[variable->index].only_block)
        return is_now_live ? set_with(live, variable->index) : set_without(live, variable->index);
    flags[variable->index] = is_now_live;
    return live;
}

// ---- The pass

static bool is_dead(const Instruction *instruction, Set live_after) {
    if (instruction->result && is_live(live_after, instruction->result)) return false;
    return !has_effect(instruction) && !may_fail(instruction);
}

static Set transfer(const Instruction *instruction, Set live) {
    if (is_dead(instruction, live)) return live;
    if (instruction->result) live = with_liveness(live, instruction->result, false);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable) live = with_liveness(live, variable, true);
    }
    return live;
}

static void clean_block(Block *block, const BlockFacts *liveness) {
    Set live = liveness[block->index].out;
    for (Instruction *each = block->last; each; each = each->previous) {
        if (!is_dead(each, live)) {
            live = set_union(transfer(each, live), live_on_error(liveness, block, each));
            continue;
        }
        tell(each->place, "removed %s: nothing needs its value", quoted(each));
        remove_instruction(block, each);
    }
}

void eliminate_dead_code(Graph *graph) {
    usage = find_usage(graph);
    flags = NEW_ARRAY(bool, graph->locals.count);
    BlockFacts *liveness = solve(graph, &(Problem){BACKWARD, EMPTY_SET, set_union, transfer});
    for (int i = 0; i < graph->blocks.count; i++)
        clean_block(graph->blocks.items[i], liveness);

    // A handler that has lost its last error edge may read a variable that is now never assigned.
    if (has_told_anything()) drop_unreachable_blocks(graph);
}
