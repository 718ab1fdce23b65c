// What the two halves of XEL's parser share: statements.c has declarations and statements, and
// expressions.c has types and expressions.
#ifndef XE_PARSE_XEL_XEL_H
#define XE_PARSE_XEL_XEL_H

#include "xe-parse/parser.h"

// ---- advice/syntax_errors.c

_Noreturn void xel_fail_expected(const char *wanted);
Token *xel_expect(const char *spelling);
Token *xel_expect_name(const char *wanted);
void xel_expect_closer(const char *closer, const Token *opener);
_Noreturn void xel_fail_stray_else(void);
void xel_advise_on_top_level(void); // the next token starts no declaration

// ---- expressions.c

// OPENER [ item { "," item } [ "," ] ] CLOSER. Adds the items to the parent, and returns it.
Ast *xel_list(Ast *parent, const char *opener, Ast *(*item)(void), const char *closer);

Ast *xel_type(void);
Ast *xel_expression(void);
bool xel_at_expression(void);

// Between the keyword of an `if` or a loop and its block, `Name {` is rarely a struct literal.
extern bool xel_in_header;

#endif
