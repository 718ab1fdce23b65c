// The low-level intermediate representation, LIR: three-address code for a processor that does not
// exist. It has only what x86-64 and ARM64 both have, but as many registers as it likes. Types,
// tags and reference counts have all been spelled out as loads, stores and branches.
//
//     %1 number = list.length items.0           v3 = load items.0 +8
//     %2 boolean = number.less i.0 %1           branch less i.0 v3 -> body.0 done.0
//     branch %2 body.0 done.0
//
// A load reads memory, here 8 bytes above the address in items.0, and a store writes it. v3 is a
// "virtual" register, which register allocation will replace by a real, "physical" one.
//
// main.c lists the phases that make this code, change it and write it.
#ifndef XE_ASM_LIR_H
#define XE_ASM_LIR_H

#include "lib/flow/flow.h"

typedef enum {
#define OPCODE(id, name, traits) LIR_##id,
#include "xe-asm/opcodes.def"
#undef OPCODE
    OPCODE_COUNT
} Opcode;

// Traits.
enum {
    SYMMETRIC = 1, // a and b may change places
    GIVES_FLOAT = 2,
};

typedef enum {
#define CONDITION(id, ...) IF_##id,
#include "xe-asm/conditions.def"
#undef CONDITION
} Condition;

typedef enum {
    ABSENT,
    VIRTUAL,   // virtual register `number`; none is left after register allocation
    PHYSICAL,  // the processor's register `number`
    IMMEDIATE, // the constant `value`; for a double, its bits
    IN_MEMORY, // `value` bytes above the address in the physical register `number`
} LocationKind;

// Where an operand is, or where a result goes.
typedef struct {
    unsigned char kind;
    bool is_float;
    int number;
    int64_t value;
} Location;

#define NOTHING ((Location){ABSENT, false, 0, 0})

enum { WORD = 8, MOST_OPERANDS = 3 };

typedef struct LirBlock LirBlock;

typedef struct {
    Opcode opcode;
    int operand_count; // only a call has more than MOST_OPERANDS
    Location result, *operands;
    const char *symbol;
    union {
        struct {
            int size, offset; // in bytes; see opcodes.def
        };
        struct {
            Condition condition;
            LirBlock *targets[2]; // a branch goes to the first if its condition holds
        };
        const char *site;          // of a call of one of the program's functions
        const Instruction *origin; // of a comment
    };
} Lir;

struct LirBlock {
    const char *name;
    VECTOR(Lir *) code;
    double frequency; // a guess at how often it runs in one call
    bool is_cold;     // a slow path, which is written after the rest of its function
    Place place;      // in the source, if it is cold
    bool is_placed;   // in its function's list

    int first_position; // see allocate/allocate.h
    Set live_in;
    const char *label; // NULL if nothing jumps here
};

typedef struct {
    bool is_float;
    const Local *variable; // NULL if it only holds a step of a computation, as v3 does above
    Location home;         // what the allocator has chosen; ABSENT if it is never used
} VirtualRegister;

typedef struct {
    const Graph *graph; // NULL for the way into an entry
    const char *symbol;
    const char *title; // for a comment
    Place place;
    VECTOR(Location) parameters;
    VECTOR(VirtualRegister) registers;
    VECTOR(LirBlock *) blocks; // the first is the entry
    int frame_size;            // in bytes; see frame.c
} LirFunction;

// The phases work on one function at a time.
extern LirFunction *function;

// ---- Locations

Location new_register(bool is_float);
Location physical(int number);
Location immediate(int64_t value);
Location float_immediate(double number);
Location on_stack(int offset, bool is_float); // so many bytes above the stack pointer
int new_slot(void);                           // adds a word to the frame, and returns its offset
bool is_same_location(Location one, Location other);

// ---- Adding code to the end of the current block

extern LirBlock *current_block; // NULL after a terminator
extern Place current_place;

Lir *add_lir(Opcode opcode, Location result, Location a, Location b);
void add_move(Location to, Location from);
Location compute(Opcode opcode, Location a, Location b); // into a new register
Location load_from(Location base, int offset, int size, bool is_float);
Location load_item(Location base, Location index, int size, bool is_float);
Location load_symbol(const char *symbol, int offset, bool is_float);
Location address_of(const char *symbol);
void store_to(Location base, int offset, int size, Location value);
void store_item(Location base, Location index, Location value);
void store_symbol(const char *symbol, int offset, Location value);
Lir *add_call(Location result, const char *symbol, const Location *arguments, int count);

// ---- Blocks

LirBlock *new_lir_block(const char *name); // cold if the current block is
LirBlock *new_cold_block(const char *name);
void place_block(LirBlock *block);

// Makes the block the current one. If the one before has not ended, it jumps here.
void continue_in(LirBlock *block);

void jump_to(LirBlock *target);
void branch_to(Condition condition, Location a, Location b, LirBlock *if_so, LirBlock *if_not);
void leave_if(Condition condition, Location a, Location b, LirBlock *target); // or else goes on
void end_block(Opcode opcode, Location operand);                              // RETURN or TRAP

// ---- Questions

const char *opcode_name(Opcode opcode);
bool commutes(Opcode opcode);
const char *condition_name(Condition condition);
Condition opposite_of(Condition condition);
int count_targets(const Lir *lir);

static inline Lir *last_of(const LirBlock *block) {
    return block->code.items[block->code.count - 1];
}

#endif
