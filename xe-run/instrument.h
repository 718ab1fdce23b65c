// Instrumenting flow graphs: adding the instructions that some of xe-run's options need. A run
// without those options has none of them, and pays nothing.
#ifndef XE_RUN_INSTRUMENT_H
#define XE_RUN_INSTRUMENT_H

#include "lib/flow/flow.h"

void add_counts(Graph *graph); // for --count

// For a graph that was read from a stream. A tree gets its marks and steps as it is lowered.
void add_marks(Graph *graph); // for --trace and --record
void add_steps(Graph *graph); // for --max-steps

#endif
