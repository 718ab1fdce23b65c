// The one xe-run that lasts for the whole session, and holds the variables.
#ifndef XE_REPL_VM_H
#define XE_REPL_VM_H

#include "lib/base/buffer.h"
#include "lib/base/memory.h"

void start_vm(void);
void stop_vm(void);

// Runs a checked tree to its end, to an error or to Ctrl-C. Adds the names of the variables that
// have got their first value. If the VM itself ends, so does xe.
void run_on_vm(const Buffer *tree, Words *variables);

#endif
