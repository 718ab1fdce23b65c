// ARM64, with its standard calling convention. macOS differs from Linux only in its syntax here.
#ifndef XE_ASM_ARM64_ARM64_H
#define XE_ASM_ARM64_ARM64_H

#include "xe-asm/target.h"

// x0 to x30 are numbered 0 to 30.
enum {
    SPARE = 14, // for emit.c, within the code for one instruction of LIR
    FRAME_POINTER = 29,
    STACK_POINTER = 31,
};

#define D(number) (FIRST_FLOAT + (number))

// ---- select.c

const char *arm_register(int number);

static inline bool fits_12_bits(int64_t value) {
    return value >= 0 && value < 1 << 12;
}

// ---- emit.c

void arm_write_start(void);
void arm_write_prologue(void);
void arm_write_instruction(const Lir *lir);
void arm_write_jump(const char *label);
void arm_write_branch(const Lir *branch, Condition condition, const char *label);

#endif
