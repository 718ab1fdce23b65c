// Liveness, as in lib/flow/liveness.c, of just some variables. A pass often asks about a few, and
// leaving the many temporaries out of the sets saves most of the time.
#include "lib/flow/liveness.h"
#include "xe-opt/analyses/analyses.h"

static bool (*is_tracked)(const Local *variable);

static Set transfer(const Instruction *instruction, Set live) {
    if (instruction->result) live = set_without(live, instruction->result->index);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable && is_tracked(variable)) live = set_with(live, variable->index);
    }
    return live;
}

BlockFacts *find_live_among(const Graph *graph, bool (*is_wanted)(const Local *variable)) {
    is_tracked = is_wanted;
    return solve(graph, &(Problem){BACKWARD, EMPTY_SET, set_union, transfer});
}

Set live_among_before(const BlockFacts *liveness, const Block *block,
                      const Instruction *instruction, Set live_after) {
    Set live = transfer(instruction, live_after);
    return set_union(live, live_on_error(liveness, block, instruction));
}
