// The equations that whole.c solves. A term stands for a value of the program, and says how its
// range follows from the ranges of other terms.
#ifndef LIB_FLOW_WHOLE_TERMS_H
#define LIB_FLOW_WHOLE_TERMS_H

#include "lib/flow/flow.h"
#include "lib/flow/whole/range.h"

typedef struct Term Term;

typedef enum {
    TERM_FIXED,    // its range is known from the start
    TERM_VARIABLE, // all that is ever assigned to a variable, or returned by a function
    TERM_UNION,    // any of its operands
    TERM_ITEM,     // the item of its first operand at the index that is its second
    TERM_LENGTH,   // the length of its operand, whose range is known from the start
    TERM_NARROWED, // its first operand, after a comparison with its second
    TERM_DIVIDED,  // its first operand, of which its second is a remainder that has been tested
    TERM_SQUARED,  // its first operand, of which its second is a square that has been tested
    TERM_TIMES,    // its operand, once `repeat` has accepted it
    TERM_NEGATE,
    TERM_ADD,
    TERM_ADD_OR_JOIN, // `+` on operands that may be numbers or lists
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_DIVIDE, // a third operand is the remainder of the same division
    TERM_REMAINDER,
    TERM_COMPARE, // these two are booleans, which only serve to narrow other terms
    TERM_NOT,
} TermKind;

struct Term {
    TermKind kind;
    Range range;
    Term *operands[3]; // a variable or a union has any number, and does not list them
    VECTOR(Term *) users;
    Relation relation;
    bool outcome;

    // The term that this one only says more about, or itself. Terms with one origin are one value.
    Term *origin;

    int change_count;
    bool is_queued;
    Term *next_queued;
};

typedef struct {
    Term *result;
    Term **operands;
} InstructionTerms;

typedef VECTOR(Term *) Terms;

Terms make_terms(void); // for all the graphs of `flow`

Term *variable_term(const Graph *owner, const Local *variable);
Term *return_term(const Graph *owner);
const InstructionTerms *instruction_terms(const Instruction *instruction); // NULL if unreachable

// If the term is `x - x % d`, which is how XE rounds towards zero, this is the `x % d`.
const Term *subtracted_remainder(const Term *term);
bool is_same_value(const Term *one, const Term *other);

#endif
