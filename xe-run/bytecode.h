// The VM's code. A call of a function has a frame of numbered registers: its parameters, then its
// variables, then the values that it is in the middle of computing. An instruction names the
// registers that it reads and writes, so `x = a + b` is one instruction, where a stack machine
// would need four. instructions.def lists them all.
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
    bool has_target;
    Opcode opposite;
} OpcodeInfo;

extern const OpcodeInfo OPCODE_INFO[];

// The fields are wide, so there is no limit on registers, constants or jumps, and nothing to
// unpack.
typedef struct VmInstruction {
    union {
        Opcode opcode;
        const void *address; // of the code for that opcode, once the VM has started
    };
    int a, b;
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

// The code starts with a call that never runs, and a halt. A function that is called from outside
// the VM "returns" there.
enum { OUTSIDE_CALL = 0 };

typedef struct {
    VmInstruction *code;
    Origin *origins; // one for each instruction
    int count, capacity;
    CodeObject *functions; // by the index of the graph
} Bytecode;

extern Bytecode bytecode;

// From `flow`, whose memory must have been planned, to `bytecode`.
void compile_program(bool counts_steps);

// The value of a constant operand. It lasts to the end of the run.
Value constant_value(Operand constant);

// XE's lists never change, so one that is written with constants alone is a constant too.
bool is_constant_list(const Instruction *instruction);

// Most sums are of numbers, so ADD_ANY leaves the retain of its left side to the runtime.
bool is_retained_late(const Instruction *instruction);

void write_listing(void);

#endif
