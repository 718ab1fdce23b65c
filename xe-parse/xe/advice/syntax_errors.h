// The `help:` lines of XE's syntax errors.
#ifndef XE_PARSE_XE_ADVICE_SYNTAX_ERRORS_H
#define XE_PARSE_XE_ADVICE_SYNTAX_ERRORS_H

#include "lib/advice/patterns.h"

// Adds to the report that comes next. `wanted` is what the grammar wanted in place of the next
// token, as the message words it: expression, identifier, or a token in quotes.
void advise_on_syntax(const char *wanted);

// xe_slips.c
extern const Advice SYNTAX_SLIPS[];

#endif
