// What the files of warnings share.
#ifndef XE_CHECK_XE_ADVICE_WARNINGS_H
#define XE_CHECK_XE_ADVICE_WARNINGS_H

#include "lib/base/table.h"
#include "lib/stream/ast.h"

// ---- warnings.c

void warn_about_xe(const Ast *root); // for a program that has no errors

const char *spelled(const Ast *ast); // as advice quotes it; one that is not simple is `...`
bool returns_value(const Ast *ast);
bool always_leaves(const Ast *ast);

// Adds the nodes of one kind, by their names. Other functions are not entered.
void collect(Table *names, const Ast *ast, AstKind kind);

// ---- origins.c: what is certain about a value, at the point that the walk has reached

typedef enum { UNKNOWN, A_NUMBER, A_BOOLEAN, A_TEXT, A_LIST, AN_INPUT } Origin;

Origin origin_of(const Ast *expression);
void note_origin(const Ast *assignment);
void note_if_predicate(const Ast *function); // before any assignment is noted
bool has_been_assigned(const char *name);

void forget_origins_changed_by(const Ast *loop); // on entering it, since it may have run before
void forget_origins(const Ast *block);           // on leaving it, since it may not have run
void forget_all_origins(void);

// ---- conditions.c and loops.c

void check_condition(const Ast *binary);
void check_loop(const Ast *loop);

// ---- placeholders.c

void note_texts_worked_on(const Ast *ast);
void check_placeholders(const Ast *call);

// ---- unused.c

void note_if_pure(const Ast *function);
void check_unused(const Ast *ast, bool ends_function);
void check_something_runs(const Ast *root);
const char *quoted_statement(const Ast *statement); // its source, or `...`

// ---- tabs.c

// Warns, once, if the blocks would be other ones were a tab of another width.
void check_tabs(const Ast *root);

#endif
