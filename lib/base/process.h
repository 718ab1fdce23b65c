// Running another program: feeding it, collecting its output and waiting for it.
#ifndef LIB_BASE_PROCESS_H
#define LIB_BASE_PROCESS_H

#include <sys/types.h>

#include "lib/base/buffer.h"
#include "lib/base/memory.h"
#include "lib/base/watcher.h"

// A job shares our standard input, output and error, except where it has a buffer for one.
typedef struct Job {
    const char *name; // for messages
    Words command;
    const Buffer *input;
    int input_descriptor; // where the job reads `input`: 0, or 3 to leave standard input alone
    Buffer *output, *errors;
    const struct Job *feeder; // in place of `input`: a stage of ours whose output is piped in
    void (*after_feeder_error)(const struct Job *job); // if set, it runs before we fail as well
} Job;

// Returns the job's exit status. A crash is reported as an error. An interrupt (SIGINT, SIGTERM or
// SIGHUP) is passed on to the job, and when the job has ended, the same signal ends this program.
int run_job(const Job *job);

// For a caller that has temporary files. Between these two calls, an interrupt ends this program
// only inside run_job or release_interrupts, and only after `clean_up` has run.
void hold_interrupts(void (*clean_up)(void));
void release_interrupts(void);

// ---- For a caller that talks to a program while that program runs

enum { READ_END, WRITE_END };

// Both ends close when a program is started, so that no child keeps a pipe open by accident.
void open_pipe(int ends[2]);

// The child's descriptors 0 to 3 become these. Where the array has -1, the child shares ours.
pid_t start_process(Words command, const int descriptors[4]);

#endif
