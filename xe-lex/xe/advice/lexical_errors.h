// XE's lexical errors, with their `help:` lines.
#ifndef XE_LEX_XE_ADVICE_LEXICAL_ERRORS_H
#define XE_LEX_XE_ADVICE_LEXICAL_ERRORS_H

#include "lib/report/source.h"

void advise_on_character(Place place); // adds to the report that comes next

_Noreturn void fail_invalid_number(Place place, const char *number);
_Noreturn void fail_unterminated_text(Place quote);

// The line's width lies between that of a block that is open and that of the last one closed.
_Noreturn void fail_invalid_indentation(Place place, int width, int narrower, int wider);

#endif
