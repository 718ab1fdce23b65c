// The passes. Each is given one function's graph, with its edges up to date and no block that
// cannot be reached. It reports each change through tell.h, which is how the loop in passes.c knows
// that there was one.
#ifndef XE_OPT_PASSES_H
#define XE_OPT_PASSES_H

#include "lib/flow/flow.h"

void propagate_constants(Graph *graph);
void simplify_jumps(Graph *graph);
void eliminate_common_subexpressions(Graph *graph);
void remove_copies(Graph *graph);
void eliminate_dead_code(Graph *graph);
void hoist_invariants(Graph *graph);

// ---- passes.c

typedef struct {
    const char *name;
    void (*run)(Graph *graph);
    const char *summary;
} Pass;

typedef VECTOR(const Pass *) Passes;

void put_pass_list(void);
Passes passes_named(const char *names); // with commas between them; an unknown one is wrong usage

void run_passes(Graph *graph, Passes passes);
void optimise(Graph *graph); // with all passes, until nothing changes

// For a pass that has changed a jump. It brings the edges up to date too.
void drop_unreachable_blocks(Graph *graph);

// Turns an instruction into a copy of `source` to the same variable.
void change_to_copy(Instruction *instruction, Operand source);
void change_to_jump(Instruction *branch, Block *target);

#endif
