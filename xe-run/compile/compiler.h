// The compiler from the core tree to bytecode, in these parts:
//
//     emit.c         instructions, jumps, registers, and which of those own a reference
//     statements.c   functions, blocks, loops and the ways out of them
//     expressions.c  getting a value into a register
//     operands.c     getting an operation's operands into registers
//     constants.c    the values of constants
//     select.c       which instruction does an operation
//     conditions.c   jumping on a boolean without ever making one
//     trace.c        the extra instructions of a traced run
//
// Registers are handed out like a stack: what a node takes, it gives back when it is done. The code
// calls a register a `slot`, since C has taken the word.
#ifndef XE_RUN_COMPILE_COMPILER_H
#define XE_RUN_COMPILE_COMPILER_H

#include "lib/core/ownership.h"
#include "xe-run/bytecode.h"

// How many registers are in use, and which of them own a reference.
typedef struct {
    int slot_count;
    const Owned *owned;
    int variable_count; // counted only for a trace
} Scope;

typedef struct {
    CompileOptions options;
    const Function *function;
    const Handler *handler; // the innermost
    Scope scope;
    int *variable_slots; // by variable index
} Compiler;

extern Compiler compiler;

static inline int slot_of(const Variable *variable) {
    return compiler.variable_slots[variable->index];
}

// Where a value should go, and as what type. A `slot` of NOWHERE_SLOT drops it.
typedef struct {
    int slot;
    const Type *type;
} Destination;

enum { NOWHERE_SLOT = -1 };
#define DROPPED ((Destination){NOWHERE_SLOT, BASIC(VOID)})

// ---- emit.c

// The result is valid until the next one is emitted.
Instruction *emit(const Node *node, Opcode opcode, int a, int b, int c);

// Jumps whose target is not known yet, chained through their own `c`. The empty chain is 0.
typedef int Jumps;
Instruction *emit_jump(const Node *node, Opcode opcode, int a, int b, Jumps *jumps);
void aim(Jumps jumps, int target);
void land(Jumps jumps); // at the next instruction

int new_slot(void);
const Owned *also_owning(const Owned *older, int slot);
void own(int slot, const Type *type);                  // if values of that type are counted
void release_to(const Node *node, const Owned *older); // what has been owned since
void leave_scope(const Node *node, Scope outer);       // releases, and gives the registers back

// ---- statements.c

void compile_control(const Node *node, Destination destination);

// ---- expressions.c

// The destination gets a reference of its own, which the caller must `own`, or pass on at once.
void compile(const Node *node, Destination destination);
int compile_to_new_slot(const Node *node, const Type *type); // and owns it

// A register that holds the node's value until the scope is left. It may be a variable's own.
int compile_to_look_at(const Node *node);

// Gets a value into a register as its own type. Only the last instruction writes there.
void compute(const Node *node, int slot, bool may_lend);

static inline bool needs_box(const Node *node, const Type *as) {
    return is_raw(node->type) && !is_raw(as);
}

// ---- constants.c

bool is_constant(const Node *node);
Value constant_value(const Node *node);

// ---- operands.c

typedef struct {
    int slots[3];
    Scope before;
    bool is_owned[3];
} Operands;

enum { NO_OPERAND = 3 };
#define SKIP(index) (1U << (index))

// Computes each operand but the `skipped` ones, such as the instruction's constant.
Operands compile_operands(const Node *node, unsigned skipped);

// For XE's operators on `any`, which then go on as if the operands were known to be numbers.
void check_numbers(const Node *node, Operands *operands);

// Calls and long operations find their operands in a row of registers.
typedef struct {
    Scope before;
    int first;
    const Owned *kept; // what is still owned once the instruction has taken its share
} Row;

Row compile_row(const Node *node);

// After the instruction: what it took over is its business, and the rest is released.
void finish_operands(const Node *node, const Operands *operands);
void finish_row(const Node *node, Row row);

// ---- select.c

typedef struct {
    Opcode opcode;
    int constant; // the operand that is in `k`, or NO_OPERAND
    Value k;
    uint64_t limit; // for an instruction with a constant
    bool checks_numbers, is_swapped, is_opposite;
} Choice;

// False if the operation has no instruction of its own. `is_in_place` is for `x = x + ...`.
bool select_computation(const Node *node, bool is_in_place, Choice *choice);

// For an operation that gives a boolean: the instruction that jumps if it is true.
bool has_test(const Node *node);
Choice select_test(const Node *node);

// ---- conditions.c

bool is_condition(const Node *node); // better done by jumps than by computing

// Jumps if the node gives `jumps_if`, and otherwise goes on.
void compile_jump(const Node *node, bool jumps_if, Jumps *jumps);

// ---- trace.c

void trace_statement(const Node *node);
void trace_loop_test(const Node *loop);
void trace_pass(const Node *loop);
void trace_assignment(const Node *node);
void trace_catch(const Node *node);
void trace_call(const Function *function);
void trace_return(const Node *node, int slot, const Type *type); // a constant has NOWHERE_SLOT

// Just before an operation's instruction, and after it.
void trace_operands(const Node *node, const Operands *operands, unsigned skipped);
void trace_row(const Node *node, int first);
void trace_result(const Node *node, int slot);

// Only these two must not be called in an untraced run.
void trace_outcome(const Node *node, bool outcome);
void trace_short_circuit(const Node *node);

#endif
