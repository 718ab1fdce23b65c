// How a stage gets its flow graphs.
#ifndef LIB_FLOW_LOAD_H
#define LIB_FLOW_LOAD_H

#include "lib/core/load.h"
#include "lib/flow/lower/lower.h"

// Fills `flow` from a flow stream, or from a checked tree or an AST, which it lowers. `path` is
// NULL for standard input. Returns the format that it found.
Format load_flow(const char *path, CheckerOptions checker, LoweringOptions options);

#endif
