// The parts that warnings.c builds on.
#ifndef XE_CHECK_XE_WARNINGS_H
#define XE_CHECK_XE_WARNINGS_H

#include "lib/ast.h"

// ---- origins.c: what is certain about a value, at the point that the walk has reached

typedef enum { UNKNOWN, A_NUMBER, A_BOOLEAN, A_TEXT, A_LIST, AN_INPUT } Origin;

Origin origin_of(const Ast *expression);
void note_origin(const Ast *assignment);

void forget_origins_changed_by(const Ast *loop); // on entering it, since it may have run before
void forget_origins(const Ast *block);           // on leaving it, since it may not have run
void forget_all_origins(void);

// ---- tabs.c

// Warns, once, if the blocks would be other ones were a tab of another width.
void check_tabs(const Ast *root);

#endif
