// What a back end needs for XEL, besides the functions of its operations.
#ifndef LIB_RUNTIME_XEL_XEL_H
#define LIB_RUNTIME_XEL_XEL_H

#include "lib/core/site.h"
#include "lib/runtime/value.h"

// ---- arrays.c

// The address of an element. Raises an error if the array has none at that index.
Value *find_element(Value array, Value index, const Type *index_type);

// ---- entry.c

typedef struct {
    int index;              // among the entries
    const Value *arguments; // borrowed: the runtime keeps them to the end of the run
} EntryCall;

// Chooses the entry with that name, or the default if `name` is NULL, and reads its arguments.
// Call this before the top level runs: it ends the process if the command line will not do.
EntryCall choose_entry(const Signature *entries, int count, const char *name, Words arguments);

// The exit status for what an entry returned. A result other than 0 is told on standard error.
int entry_status(const char *name, uint64_t result);

// ---- host.c

extern const char *host_command; // NULL if there is none

// Has the host answer a call of site->native. Borrows the arguments.
Value call_native(const Site *site, const Value *arguments);

// ---- messages.c: the lines that go to the host and come back

void put_call(Buffer *line, const Signature *function, const Value *arguments);

// Raises an error unless the answer is `ok`, with a value of the function's type.
Value read_answer(const char *line, size_t length, const Signature *function);

#endif
