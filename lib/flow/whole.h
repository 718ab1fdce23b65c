// Which of an XE program's numbers are surely whole, and how large they can get. XE has only
// doubles, but a compiled program divides, compares and indexes much faster with integers. Both
// compiled back ends ask here where integers give exactly the results of doubles.
//
// A back end may ignore the difference between 0 and -0, since no XE program can observe it.
#ifndef LIB_FLOW_WHOLE_H
#define LIB_FLOW_WHOLE_H

#include "lib/flow/flow.h"
#include "lib/flow/whole/range.h"

// Analyses all the graphs of `flow`, which must not change between this call and the questions.
// XMLang has integers of its own, so outside XE every answer is "any number".
void find_whole_numbers(void);

// The range of a list, or of an `any`, covers every number in it at any depth.
Range range_of_variable(const Graph *graph, const Local *variable); // over its whole life
Range range_of_return(const Graph *graph);
Range range_of_result(const Instruction *instruction);

// This is often narrower than the variable's own range: inside `if i < 10`, say.
Range range_of_operand(const Instruction *instruction, int index);

#endif
