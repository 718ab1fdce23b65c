// A grammar from which programs are drawn at random. course/labs/grammars/README.md describes its
// file, grammar.c reads it, and expand.c draws from it.
#ifndef XE_LAB_GENERATE_GRAMMAR_H
#define XE_LAB_GENERATE_GRAMMAR_H

#include <stdint.h>

#include "lib/base/table.h"
#include "xe/lab/course/fields.h"

typedef struct {
    const char *text;
    const Field *field; // that it came from
} Alternative;

typedef struct {
    VECTOR(Alternative) alternatives;
    Alternative simplest; // the first in the file, which is taken where nesting has to end
    int dealt;            // this many, at the front, have been used in the current round
    int *depth;           // of nesting; the rules of a group share it; NULL if there is no limit
    int deepest;
} Rule;

typedef struct {
    Table rules, depths; // by the names of rules and of groups
    uint64_t random;     // the state of the random numbers
} Grammar;

// grammar.c
void read_grammar(Grammar *grammar, const char *path);
Rule *rule_named(const Grammar *grammar, const char *name, const Field *user);
const char *closing_brace(const char *opening, const Field *field);
Words choices_in(const char *hole, const Field *field); // "a|{b|c}" gives "a" and "{b|c}"

// expand.c
typedef struct {
    const char *source;
    Words inputs; // one for each {input}; the program is to be run once with each
} Expansion;

Expansion expand_program(Grammar *grammar, Rule *rule);

#endif
