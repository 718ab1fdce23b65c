// From flow graphs to bytecode. Most flow instructions become one instruction of the VM, and each
// variable becomes a register:
//
//     %1 number = number.multiply n.0 2        multiply_k    r1 r0 2
//     xe.print %1                              runtime_many  r1 xe.print r1
//
// The plain road, which could run every program by itself:
//
//     compile.c     functions, blocks and instructions; start here
//     registers.c   which register holds each variable
//     emit.c        adding instructions, labels and constants
//
// The optimisations, each of which a first reader can skip:
//
//     patterns.c    which operations have an instruction of their own
//     select.c      emitting those, with constants inside them and tests joined to their branches
//     arguments.c   computing an argument straight into the register where the call needs it
//     jumps.c       fewer jumps
#ifndef XE_RUN_COMPILE_COMPILER_H
#define XE_RUN_COMPILE_COMPILER_H

#include "lib/flow/usage.h"
#include "xe-run/bytecode.h"

typedef struct {
    bool counts_steps;
    CodeObject *function;
    const Usage *usage; // by the index of a local
    const Block *block;
    const Block *next_block; // whose code will follow; NULL after the last
    const Instruction *instruction;
} Compiler;

extern Compiler compiler;

// ---- compile.c

void compile_block(const Block *block);

// The register of an operand of the current instruction. A constant is loaded into a scratch
// register, and an operand that needs a retain gets it.
int compile_operand(Operand operand);

// Puts all the operands in consecutive registers, and returns the first.
int compile_arguments(void);

// Emits a test, and perhaps a jump, so that the block `if_true` or `if_false` runs next.
void compile_two_way(VmInstruction test, const Type *constant_type, const Block *if_true,
                     const Block *if_false);

// Follows a fetch, unless the variable that it assigns is borrowed.
void retain_if_owned(int result);

// ---- registers.c

void assign_registers(void); // at the start of a function
void clear_stack(void);      // at the start of a block
int register_of(const Local *variable);
int push_registers(int count); // returns the first
void hold_register(int number);
void drop_register(int number);
bool is_top_of_stack(int end); // whether no register from `end` on is in use
bool is_on_stack(const Local *variable);
int scratch_registers(int count); // for the current instruction only

// Frees the registers of the operands that die in the current instruction. Returns the register for
// its result, which may be one of those.
int finish_operands(void);

// ---- emit.c

// The result is valid until the next instruction is emitted.
VmInstruction *add_code(Opcode opcode, int a, int b, int c);
void set_constant(VmInstruction *instruction, Value value, const Type *type);
Value constant_list(const Instruction *instruction);

// A jump names a label until its function is finished. The label of a block is the block's index.
void start_labels(void);
int new_jump_label(void);
void define_label(int label); // at the next instruction
void patch_jumps(void);

// ---- patterns.c

enum { NO_CONSTANT = -1 };

typedef struct {
    Opcode opcode;
    int constant_index; // of the operand that is in `k`, or NO_CONSTANT
    Value k;
    uint64_t limit;
    bool checks_numbers; // the operands are `any`, and the instruction is one for numbers
    bool swaps_operands;
} Selection;

// Each returns false if the operation has no instruction of that kind.
bool match_computation(const Instruction *instruction, Selection *selection);
bool match_test(const Instruction *instruction, Selection *selection); // one that jumps if true

// ---- select.c

// Compiles the current operation, or returns false to leave it to the runtime. It may compile some
// of the following instructions too, and then moves compiler.instruction on to the last of them.
bool select_instructions(void);

// ---- arguments.c

bool takes_consecutive_registers(const Instruction *instruction);
void start_argument_plan(void);            // at the start of a function
void plan_arguments(const Block *block);   // at the start of a block
int planned_register(const Local *result); // or -1
int planned_arguments(void);               // the first register, or -1
void finish_planned_arguments(void);

// ---- jumps.c

void thread_jumps(Graph *graph);
bool is_loop_test(const Block *target); // worth compiling again, in place of a jump back to it

#endif
