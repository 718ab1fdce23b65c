// What the files of this folder share: the facts that the walk gathers, and the rules that it
// calls.
#ifndef XE_CHECK_ADVICE_RULES_H
#define XE_CHECK_ADVICE_RULES_H

#include "xe-check/advice/warnings.h"

// ---- warnings.c

// The walk numbers the nodes as it meets them. A rule can then tell whether a loop's body has
// assigned a variable by comparing two such times, and need not search the body.
typedef struct {
    bool is_read;
    int shown_time;         // when it was last printed or returned
    const Node *assignment; // the latest `let` or `set`...
    const Node *block;      // ...the block that it stands in...
    int time;               // ...when the walk met it...
    int time_before;        // ...and when it met the one before
    const Node *zero_block; // if its first value is 0, the block that declares it...
    int zero_time;          // ...and when the walk met that
} Usage;

const Usage *usage_of(const Variable *variable);

// ---- comparisons.c

typedef enum { NO_RELATION, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL } Relation;

Relation relation_of(const Node *node); // NO_RELATION unless it is a comparison
bool is_number_constant(const Node *node, double *value);
bool has_effect(const Node *node); // the node itself, whatever its children do

void check_junction(const Node *node);                 // an `and` or an `or`
void check_branches(const Node *node, bool continues); // of an `if`; see there

// ---- loops.c

typedef struct {
    const Node *node;
    int start_time;
    const Node *first_value; // of the variable that its condition compares; NULL if unknown
    int first_time;          // when it was given that value
    bool can_leave;          // by a break, a return or a panic
    bool is_irregular; // it holds a `continue`, or may push to an array, so indexes are in doubt
} Loop;

// Each is called once the walk has been through the loop or the function.
void check_loop(const Loop *loop);
void check_starting_values(const Loop *loop,
                           const Node *block); // any kind of loop, and where it stands
void check_item_as_index(const Node *loop, int latest_growth); // when an array may last have grown
void check_recursion(const Node *node, const Function *function);

// ---- lost_values.c

typedef VECTOR(const Node *) Declarations;

bool is_pure(const Function *function); // it has no effect, and calls no other function
void check_statement_at(const Node *block, int index);
void check_changed_item(const Node *loop);
void check_changed_parameter(const Function *function);
void check_unread(Declarations declarations); // the `let`s of one function, after the walk

// ---- joined_text.c

void check_join(const Node *join);
void check_printed(const Node *text, Declarations declarations); // those above it

#endif
