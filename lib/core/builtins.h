// XE's built-in functions. A builtin is a name for an operation of the checked tree.
#ifndef LIB_CORE_BUILTINS_H
#define LIB_CORE_BUILTINS_H

#include "lib/core/operations.h"

typedef struct {
    const char *name;
    OperationId operation; // its signature gives the number of arguments, and the result's type
    bool is_pure;          // a call only computes a value: it neither reads nor writes
    bool is_reserved;  // no program may define a function of this name; false for any new builtin
    const char *usage; // for advice: what follows the name in a correct call
} Builtin;

extern const Builtin BUILTINS[]; // the last row has no name

const Builtin *builtin_named(const char *name); // NULL if there is none
const char *builtin_name_of(OperationId id);    // which must be a builtin's
const char *builtin_names(void);                // all of them, as in "a, b and c"

#endif
