// The analyses of xe-opt. Liveness, which the back ends use too, is in lib/flow/liveness.h. Each
// needs a graph whose edges are up to date, and gives its facts by the index of the block.
#ifndef XE_OPT_ANALYSES_ANALYSES_H
#define XE_OPT_ANALYSES_ANALYSES_H

#include "lib/flow/dataflow.h"

// ---- live.c

BlockFacts *find_live_among(const Graph *graph, bool (*is_wanted)(const Local *variable));
Set live_among_before(const BlockFacts *liveness, const Block *block,
                      const Instruction *instruction, Set live_after);

// ---- reaching.c

typedef struct {
    const Local *variable;
    const Block *block; // NULL for the value that a parameter starts with
    int position;       // of the instruction in its block, from 1
} Definition;

typedef struct {
    VECTOR(Definition) definitions;
    BlockFacts *facts; // sets of indexes into `definitions`
} Reaching;

Reaching find_reaching_definitions(const Graph *graph);

// ---- available.c

enum { NOT_TRACKED = -1 };

typedef struct {
    VECTOR(const Instruction *) expressions; // the first instruction that computes each
    BlockFacts *facts;                       // sets of indexes into `expressions`
} Available;

// Tracks the expressions that are computed at least `fewest` times, by instructions that
// `is_wanted`. Sets each instruction's index to that of its expression, or to NOT_TRACKED.
Available find_available_expressions(const Graph *graph, bool (*is_wanted)(const Instruction *),
                                     int fewest);
Set available_after(const Instruction *instruction, Set available);

// ---- known.c

// These sets are maps from variables to constants. A block that no run can reach stays unsolved.
BlockFacts *find_known_constants(const Graph *graph);
Set known_after(const Instruction *instruction, Set known);

// The constant that the operand is known to be, or else the operand itself.
Operand known_value(Operand operand, Set known);

// ---- dominators.c

// Each block's `in` holds the indexes of its dominators, itself among them.
BlockFacts *find_dominators(const Graph *graph);

// ---- loops.c

typedef struct Loop {
    Block *header;
    VECTOR(Block *) latches; // the blocks that lead back to the header
    struct Loop *parent;     // the next loop out, or NULL
    int first, size;         // its blocks, with those of inner loops, in the `order` of Loops
} Loop;

typedef struct {
    VECTOR(Loop *) all;     // an outer loop comes before its inner ones
    Loop **innermost;       // by block index; NULL outside every loop
    Block **order;          // like reverse postorder, but each loop's blocks stand together
    int *positions;         // in `order`, by block index
    BlockFacts *dominators; // NULL if the graph has no cycle
} Loops;

Loops find_loops(const Graph *graph);
bool is_in_loop(const Loops *loops, const Loop *loop, const Block *block);

#endif
