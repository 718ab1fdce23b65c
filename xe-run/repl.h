// The VM behind `xe repl`. A first reader can skip it.
#ifndef XE_RUN_REPL_H
#define XE_RUN_REPL_H

#include <stdbool.h>

// Runs one checked tree after another, as they come on descriptor 3, until that is closed.
_Noreturn void serve_repl(const char *input_path, bool counts_steps);

#endif
