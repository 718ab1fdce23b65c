// How a back end gets its program.
#ifndef LIB_CORE_LOAD_H
#define LIB_CORE_LOAD_H

#include "lib/core/tree.h"

typedef struct {
    const char *environment, *no_std; // for xe-check, if it has to be run; NULL if not given
    bool keeps_copies;                // for a trace, which tells of each copy of a constant
} CheckerOptions;

// Reads a checked tree, or an AST that it passes through xe-check, into `program`. Then it cuts
// out the code that cannot be reached.
void load_checked_program(const char *path, CheckerOptions options);
void load_checked_stream(Reader stream, CheckerOptions options); // one that is open already

// After this, only the last child of a block, a branch, the right side of `and` or `or`, a later
// condition of an `if`, or the body or step of a loop or try can be a node that never finishes.
void prune_unreachable(Function *function);

// Removes each `xel.copy` of a constant whose result is never changed or stored.
void drop_constant_copies(void);

#endif
