// Judging one case: run the learner's program on it, and say exactly what is wrong, if anything.
#ifndef XE_LAB_JUDGE_JUDGE_H
#define XE_LAB_JUDGE_JUDGE_H

#include "xe/lab/judge/records.h"
#include "xe/lab/run/candidate.h"
#include "xe/lab/run/stages.h"

#define LEARNER "your program"

// One program, and what the learner's program did with it.
typedef struct {
    const Lab *lab;
    const Case *test;
    Run run;
    const Candidate *candidate;
} Trial;

// Only `problem` and `program` are always there.
typedef struct {
    const char *problem;
    Place place; // in the program's source; column 0 stands for the whole line
    const char *after, *expected, *found;
    const char *expected_tree, *found_tree;
    const char *written; // the source code that the learner's program wrote
    const char *errors;  // what was said on standard error
    const char *advice;  // about the way that it failed, whatever the case
    Level seen_at;       // how far our stages must carry the learner's output to show the fault
    const char *sequel;  // the end of a command that shows the fault, if our stages alone do not
    bool is_timeout;
    const Case *program; // the written case, or the one generated program that failed
} Failure;

// Each function that returns a Failure returns NULL if it finds nothing wrong.

// judge.c
const Failure *judge_case(const Lab *lab, const Case *test, const Candidate *candidate);
const Failure *judge_program(const Lab *lab, const Case *program, const Candidate *candidate);
Failure *new_failure(Failure failure);
Failure *judge_ending(const Run *run, const char *who); // a crash, a hang or a flood

// Whether the reference gave an answer that a learner's can be compared with.
bool is_gradable(const Lab *lab, const Outcome *ours);

// Finds the right answer for each of the case's programs now, and fails if one has none.
void require_gradable_case(const Lab *lab, const Case *test);

// errors.c: whether a run fails when ours does, and at the same place
Failure *judge_error(const Trial *trial, const Run *expected, const Run *found, const char *who);

// places.c
Place place_in_report(const char *errors); // NOWHERE if it names none

// streams.c
Failure *judge_header(const Trial *trial);
Failure *judge_validity(const Trial *trial); // would our next stage take the output?
Failure *judge_records(const Trial *trial);
Failure *judge_round_trip(const Trial *trial);

// behaviour.c, folding.c, inference.c and figures.c
Failure *judge_behaviour(const Trial *trial);
Failure *compare_runs(const Trial *trial, const Run *ours, const Run *theirs, const char *who);
Failure *judge_folding(const Trial *trial);
Failure *judge_inference(const Trial *trial);
Failure *judge_figures(const Trial *trial);

// instructions.c, variables.c and linking.c: the labs that read flow graphs
Failure *judge_instructions(const Trial *trial);
Failure *judge_variables(const Trial *trial);
Failure *judge_linking(const Trial *trial);

// What the input holds besides numbers, booleans and calls; NULL if it holds nothing else.
const char *beyond_assembly_lab(const char *stream);

// A line on what was counted in the programs that have passed since the last call, or NULL.
const char *take_instruction_tally(void);
const char *take_variable_tally(void);

// questions.c
// Calls `question` in a child process, with the stream read into `flow` and its edges found. The
// answer is what the child puts in `output`. It is empty if the stream is not valid.
const char *ask_about_flow(const char *stream, void (*question)(void));

#endif
