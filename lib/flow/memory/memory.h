// What a back end has to know about memory. No stream holds any of it, so no edit of a stream can
// unbalance a count. The VM and xe-asm both call plan_memory, and then follow the graph to the
// letter.
//
// Texts, lists, arrays and structs are shared by counting their references. The plan rests on one
// rule: a variable of such a type owns one reference for exactly as long as it is live.
//
//     a = list.new 1          a owns the new list
//     b = copy a              a is still live, so b needs a reference of its own: a is retained
//     c = list.append b 2     b's last use, so its reference moves into the operation
//     xe.print a c            printing only looks, and both die here
//     release a
//     release c
//
// The plan is written into the graph:
//
// FLOW_BOX                Gives a raw integer a tag. After planning, an integer is raw in the same
//                         way in an operand and in the type that is expected of it.
// FLOW_RELEASE            Gives up the reference of its operand.
// FLOW_RELEASE_MANY       Gives up the references of the variables in its `owners`.
// operand->needs_retain   The instruction consumes this operand, but the reference cannot move
//                         there. So the back end retains the value first.
// variable->is_borrowed   The variable owns no reference: something else keeps its value alive. A
//                         caller does not pass a reference to such a parameter, and fetching an
//                         item or a field into such a variable does not retain it.
// instruction->owners     The variables that own a reference if this instruction fails.
// block->live_in          The variables that own a reference at the top of the block.
//
// When an instruction fails it has consumed nothing. The back end releases the operands that it has
// retained, and those of the `owners` that are not in the `live_in` of its handler. A call is
// different: once the callee has started, the arguments that it consumes are its own.
//
//     boxing.c      the boxes
//     ownership.c   the moves and releases; read this first
//     borrowing.c   an optimisation, which finds the borrowed variables; skip it at first
#ifndef LIB_FLOW_MEMORY_MEMORY_H
#define LIB_FLOW_MEMORY_MEMORY_H

#include "lib/flow/flow.h"

// Plans every graph of `flow`, and removes the blocks that cannot be reached. Afterwards the edges
// are up to date, and none leads to an entry block. Each finished graph is given to `use`, unless
// that is NULL. A long program is faster that way, since the graph is still in the cache.
void plan_memory(void (*use)(Graph *graph));

// Whether the instruction takes over a reference to its operand, and does not only look at it.
bool consumes_operand(const Instruction *instruction, int index);

// Whether the instruction reads a part of its first operand, which that operand keeps alive.
bool is_fetch(const Instruction *instruction);

static inline bool is_owner(const Local *variable) {
    return is_counted(variable->type) && !variable->is_borrowed;
}

// The steps of plan_memory.
void add_boxes(Graph *graph);
void find_borrowed_parameters(void);
void find_borrowed_locals(const Graph *graph);
void place_moves_and_releases(Graph *chosen);

#endif
