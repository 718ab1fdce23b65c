// Every operation of lib/core/operations.def as a plain C function. Each is complete: it checks
// what its signature leaves open, and raises its own errors (see raise.h). A back end does the
// common cases of the common operations inline, and calls these functions for everything else.
//
// The operands come as the signature gives them: an `any` or an optional has a tag, and a u8 to u64
// or an int is raw. If the function succeeds, it has consumed the operands that are marked `keep:`
// or `grow:`. It borrows the others, and the caller owns the result.
#ifndef LIB_RUNTIME_OPERATIONS_H
#define LIB_RUNTIME_OPERATIONS_H

#include "lib/core/site.h"
#include "lib/runtime/value.h"

typedef Value OperationFunction(const Site *site, const Value *operands);

// NOLINTBEGIN(readability-redundant-declaration): some rows share a function
#define OPERATION(id, name, languages, signature, traits, spelling, function)                      \
    OperationFunction function;
#include "lib/core/operations.def"
#undef OPERATION
// NOLINTEND(readability-redundant-declaration)

extern OperationFunction *const OPERATION_FUNCTIONS[OPERATION_COUNT];

static inline Value run_operation(const Site *site, const Value *operands) {
    return OPERATION_FUNCTIONS[site->operation](site, operands);
}

#endif
