// What every lexer is built from: a cursor over the source that knows its line and column, and a
// few verbs to move it. The source has been tidied: it is valid UTF-8, and its lines end in LF.
#ifndef XE_LEX_SCANNER_H
#define XE_LEX_SCANNER_H

#include "lib/base/buffer.h"
#include "lib/stream/tokens.h"

typedef struct {
    const char *cursor;
    Place place; // of the character at the cursor
    TokenStream stream;
} Scanner;

extern Scanner scanner;

void start_scanning(const char *source, Language language);

int32_t peek(void);    // the character at the cursor; 0 at the end
int32_t advance(void); // returns the character that it steps over; never steps over the end
bool looking_at(const char *text);
bool match(const char *text); // steps over `text` if it is next
void skip_rest_of_line(void); // up to its line end

const char *text_since(const char *start);
void add_token(TokenKind kind, Place place, const char *value);

// The rules that XE and XEL have in common.
void scan_name(void);          // or a keyword
const char *scan_symbol(void); // the longest that matches; any other character is an error
int32_t scan_escape(void);     // the character after a backslash in a string

// One lexer for each language. Each adds every token but the last, `end`.
void lex_xe(void);
void lex_xel(void);
void lex_xml(void);

#endif
