// Running a program that may hang, flood its output, crash or leave children behind.
#ifndef XE_LAB_LIMITED_H
#define XE_LAB_LIMITED_H

#include <stdbool.h>

#include "lib/base/memory.h"

enum { OUTPUT_LIMIT_MIB = 4 }; // for standard output and standard error, each

typedef struct {
    Words command;
    void (*work)(void); // if set, the child calls this and runs no command
    const char *input;
    double seconds;           // by the clock
    double processor_seconds; // 0 for no limit
} Task;

typedef struct {
    enum { EXITED, CRASHED, TIMED_OUT, FLOODED } ending;
    int status; // the exit status, or the signal of a crash
    const char *output, *errors;
    bool wrote_zero_byte; // `output` stops there
} Run;

// When this returns, nothing is left of the task's process group.
Run run_limited(Task task);

static inline bool succeeded(const Run *run) {
    return run->ending == EXITED && run->status == 0;
}

#endif
