// Running a program that may hang, flood its output, crash or leave children behind.
#ifndef XE_LAB_RUN_LIMITED_H
#define XE_LAB_RUN_LIMITED_H

#include <stdbool.h>

#include "lib/base/memory.h"

enum { OUTPUT_LIMIT_MIB = 4 }; // for standard output and standard error, each

#define SIDE_INPUT "/dev/fd/3"

// In seconds.
typedef struct {
    double in_all;  // by the clock
    double working; // processor time; 0 for no limit
    double waiting; // with none of the task's processes at work; 0 for no limit
} Limits;

typedef struct Task {
    Words command;
    void (*work)(void); // if set, the child calls this and runs no command
    const char *folder; // to run in; NULL for ours
    const char *input;
    const char *side_input; // if set, the task can read this from the file SIDE_INPUT
    Limits limits;
    void (*on_waiting)(const struct Task *task); // if set, is called again and again meanwhile
} Task;

typedef enum { EXITED, CRASHED, TIMED_OUT, KEPT_WAITING, FLOODED } Ending;

typedef struct {
    Ending ending;
    int status; // the exit status, or the signal of a crash
    const char *output, *errors;
    size_t output_length; // more than its strlen if the output holds a zero byte
} Run;

// When this returns, nothing is left of the task's process group.
Run run_limited(Task task);

static inline bool succeeded(const Run *run) {
    return run->ending == EXITED && run->status == 0;
}

static inline bool ran_out_of_time(const Run *run) {
    return run->ending == TIMED_OUT || run->ending == KEPT_WAITING;
}

#endif
