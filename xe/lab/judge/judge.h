// Judging one case: run the learner's program on it, and say exactly what is wrong, if anything.
#ifndef XE_LAB_JUDGE_H
#define XE_LAB_JUDGE_H

#include "xe/lab/judge/records.h"
#include "xe/lab/run/stages.h"

#define LEARNER "your program"

// The learner's program.
typedef struct {
    Words command;
    const char *spelling; // as they would type it
    double seconds;       // of processor time, for each case
    bool is_in_folder;    // the command is that of a lab folder, so `xe lab check` knows it
} Candidate;

// One case, and what the learner's program did with it.
typedef struct {
    const Lab *lab;
    const Case *test;
    const char *input;
    Run run;
} Trial;

// Only `problem` is always there.
typedef struct {
    const char *problem;
    Place place; // in the case's source; column 0 stands for the whole line
    const char *after, *expected, *found;
    const char *expected_tree, *found_tree;
    const char *written; // the source code that the learner's program wrote
    const char *errors;  // what was said on standard error
    const char *advice;  // about the way that it failed, whatever the case
    Level seen_at;       // how far our stages must carry the learner's output to show the fault
    bool is_timeout;
} Failure;

// Each of these returns NULL if it finds nothing wrong.

// judge.c
Failure *judge_case(const Lab *lab, const Case *test, const Candidate *candidate);
Failure *new_failure(Failure failure);
Failure *judge_ending(const Run *run, const char *who); // a crash, a hang or a flood
Failure *judge_stream(const Trial *trial);              // is it in the right format, and valid?

// errors.c: whether a run fails when ours does, and at the same place
Failure *judge_error(const Trial *trial, const Run *expected, const Run *found, const char *who);
Place place_in_report(const char *errors); // NOWHERE if it names none

// behaviour.c
Failure *judge_behaviour(const Trial *trial);

// folding.c
Failure *judge_folding(const Trial *trial);

#endif
