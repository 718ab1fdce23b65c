// The VM's code. A function works on a window of numbered registers: its parameters, then its
// variables and the values that it is in the middle of computing. An instruction names the
// registers that it reads and writes, so `x = a + b` is one instruction, where a stack machine
// would need four. instructions.def lists them all.
#ifndef XE_RUN_BYTECODE_H
#define XE_RUN_BYTECODE_H

#include "lib/core/site.h"
#include "lib/core/tree.h"
#include "lib/runtime/value.h"

typedef enum {
#define INSTRUCTION(id, operands, action) DO_##id,
#include "xe-run/instructions.def"
#undef INSTRUCTION
} Opcode;

// Wide, so that there is no limit on registers, constants or jumps, and nothing to unpack.
typedef struct Instruction {
    union {
        Opcode opcode;
        const void *address; // of the code for that opcode, once the VM has started
    };
    int a, b;
    union {
        int c;                            // a third register, or where to jump to
        const struct Instruction *target; // the same place, once the VM has started
        uint64_t limit;
    };
    Value k; // a constant
} Instruction;

// The registers that own a reference at some point in a function, newest first.
typedef struct Owned {
    int slot;
    int count; // of this one and the older ones
    const struct Owned *older;
} Owned;

static inline int count_owned(const Owned *owned) {
    return owned ? owned->count : 0;
}

// A `try`. Entering it costs nothing: only an error looks for it.
typedef struct {
    int start; // of the code that handles the error
    int message_slot;
    const Owned *owned; // outside the `try`
} Handler;

// What is known about an instruction but is not needed to run it.
typedef struct {
    const Node *node;
    const Function *function;
    const Owned *owned;
    const Handler *handler;
    const Site *site; // made when it is first needed
} Origin;

typedef struct {
    int start, end;
    int slot_count;
} Routine;

// The code starts with a call that never runs, and a halt. A function that is called from outside
// the VM "returns" there.
enum { OUTSIDE_CALL = 0 };

typedef struct {
    Instruction *code;
    Origin *origins; // one for each instruction
    int count, capacity;
    Routine *routines; // by function index
} Bytecode;

extern Bytecode bytecode;

typedef struct {
    bool counts_steps, traces;
} CompileOptions;

void compile_program(CompileOptions options); // from `program` to `bytecode`
void write_listing(void);

// The words in an instruction's `operands` column, such as "a b target".
const char *operands_of(Opcode opcode);

#endif
