// How each variable of a graph is used: where it is assigned, and how often it is read. Many small
// questions need no more than this, and no dataflow analysis.
#ifndef LIB_FLOW_USAGE_H
#define LIB_FLOW_USAGE_H

#include "lib/flow/flow.h"

typedef struct {
    int assignment_count; // a parameter starts with one
    int read_count;
    Instruction *last_assignment, *last_read; // in the order of the blocks; NULL if there is none

    // Set if the variable is assigned just once, and is read only further down in that block.
    const Block *only_block;
} Usage;

Usage *find_usage(const Graph *graph); // by the variable's index

// The branch that is the only use of the test's result, if only releases stand between the two. A
// back end can then jump on the test, and make no boolean.
const Instruction *branch_on(const Instruction *test, const Usage *usage);

#endif
