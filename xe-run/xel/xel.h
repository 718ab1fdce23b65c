// What the VM needs for XEL alone: entries, and the host that answers native calls.
#ifndef XE_RUN_XEL_XEL_H
#define XE_RUN_XEL_XEL_H

#include "xe-run/operations.h"

// ---- entry.c

// Runs the top level and then an entry: the one named, or the default if `name` is NULL.
// Returns the exit status.
int run_entry(const char *name, Words arguments);

// ---- host.c

extern const char *host_command; // NULL if there is none
extern const Implementation NATIVE_CALL;

// ---- messages.c: the lines that go to the host and come back

void put_call(Buffer *line, const Function *function, const Value *arguments);

// Raises an error unless the answer is `ok`, with a value of the function's type.
Value read_answer(const char *line, size_t length, const Function *function);

#endif
