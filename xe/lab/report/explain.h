// The report on a failed case.
#ifndef XE_LAB_REPORT_EXPLAIN_H
#define XE_LAB_REPORT_EXPLAIN_H

#include "xe/lab/judge/judge.h"

// explain.c. Every report goes through these, which keep a hidden case hidden.
const char *explain(const Lab *lab, const Candidate *candidate, const Failure *failure);
const char *problem_of(const Failure *failure); // in one line

// visible.c: a learner's output may be megabytes long, and hold anything at all

// Each line of the text, made safe for a terminal: the first after `first`, the rest after `other`.
void put_lines(Buffer *buffer, const char *first, const char *other, const char *text);

const char *shortened(const char *text); // its first and last lines, each of them cut short
const char *made_visible(const char *text);
bool holds_invisible(const char *line);

// For two lines that should have been the same. Each gives NULL if it has nothing to add.
const char *from_near_difference(const char *line, const char *other);
const char *describe_difference(const char *expected, const char *found);

#endif
