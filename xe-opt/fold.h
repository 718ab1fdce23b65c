// Constant folding: working out now what an instruction would give when the program runs.
#ifndef XE_OPT_FOLD_H
#define XE_OPT_FOLD_H

#include "lib/flow/flow.h"

void start_folding(void);

// A long text is not treated as a constant. Writing it out at each use would swell the program,
// and `s = s + s` thirty times over would fold to a gigabyte.
bool is_short_constant(Operand operand);

// `constants` has a short constant for each operand. Returns false if the instruction has an
// effect, may fail, or gives a value that is no short constant.
bool fold(const Instruction *instruction, Operand *constants, Operand *result);

#endif
