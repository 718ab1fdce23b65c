// Telling what a run does, step by step, in the source's terms.
//
//     lib/flow/lower/marks.c   leaves a mark wherever there is something to tell
//     trace.c                  does the TRACE instruction that a mark becomes, and writes --trace
//     describe.c               puts a mark into words
//     record.c                 writes the same steps as JSON, with the variables, for `xe explain`
//
// A TRACE only looks at registers, so tracing cannot change what a program does.
#ifndef XE_RUN_TRACE_TRACE_H
#define XE_RUN_TRACE_TRACE_H

#include "lib/flow/lower/marks.h"

typedef enum {
    STEP_STATEMENT,
    STEP_PASS,  // of a loop
    STEP_VALUE, // an operation
    STEP_ASSIGN,
    STEP_CALL,
    STEP_RETURN,
    STEP_THROW,
    STEP_CATCH,
    STEP_ERROR,
} StepKind;

// One line of a trace.
typedef struct {
    StepKind kind;
    Place place;
    int depth; // of calls
    const char *text;
    const Instruction *mark; // NULL for an error
} Step;

// A form that a trace can take. Each function adds to `output`.
typedef struct {
    void (*put_step)(const Step *step);
    void (*put_printed)(const char *text, size_t length); // what the program itself wrote
    bool (*is_full)(void);                                // then the run ends; may be NULL
} TraceForm;

// ---- trace.c

extern const TraceForm PLAIN_TRACE;

void start_trace(const TraceForm *chosen);
void trace(const Instruction *mark);
void trace_error(const char *message, size_t length, bool is_catchable); // if there is a trace

// ---- describe.c

void describe_mark(Buffer *line, const Instruction *mark);
const char *spelling_of(const Instruction *computation); // such as "{0} + {1}"

// ---- record.c

const TraceForm *recorded_trace(uint64_t most_steps);

#endif
