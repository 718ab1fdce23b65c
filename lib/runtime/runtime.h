// The runtime: what a program needs while it runs, whichever back end runs it. It knows no tree
// and no bytecode. This file starts and ends a run. Read the others in this order:
//
//     value.h        what a value looks like
//     heap.h         counting references
//     text.h         texts
//     containers.h   lists, arrays and records
//     growth.h       making room to append to a text or a list; skip it at first
//     landmarks.h    indexing a text that is not ASCII; skip it too
//     operations.h   a C function for every operation; xe/, xel/ and xml/ hold each language's own
//     raise.h        runtime errors, in the words of faults.def
//     print.h        the printed form of a value
//     input.h        reading lines
//     signals.h      stopping at Ctrl-C
#ifndef LIB_RUNTIME_RUNTIME_H
#define LIB_RUNTIME_RUNTIME_H

#include "lib/runtime/value.h"

extern Language running_language;

// Call this once, before any value is made.
void start_runtime(Language language);

// Writes what is left of the program's output, and exits. If a signal has come, it ends by that.
_Noreturn void finish_run(int status);

// Turns a constant's spelling in a stream (a text has no quotes) into a value, which the
// caller owns.
Value parse_constant(const Type *type, const char *spelling);

#endif
