// Register allocation: giving each virtual register a home, in a register or on the stack.
//
//     ranges.c     where each one is live
//     allocate.c   which register it gets, or which slot of the frame
//     show.c       all that as a table, for --show registers
//
// The function's instructions are numbered in order. Instruction i reads its operands at position
// 2i and writes its result at position 2i + 1. So a result may take the register of an operand
// that is read for the last time.
#ifndef XE_ASM_ALLOCATE_ALLOCATE_H
#define XE_ASM_ALLOCATE_ALLOCATE_H

#include "xe-asm/target.h"

typedef struct {
    int first, last;
} Span;

// Where a virtual register holds a value that is still needed, and how much it would gain from a
// register. A live range may have holes, in which another can use the same register.
typedef struct {
    int number;         // of the virtual register
    VECTOR(Span) spans; // the last comes first
    int length;         // of all the spans
    double uses;        // how often it is read or written in one call of the function
    double calls;       // how many calls it has to outlive

    // A move is saved if it has the same home as one of these.
    VECTOR(Location) partners;
} LiveRange;

extern LiveRange *live_ranges; // by the number of the virtual register
extern int position_count;

void find_live_ranges(void);

// A call that raises an error does not come back, so no value has to outlive it.
static inline bool is_dead_end(const LirBlock *block) {
    return last_of(block)->opcode == LIR_TRAP;
}

// Sets each virtual register's home. It uses at most `limit` registers of each kind.
void allocate_registers(int limit);

RegisterSet registers_live_at(int position);
RegisterSet set_of(RegisterList list);

void show_registers(void);
const char *describe_home(Location home);

#endif
