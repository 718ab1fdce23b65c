// What an instruction may do besides giving a value. An optimiser may change nothing that a user
// can see, so every pass asks here before it removes, shares or moves an instruction. The answers
// come from the traits in lib/core/operations.def.
#ifndef XE_OPT_EFFECTS_H
#define XE_OPT_EFFECTS_H

#include "lib/flow/flow.h"

// Whether it prints, reads, calls, jumps, or changes a global or an object.
bool has_effect(const Instruction *instruction);

// Like can_fail, but it looks at the operands: `x / 2` can fail by its row, and yet never does.
bool may_fail(const Instruction *instruction); // in failure.c

// Whether it assigns a value that depends only on its operands and on the memory that it reads.
bool is_expression(const Instruction *instruction);

// ---- Memory: the globals, and XEL's objects. Any array or struct may be an alias of any other, so
// the passes treat all objects as one.

bool reads_objects(const Instruction *instruction);
bool may_change_objects(const Instruction *instruction);

void find_globals_that_calls_set(void);
bool may_calls_set(const Global *global);

// ---- Growing in place

// Finds the variables whose values may be appended to, there or after being passed on.
const bool *find_growing_variables(const Graph *graph); // by the variable's index

// Whether it is an expression whose value may be kept for later. A text or a list grows in place
// only while it has one holder, so keeping it could turn an append into a copy.
bool may_keep_value(const Instruction *instruction, const bool *growing);

// ---- Keys

// A text that is equal for two expressions if they do the same to operands with the same numbers.
// `version` tells states of memory apart. The text is valid until the next call.
const char *expression_key(const Instruction *expression, int (*number_of)(const Local *),
                           int version);

#endif
