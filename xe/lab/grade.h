// Going through a lab's cases.
#ifndef XE_LAB_GRADE_H
#define XE_LAB_GRADE_H

#include "xe/lab/judge/judge.h"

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
