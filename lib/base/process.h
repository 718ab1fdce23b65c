// Running another program: feeding it, collecting its output and waiting for it.
#ifndef LIB_BASE_PROCESS_H
#define LIB_BASE_PROCESS_H

#include <sys/types.h>

#include "lib/base/buffer.h"
#include "lib/base/memory.h"

// A job gets our standard input, output and error, unless it says otherwise.
typedef struct Job {
    const char *name; // for messages
    Words command;
    const Buffer *input;
    int input_descriptor; // where it finds `input`: 0, or 3 to leave standard input alone
    Buffer *output, *errors;
    const struct Job *feeder; // in place of `input`: a stage of ours whose output is piped to it
} Job;

// Returns the job's exit status. A crash is an error of its own, and a signal such as Ctrl-C is
// passed on to the job and then ends this program too.
int run_job(const Job *job);

// For a caller that has temporary files. Between these two calls, such a signal ends this program
// only inside run_job or release_interrupts, and only after `clean_up` has run.
void hold_interrupts(void (*clean_up)(void));
void release_interrupts(void);

// The pieces, for a caller that talks to a program while it runs.

// Both ends close when a program is started, so that no child keeps a pipe open by accident.
void open_pipe(int ends[2]);

// The child's descriptors 0 to 3 become these, except where one is -1.
pid_t start_process(Words command, const int descriptors[4]);

#endif
