// Telling what a run does, step by step, in the source's terms.
//
//     compile/trace.c   puts a TRACE instruction wherever there is something to tell
//     trace.c           does that instruction, and writes the plain lines of --trace
//     trace_record.c    writes the same steps as JSON, with the variables, for `xe explain`
//
// All other instructions are the ones that an untraced run has, and a TRACE only looks at
// registers. So tracing cannot change what a program does, nor stop a list from growing in place.
#ifndef XE_RUN_TRACE_H
#define XE_RUN_TRACE_H

#include "xe-run/bytecode.h"

typedef enum {
    STEP_STATEMENT,
    STEP_PASS,     // of a loop
    STEP_OPERANDS, // is not told yet: it waits for its STEP_RESULT, or for an error
    STEP_RESULT,
    STEP_VALUE, // an operation that is told all at once
    STEP_ASSIGN,
    STEP_CALL,
    STEP_RETURN,
    STEP_THROW,
    STEP_CATCH,
    STEP_ERROR,
} StepKind;

// A part of a line: fixed text, or else the value of a register or a global.
typedef struct {
    const char *text;
    int slot;
    const Type *type;
    const Variable *variable; // if the step gives the value to one that the user has named
    int position;             // of that variable among those of its call, or among the globals
} Piece;

// The constant of a TRACE instruction.
typedef struct {
    StepKind kind;
    const Node *node;
    Place place;
    VECTOR(Piece) pieces;
    int variable_count; // how many of its function's named variables are in scope
} TracePoint;

// One line of a trace.
typedef struct {
    StepKind kind;
    Place place;
    int depth; // of calls
    const char *text;
    const TracePoint *point; // NULL for an error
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
void trace(const TracePoint *point);
void trace_error(const char *message, size_t length, bool is_catchable); // if there is a trace

Value value_of_piece(const Piece *piece); // lent

// ---- trace_record.c

const TraceForm *recorded_trace(uint64_t most_steps);

#endif
