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

// ---- What a few forward problems need beyond the four things. A first reader can skip it.

// Each member may be NULL.
typedef struct {
    // The facts at the top of a block, given the merge of those that arrive.
    Set (*enter)(const Block *block, Set facts);

    // Whether a run can go to the terminator's target with this number, given the facts at the end
    // of the block. A block to which no run can go stays unsolved.
    bool (*can_go)(const Block *block, int target, Set facts);

    // An order in which each loop's blocks stand together. The solver then goes round a loop until
    // its facts have settled, before it visits the blocks after the loop.
    Block **loop_order;
} Refinements;

BlockFacts *solve_refined(const Graph *graph, const Problem *problem, Refinements refinements);

#endif
