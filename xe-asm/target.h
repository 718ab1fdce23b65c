// The target: a processor and an operating system. This is all that the shared phases know of them.
#ifndef XE_ASM_TARGET_H
#define XE_ASM_TARGET_H

#include "xe-asm/lir.h"

// The general registers are numbered from 0, and those for doubles from FIRST_FLOAT.
enum { FIRST_FLOAT = 32, REGISTER_COUNT = 64 };

typedef uint64_t RegisterSet;
#define ONLY(number) ((RegisterSet)1 << (number))

typedef struct {
    const int *items;
    int count;
} RegisterList;

#define REGISTERS(...)                                                                             \
    { (const int[]){__VA_ARGS__}, COUNT_OF(((const int[]){__VA_ARGS__})) }

// One kind of register, and its part in the calling convention.
typedef struct {
    RegisterList caller_saved; // a call may overwrite these
    RegisterList callee_saved; // a function that uses these must put their old values back
    RegisterList arguments;
    int result;

    // Never allocated: an operand that has to be fetched waits here, the first in scratch[0].
    int scratch[MOST_OPERANDS];
} RegisterClass;

typedef struct {
    RegisterClass classes[2]; // by is_float
    int stack_pointer, frame_pointer;
    int calls_left; // the register that counts down to the limit on depth
    const char *(*register_name)(int number);

    // Whether an instruction of the processor can take this constant or memory operand as it is.
    bool (*accepts)(const Lir *lir, int index);

    const char *comment_mark; // on Linux
    void (*write_start)(void);
    void (*write_prologue)(void);
    void (*write_instruction)(const Lir *lir); // but no jump or branch
    void (*write_jump)(const char *label);
    void (*write_branch)(const Lir *branch, Condition condition, const char *label);
} Processor;

extern const Processor X86_64, ARM64;

extern const Processor *processor;
extern bool is_for_macos;

#endif
