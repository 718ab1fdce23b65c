// Bytecode: the instructions of the VM. A register is a numbered cell that holds one value. Each
// call of a function has a frame, a row of registers of its own: its parameters, then its
// variables, then the values that it is in the middle of computing.
//
// An instruction has an opcode, which says what to do, and names the registers that it reads and
// writes. So `x = a + b` is one instruction, such as `add r2 r0 r1`. instructions.def lists them.
#ifndef XE_RUN_BYTECODE_H
#define XE_RUN_BYTECODE_H

#include "lib/flow/flow.h"
#include "lib/runtime/value.h"

typedef enum {
#define INSTRUCTION(id, operands, has_target, opposite, action) DO_##id,
#include "xe-run/instructions.def"
#undef INSTRUCTION
} Opcode;

typedef struct {
    const char *name, *operands;
    bool has_target; // it can jump
    Opcode opposite; // of a test: the one that jumps just when this one does not
} OpcodeInfo;

extern const OpcodeInfo OPCODE_INFO[];

// Many VMs pack an instruction into a few bytes. Ours has whole fields, so there is nothing to
// unpack, and no limit on registers, constants or jumps.
typedef struct VmInstruction {
    union {
        Opcode opcode;
        const void *address; // of the code for that opcode, once the VM has started
    };
    int a, b; // the numbers of two registers; a result goes to a
    union {
        int c;                              // a third register, or the index to jump to
        const struct VmInstruction *target; // where that index leads, once the VM has started
        uint64_t limit;                     // worked out from the constant, to save the VM a step
    };
    Value k; // a constant
} VmInstruction;

// The bytecode of one function.
typedef struct {
    const Graph *graph;
    int start, end; // indexes in the code
    int register_count;
    int *registers;    // by the index of a local
    int *block_starts; // by the index of a block
} CodeObject;

// Where an instruction came from. Only errors, traces and the listing look at this.
typedef struct {
    const CodeObject *function;
    const Block *block;
    const Instruction *instruction;
    const Type *constant_type; // of `k`, if that is one of the program's constants
    const Site *site;          // made when it is first needed
} Origin;

// A function returns to the instruction after its call. The top level has no such call, since C
// code starts it. So the code begins with a call that never runs, and a halt to return to.
enum { OUTSIDE_CALL = 0 };

typedef struct {
    VmInstruction *code;
    Origin *origins; // one for each instruction
    int count, capacity;
    CodeObject *functions; // by the index of the graph
} Bytecode;

extern Bytecode bytecode;

// Fills `bytecode` from `flow`. It has plan_memory place the releases first.
void compile_program(bool counts_steps);

// The value of a constant operand. It lasts to the end of the run.
Value constant_value(Operand constant);

// XE's lists never change, so one that is written with constants alone is a constant too.
bool is_constant_list(const Instruction *instruction);

// Whether the instruction is a sum whose left operand is retained by the slow path of ADD_ANY, and
// not beforehand. Most sums are of numbers, which need no retain.
bool is_retained_late(const Instruction *instruction);

void write_listing(void);

#endif
