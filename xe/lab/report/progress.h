// Going through a lab's cases for `xe lab check`, and telling how they go.
#ifndef XE_LAB_REPORT_PROGRESS_H
#define XE_LAB_REPORT_PROGRESS_H

#include "xe/lab/judge/judge.h"

// A program that hangs on everything should not cost the time limit once for each case.
enum { MOST_TIMEOUTS = 3 };

typedef struct {
    const Lab *lab;
    Candidate candidate;
    int only_part;         // or 0
    const Case *only_case; // or NULL
} Grading;

// These write to standard output, and return whether every case passed.
bool grade_for_learner(const Grading *grading);
bool grade_as_tap(const Grading *grading);

int first_failing_part(const Grading *grading); // 0 if there is none; writes nothing

#endif
