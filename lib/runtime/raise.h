// Runtime errors. An operation raises one by filling in a record and handing it to a hook, which
// does not return. What happens next is up to the hook's owner: the VM looks for a `try` or prints
// the report, and a constant folder drops the error and leaves the operation alone.
//
// After an error the caller still owns every operand. So an operation must raise before it consumes
// an operand, and must first release any value that it has made.
#ifndef LIB_RUNTIME_RAISE_H
#define LIB_RUNTIME_RAISE_H

#include "lib/core/site.h"
#include "lib/runtime/faults.h"
#include "lib/runtime/value.h"

// The record owns nothing, and is valid until the hook ends or releases the operands.
typedef struct {
    FaultId fault;
    const char *message; // may hold zero bytes, and need not end in one
    size_t message_length;
    bool is_catchable;         // by XMLang's <try>
    const char *const *values; // for {0}, {1} and so on in the fault's advice
    bool is_about_empty_text;
    Value thrown; // the text of a <throw>; otherwise NO_VALUE
} RuntimeError;

// ---- For the operations

// The strings fill in {0}, {1} and so on in the fault's row of faults.def. For none, give "".
#define RAISE(id, ...) raise_fault(id, (const char *[]){__VA_ARGS__, NULL})
_Noreturn void raise_fault(FaultId id, const char *const *values);

// For an error that is found before anything has run, and so has no place. It ends the process.
#define REFUSE_TO_RUN(id, ...) refuse_to_run(id, (const char *[]){__VA_ARGS__, NULL})
_Noreturn void refuse_to_run(FaultId id, const char *const *values);

// Strings for RAISE. Each lasts until eight more are made, so a caught error leaks nothing.
const char *decimal(uint64_t number);
const char *printed(Value value, const Type *type);
const char *shown(Value value, const Type *type); // short, and with text in quotes

// Tells the next error which value it is about. `printed` and `shown` do this by themselves.
void blame_value(Value value);

// Names a half-built result, which an error will release. NO_VALUE says that it is finished.
void release_on_error(Value value);

// ---- For a back end

extern void (*on_runtime_error)(const RuntimeError *error); // must not return

_Noreturn void throw_text(Value message); // XMLang's <throw>; borrows the message
_Noreturn void raise_too_deep(uint64_t max_depth);
_Noreturn void raise_step_limit(uint64_t max_steps);
_Noreturn void raise_unset_global(const char *name);
_Noreturn void raise_out_of_memory(void); // fit to be on_out_of_memory

// The message as a <catch> receives it. The caller owns the result.
Value error_text(const RuntimeError *error);

// The calls that are running, each as the site of the call. The innermost has index 0.
typedef struct {
    size_t count;
    const Site *(*site_at)(size_t index);
} CallChain;

// Writes the program's output so far, and then the report. The run should end with STATUS_ERROR.
void report_error(const RuntimeError *error, const Site *site, CallChain calls);

#endif
