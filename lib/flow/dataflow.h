// One solver for every dataflow problem. Such a problem asks for a set of facts at each point of a
// graph: the variables that are live there, say, or the expressions that are available. Four things
// describe it, and liveness.c is a small example.
#ifndef LIB_FLOW_DATAFLOW_H
#define LIB_FLOW_DATAFLOW_H

#include "lib/flow/flow.h"

typedef struct {
    // Whether facts travel with the program or against it.
    Direction direction;

    // The facts where the travel starts: at the entry, or after a return.
    Set boundary;

    // The facts where two paths meet.
    Set (*merge)(Set one, Set other);

    // The facts on the far side of an instruction, given those on the near side.
    Set (*transfer)(const Instruction *instruction, Set facts);
} Problem;

typedef struct {
    Set in, out;    // at the top of the block and at its end, whatever the direction
    Set on_error;   // in a forward problem, the facts that the block's error edge carries
    bool is_solved; // false for a block that cannot be reached
} BlockFacts;

// Returns the facts of each block, by its index. The graph's edges must be up to date.
BlockFacts *solve(const Graph *graph, const Problem *problem);

#endif
