// Dominators. A block dominates another if every path from the entry to the other passes through
// it. So a block's dominators are itself, and those that all of its predecessors have:
//
//     start:  branch c then else      {start}
//     then:   jump end                {start, then}
//     else:   jump end                {start, else}
//     end:    return                  {start, end}
#include "xe-opt/analyses/analyses.h"

static Set add_itself(const Block *block, Set dominators) {
    return set_with(dominators, block->index);
}

static Set unchanged(const Instruction *instruction, Set dominators) {
    (void)instruction;
    return dominators;
}

BlockFacts *find_dominators(const Graph *graph) {
    return solve_refined(graph, &(Problem){FORWARD, EMPTY_SET, set_intersection, unchanged},
                         (Refinements){.enter = add_itself});
}
