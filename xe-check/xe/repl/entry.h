// Checking one entry of the REPL, for `xe-check --repl LINE`. A first reader can skip this folder.
#ifndef XE_CHECK_XE_REPL_ENTRY_H
#define XE_CHECK_XE_REPL_ENTRY_H

#include "lib/stream/ast.h"

// ---- entry.c

// Checks the statements from `first_line` on, and leaves their checked tree in `program`.
void check_repl_entry(const Ast *session, int first_line);

// ---- functions.c

// Works out which functions of `root` the entry can call. In the other functions, a call that
// would be an error is hidden from the checker until restore_deferred_calls.
void defer_unreached_calls(const Ast *root, int first_line);
void restore_deferred_calls(void);

bool is_reached(const char *function_name);

#endif
