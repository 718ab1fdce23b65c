// The parts of XE's lexer that recovery.c drives by itself.
#ifndef XE_LEX_XE_LEXER_H
#define XE_LEX_XE_LEXER_H

extern int open_brackets;

void scan_lines(void (*scan)(void)); // the whole file, with `scan` for each line
void scan_line(void);

#endif
