// Advice for XEL's lexical errors. Each function adds to the report that the lexer makes next.
#ifndef XE_LEX_XEL_ADVICE_LEXICAL_ERRORS_H
#define XE_LEX_XEL_ADVICE_LEXICAL_ERRORS_H

void advise_on_stray_character(void); // the one at the cursor
void advise_on_open_string(char quote);

#endif
