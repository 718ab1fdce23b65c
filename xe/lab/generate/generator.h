// Generated cases. Written cases can be learnt by heart, and they hold only the mistakes that
// someone thought of. So each lab ends with programs that are drawn anew from a seed.
#ifndef XE_LAB_GENERATE_GENERATOR_H
#define XE_LAB_GENERATE_GENERATOR_H

#include "xe/lab/judge/judge.h"

// generator.c
typedef struct Generator Generator;
Generator *new_generator(const Lab *lab, const Case *test, const Field *field);

// The case's programs, counted from 0, and NULL after the last. A written case has only itself.
const Case *program_of(const Case *test, int index);

// fair.c: does the program ask only for what the handout and the docs promise?
bool is_fair(const Lab *lab, const Case *program);

// shrink.c: the same kind of failure on as short a program as can be found quickly
const Failure *shrink(const Lab *lab, const Candidate *candidate, const Failure *failure);

#endif
