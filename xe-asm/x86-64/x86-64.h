// x86-64, with the System V calling convention, which Linux and macOS share.
#ifndef XE_ASM_X86_64_X86_64_H
#define XE_ASM_X86_64_X86_64_H

#include "xe-asm/target.h"

enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15 };

#define XMM(number) (FIRST_FLOAT + (number))

// ---- select.c

const char *x86_register(int number);
const char *x86_low_half(int number); // its low 32 bits

static inline bool fits_32_bits(int64_t value) {
    return value >= INT32_MIN && value <= INT32_MAX;
}

// ---- emit.c

void x86_write_start(void);
void x86_write_prologue(void);
void x86_write_instruction(const Lir *lir);
void x86_write_jump(const char *label);
void x86_write_branch(const Lir *branch, Condition condition, const char *label);

#endif
