// Runtime errors. Raising one never returns: it goes on at a `try`, or reports and ends the run.
//
// Unwinding releases what the registers own, the failing operation's operands included. So an
// operation must raise before it takes over an operand, and release what it has made itself.
#ifndef XE_RUN_RAISE_H
#define XE_RUN_RAISE_H

#include "lib/runtime/faults.h"
#include "xe-run/value.h"

// The strings fill in {0}, {1} and so on in the fault's row of lib/runtime/faults.def. For none,
// give "".
#define RAISE(id, ...) raise_fault(id, (const char *[]){__VA_ARGS__, NULL})
_Noreturn void raise_fault(FaultId id, const char *const *values);

// The same for what is wrong before anything has run, and so has no place.
#define REFUSE_TO_RUN(id, ...) refuse_to_run(id, (const char *[]){__VA_ARGS__, NULL})
_Noreturn void refuse_to_run(FaultId id, const char *const *values);

_Noreturn void raise_text(Value message); // takes over the message

// Strings for RAISE. Each lasts until eight more are made, so a caught error leaves no litter.
const char *decimal(uint64_t number);
const char *printed(Value value, const Type *type);
const char *shown(Value value, const Type *type); // short, and with text in quotes

#endif
