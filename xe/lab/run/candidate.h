// The learner's program: how it is started, and the surroundings that it is given.
#ifndef XE_LAB_RUN_CANDIDATE_H
#define XE_LAB_RUN_CANDIDATE_H

#include "xe/lab/run/limited.h"

typedef struct {
    Words command;
    const char *spelling; // as the learner would type it
    const char *folder;   // the lab folder whose command this is; NULL if it was given after `--`
    double seconds;       // of processor time, for each run
    bool is_watched;      // by a person, who is told when the program waits
} Candidate;

Candidate candidate_from_words(Words command, double seconds);
Candidate candidate_from_folder(const char *folder, const char *command, double seconds);

Run run_candidate(const Candidate *candidate, const char *input);

// These change our own environment, which every program that we start inherits.
void prepare_environment(void);
void bypass_python_launcher(const char *folder); // in which Python is to run; NULL for ours

#endif
