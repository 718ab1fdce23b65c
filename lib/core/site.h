// What the runtime knows about one operation in the program. A site is plain data, so the VM can
// make it from an instruction and a native program can hold it as a constant.
#ifndef LIB_CORE_SITE_H
#define LIB_CORE_SITE_H

#include "lib/core/operations.h"
#include "lib/report/source.h"

// A function as the world outside sees it: a native function of XEL, or an entry.
typedef struct {
    const char *name;
    const Type *result;
    const Type *const *parameters;
    int parameter_count;
} Signature;

// A call, a loop or a global also has a site, in which only the place, the function and the
// spellings matter.
typedef struct {
    Place place;
    OperationId operation;
    const char *function; // the name of the function around it; NULL at the top level
    const Type *t;        // what T or N stands for in the operation's signature
    int operand_count;

    // Of the first two operands. Advice quotes the spellings, and shows NULL as `...`.
    const Type *types[2];
    const char *spellings[2];

    const Signature *native; // the native function that is called here, or NULL
} Site;

#endif
