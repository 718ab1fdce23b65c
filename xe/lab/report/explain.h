// The report on a failed case.
#ifndef XE_LAB_EXPLAIN_H
#define XE_LAB_EXPLAIN_H

#include "xe/lab/judge/judge.h"

const char *explain(const Lab *lab, const Case *test, const Candidate *candidate,
                    const Failure *failure);

// Each line of the text, made safe for a terminal: the first after `first`, the rest after `other`.
void put_lines(Buffer *buffer, const char *first, const char *other, const char *text);

#endif
