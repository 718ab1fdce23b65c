// Marks: instructions that do nothing but tell xe-run's trace what the source is doing. A flow
// graph has forgotten statements and scopes, so the lowering leaves a mark wherever a trace has
// something to say. The operands of a mark are the values to show. No stream holds a mark.
#ifndef LIB_FLOW_LOWER_MARKS_H
#define LIB_FLOW_LOWER_MARKS_H

#include "lib/flow/flow.h"

typedef enum {
    MARK_STATEMENT,
    MARK_PASS,          // of a loop that has no variable to show
    MARK_ASSIGNMENT,    // by a `let`, a `set`, a `for` or a `try`
    MARK_CALL,          // at the top of a function, with its arguments
    MARK_RETURN,        // with the result, if there is one
    MARK_OPERANDS,      // just before a computation, with its first operands
    MARK_RESULT,        // just after a computation, with its result, if there is one
    MARK_LOGIC,         // an `and` or `or` has run both sides
    MARK_SHORT_CIRCUIT, // an `and` or `or` has skipped its right side
} MarkKind;

enum { MOST_OPERANDS_MARKED = 8 };

typedef struct Mark {
    MarkKind kind;
    const Instruction *computation; // that MARK_OPERANDS or MARK_RESULT is about
    int variables_in_scope;         // of its function, not counting temporaries
    int position; // of an assigned variable among those in scope, or among the globals
} Mark;

// Surrounds an operation, a call or the use of a field with its two marks.
void surround_with_marks(Graph *graph, Block *block, Instruction *computation);

// For the lowering. These do nothing unless a trace was asked for.
void mark_statement(const Node *node);
void mark_loop_test(const Node *loop);
void mark_pass(const Node *loop);
void mark_assignment(const Node *node, Operand value);
void mark_call(const Function *function);
void mark_return(const Instruction *instruction);
void mark_computation(Instruction *computation);
void mark_value(MarkKind kind, const Node *node, Local *value);

#endif
