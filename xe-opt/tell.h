// Every change that a pass makes is reported here. With -v it becomes a line on standard error:
//
//     sum.xe:3:9: dead: removed `%2 number = number.add a.0 1`: nothing needs %2
#ifndef XE_OPT_TELL_H
#define XE_OPT_TELL_H

#include "lib/flow/flow.h"

extern bool is_verbose;

void start_telling(const char *pass, const Graph *graph);
void tell(Place place, const char *pattern, ...) PRINTF_LIKE(2);
bool has_told_anything(void); // since start_telling

// For the arguments of `tell`. Without -v they do no work.
const char *quoted(const Instruction *instruction);
const char *spelled(Operand operand);

#endif
