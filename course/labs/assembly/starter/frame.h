// What a back end needs whatever the processor: slots, labels and constants.
#ifndef FRAME_H
#define FRAME_H

#include "support/flow.h"

enum { REGISTER_ARGUMENTS = 8 }; // a call passes this many in registers, and the rest on the stack

// One function, with a slot of 8 bytes for each of its variables.
typedef struct {
    const Program *program;
    const Function *function;
    Variables variables;
    Words labels;       // of its blocks
    int argument_bytes; // below the slots: room for the stack arguments of its widest call
    int size;           // of the slots and that room, rounded up to a multiple of 16
} Frame;

extern Frame frame; // of the function that is being written
void start_frame(const Program *program, const Function *function);

int slot_index(const char *variable); // from 0
const char *type_of(const char *operand);
unsigned long long bits_of(const char *constant); // of a double, or 1 for true and 0 for false

// "add" for number.add, and for xe.add too, which does the same on numbers.
const char *short_name(const Instruction *instruction);

const char *block_label(const char *id);
const char *function_label(const char *id); // xe_main for NULL
const char *new_label(void);

// One line of assembly. The pattern is printf's, so write %% for each % in it.
#ifdef __GNUC__
__attribute__((format(printf, 1, 2)))
#endif
void emit(const char *pattern, ...);
void emit_label(const char *label);
_Noreturn void refuse(const Instruction *instruction);

// These are yours, in x86_64.c and arm64.c. Each writes the function of `frame`.
void write_x86_64_function(void);
void write_arm64_function(void);

#endif
