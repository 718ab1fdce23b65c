// Lowering: from the checked tree to flow graphs. It is plain. Each operation becomes one
// instruction, which gives its value to a new temporary, and each `if` and loop becomes blocks and
// jumps:
//
//     print(a * b + 1)           %1 number = number.multiply a.0 b.0
//                                %2 number = number.add %1 1
//                                xe.print %2
//
//     values.c    variables, operations and calls; start here
//     control.c   conditions, branches, `try`, and whole functions
//     loops.c     while, repeat and for
//     marks.c     the marks of a traced run; skip it at first
#ifndef LIB_FLOW_LOWER_LOWER_H
#define LIB_FLOW_LOWER_LOWER_H

#include "lib/flow/flow.h"

// Only xe-run sets these, for --max-steps and --trace.
typedef struct {
    bool counts_steps, traces;
} LoweringOptions;

void lower_program(LoweringOptions options); // from `program` to `flow`

// ---- What the files of this folder share

// Where a `break` or a `continue` goes.
typedef struct {
    Block *done, *next_pass;
    Local *result; // takes the value that a break brings; may be NULL
} Exit;

typedef struct {
    LoweringOptions options;
    Graph *graph;
    Block *block;   // that instructions are added to; NULL in code that cannot be reached
    Block *handler; // of the innermost `try`

    // What each part of the tree has become, by its index.
    Local **locals;
    Global **globals;
    Graph **graphs;
    Exit *exits;

    int variables_in_scope; // counted only for a trace
} Lowering;

extern Lowering lowering;

// values.c

void emit(Instruction *instruction);
Instruction *instruction_for(const Node *node, InstructionKind kind, int operand_count);
void lower_operands(const Node *node, Instruction *instruction); // from the node's first children
Local *declare_local(const Variable *variable);

// Gives the node's value to `result`, as the last thing that the node does. NULL drops the value.
void lower_into(const Node *node, Local *result);

// A constant or a variable stands for itself. Anything else is computed into a new temporary.
Operand lower_value(const Node *node);

// control.c

void lower_control(const Node *node, Local *result);
void lower_condition(const Node *node, Place place, Block *if_true, Block *if_false);
void emit_branch(Place place, Operand condition, Block *if_true, Block *if_false);
void emit_jump(Place place, Block *target);
void emit_step(Place place);
void start_block(Block *block);
bool is_jumped_to(const Block *block);

// loops.c

void lower_loop(const Node *loop);

#endif
