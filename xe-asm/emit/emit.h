// Emission: writing assembly text. A processor's own instructions are written in its folder.
//
//     functions.c   the order of the blocks, their labels, and the comments
//     data.c        the tables that the runtime reads
//     stack.c       how much stack the program can need
//     syntax.c      names, strings and sections, on Linux and on macOS
#ifndef XE_ASM_EMIT_EMIT_H
#define XE_ASM_EMIT_EMIT_H

#include "xe-asm/target.h"

// ---- functions.c

void write_heading(void);
void write_function(void);
void write_debugging_unit(void); // after the last function

// ---- data.c. Each of these gives the label of a datum, which is written at the end.

const char *site_label(const Graph *graph, const Block *block, const Instruction *instruction);
const char *constant_label(Operand constant);
const char *constant_list_label(const Instruction *new_list);
const char *global_label(const Global *global);
const char *string_label(const char *text);
const char *number_label(Location constant);

void note_call(const char *return_label, const char *site);
void write_data(void);

// ---- stack.c

// In bytes.
typedef struct {
    int fixed, for_each_call;
} StackNeed;

extern StackNeed stack_need;

void note_frame(void); // of the function that has just been written

// ---- syntax.c

const char *c_symbol(const char *name); // of a function or a variable of the runtime
const char *function_symbol(const Graph *graph);
const char *entry_symbol(const Graph *entry);
const char *own_symbol(const char *name);  // the same for the same name
const char *local_label(const char *name); // the same, but the linker never sees it
const char *fresh_label(const char *name); // a different one each time

const char *brief(const char *pattern, ...) PRINTF_LIKE(1); // like format, but for one instruction
const char *spell_constant(Location constant);
const char *explain_constant(Location operand); // a comment for the end of its line, or ""
void put_string_literal(Buffer *buffer, const char *text);
void put_comment(Buffer *buffer, const char *text); // to the end of the line, which it ends

// One indented line, such as an instruction. A tab stands between its name and its operands.
void write_line(const char *pattern, ...) PRINTF_LIKE(1);
void write_comment(const char *text);
void write_label(const char *label);
void start_symbol(const char *symbol); // of a function
void end_symbol(const char *symbol);

#endif
