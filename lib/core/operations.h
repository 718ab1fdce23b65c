// The operations of the checked tree, from the table in operations.def.
#ifndef LIB_CORE_OPERATIONS_H
#define LIB_CORE_OPERATIONS_H

#include "lib/core/types.h"

typedef enum {
#define OPERATION(id, ...) OP_##id,
#include "lib/core/operations.def"
#undef OPERATION
    OPERATION_COUNT
} OperationId;

// Traits.
enum {
    FAILS = 1,           // it may raise a runtime error
    MUTATES = 2,         // it changes its first operand
    CONVERTS = 4,        // it does nothing to a value that has the result's type already
    TYPED_BY_RESULT = 8, // its operands do not settle T, so the node's own type does
    IS_LENGTH = 16,      // it is XE's length(), which advice may quote

    // An optimiser needs these too. An operation with none of them, and without MUTATES, gives a
    // result that depends on its operands alone.
    HAS_EFFECT = 32,    // it deals with the world outside, or ends the run
    READS_OBJECT = 64,  // it looks inside an array or a struct, which can change
    MAKES_OBJECT = 128, // it gives a new array or struct, which is no alias of any other
    COMMUTES = 256,     // its two operands may swap places
};

// What an operation, or a function, does with an operand.
typedef enum { USE_LOOK, USE_KEEP, USE_GROW } Use;

// One word of a signature.
typedef struct {
    enum { FIXED, JUST_T, LIST_OF_T, ARRAY_OF_T, OPTIONAL_T, JUST_N, ANY_INTEGER, SCALAR } shape;
    const Type *fixed;
    Use use;
} Pattern;

typedef struct {
    const char *name;
    unsigned languages;
    const char *signature;
    unsigned traits;
    const char *spelling;
    const char *function; // the name of its C function, by which assembly can call it

    // The signature, taken apart.
    VECTOR(Pattern) operands;
    bool repeats_last;
    Pattern result;
} Operation;

const Operation *operation(OperationId id);
bool find_operation(const char *name, Language language, OperationId *id);

bool takes_count(const Operation *row, int count);
const Pattern *operand_pattern(const Operation *row, int index);

// What T (or N) must at least be for this type to match the pattern. `never` if it says nothing.
const Type *candidate_for_t(const Pattern *pattern, const Type *type);

// The type that the pattern asks for, given T and the type of what stands there. NULL if there is
// none, as when N is not an integer.
const Type *fill_pattern(const Pattern *pattern, const Type *t, const Type *given);

#endif
