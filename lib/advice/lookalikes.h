// Characters that a word processor or a web page puts in place of the plain ones.
#ifndef LIB_ADVICE_LOOKALIKES_H
#define LIB_ADVICE_LOOKALIKES_H

#include <stdbool.h>

// Each looks at the first character of `text`.
bool is_typographic_quote(const char *text);
bool advise_on_lookalike(const char *text); // names it in the next report; false if it is none

#endif
