// What every parser is built from: a cursor over the tokens, and a few verbs to move it.
#ifndef XE_PARSE_PARSER_H
#define XE_PARSE_PARSER_H

#include <stdbool.h>

#include "lib/stream/ast.h"
#include "lib/stream/tokens.h"

void start_parsing(TokenStream stream);

// 0 is the next token, 1 the one after, -1 the one just taken. Past either end it is `end`.
Token *peek_at(int distance);
Token *peek(void);
Token *advance(void); // returns the token that it steps over; never steps over `end`

bool is_spelled(const Token *token, const char *spelling); // a keyword or a symbol
bool looking_at(const char *spelling);
bool match(const char *spelling); // steps over the next token if it is that one
bool match_kind(TokenKind kind);

Ast *node_from(AstKind kind, const Token *token); // with the token's place and value
Ast *keyword_node(AstKind kind);                  // steps over the keyword that starts it

// A parser recurses as deep as the program nests, and so do the stages after it. `nest` counts one
// level more, and fails at the limit. `unnest` counts one level less.
typedef enum { BLOCKS, EXPRESSIONS, NESTING_KINDS } Nesting;
void nest(Nesting kind, Place place);
void unnest(Nesting kind);

// A chain such as 1 + 1 + 1 is parsed by a loop, but it makes a tall tree all the same.
Ast *within_height_limit(Ast *expression);

// One parser for each language.
Ast *parse_xe(void);
Ast *parse_xel(void);
Ast *parse_xml(void);

#endif
