// Liveness. A variable is live at a point if some path from there reads it before assigning it.
// Each set holds the indexes of locals.
#ifndef LIB_FLOW_LIVENESS_H
#define LIB_FLOW_LIVENESS_H

#include "lib/flow/dataflow.h"

BlockFacts *find_live_variables(const Graph *graph);

// The transfer function: from the variables that are live after the instruction to those before it.
Set live_through(const Instruction *instruction, Set live);

// The variables that the handler needs if this instruction fails. Outside a `try` there are none.
Set live_on_error(const BlockFacts *liveness, const Block *block, const Instruction *instruction);

// For a walk up a block, which starts with the block's `out`.
Set live_before(const BlockFacts *liveness, const Block *block, const Instruction *instruction,
                Set live_after);

#endif
