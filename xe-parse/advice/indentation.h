// What the indentation says about a missing or extra `}` in XEL, or end tag in XMLang.
#ifndef XE_PARSE_ADVICE_INDENTATION_H
#define XE_PARSE_ADVICE_INDENTATION_H

#include "xe-parse/parser.h"

// All are NULL if the indentation agrees with the nesting, or tells nothing.
typedef struct {
    const Token *unclosed; // an opener whose closer is missing...
    const Token *outside;  // ...before this token, the first that is no longer indented under it
    const Token *extra;    // or else a closer that is indented further than its opener
} Mismatch;

// Looks at the tokens from the start of the file up to the parser's next one.
Mismatch find_mismatch(void);

#endif
