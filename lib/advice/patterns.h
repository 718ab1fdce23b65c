// Advice from tables. A row is a pattern for a source line, and what to say if the line fits it:
//
//     {"NAME += CODE", "write {NAME} = {NAME} + {(CODE)}"}
//
// A pattern covers the whole line. Its elements have a space between them:
//
//     def  (  +=       that very piece (see sketch.h)
//     let|var          one of these, which the advice can quote as {WORD}; then {WORD2}, {WORD3}
//     mut?             an element that may be missing
//     ...              any pieces, or none
//     ^                the next piece is the one that the error points at
//     NAME NUMBER TEXT one piece of that kind
//     BUILTIN          the name of a built-in function; {BUILTINS} in advice lists them all
//     TEMPLATE         a text with {names} in it, which is quoted as a sum
//     VALUE            one operand: 7, (a + b), f(x)[0]
//     PART             one expression, such as an argument
//     CODE             any pieces whose brackets pair up
//
// NAME2 is a second name, while NAME twice is the same name twice. In advice, {(PART)} gets
// brackets unless it is a single operand, and a line end starts another `help:` line.
#ifndef LIB_ADVICE_PATTERNS_H
#define LIB_ADVICE_PATTERNS_H

#include <stdbool.h>

#include "lib/report/source.h"

// A table ends with {0}, and its first row that fits wins.
typedef struct {
    const char *pattern, *advice;
} Advice;

// The advice with its blanks filled in. NULL if no row fits, or if `line` is NULL.
const char *find_advice(const Advice *table, const char *line, int column);

// For a table whose patterns are plain lists of words. NULL if none has the word.
const char *advice_for(const char *word, const Advice *table);

// These add to the next report, and are false if they had nothing to add.
bool give_advice(const char *advice);
bool advise_from(const Advice *table, Place place);

// ---- habits.c: what people bring to XE from other languages. Whether such a line fails in the
// lexer, the parser or the checker is an accident, so all three use these tables.

extern const Advice FOREIGN_LINES[];    // of which nothing can stay, so other advice would be noise
extern const Advice FOREIGN_OPENINGS[]; // lines that start with another language's keyword
extern const Advice FOREIGN_CALLS[];    // for text that starts with the call
extern const Advice RANGE_LOOPS[];      // Python's `for i in range(...)`

#endif
