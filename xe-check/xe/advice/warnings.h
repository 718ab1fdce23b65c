// The warnings that only XE has, which read its AST. xe-check/advice/ has those of all languages.
#ifndef XE_CHECK_XE_ADVICE_WARNINGS_H
#define XE_CHECK_XE_ADVICE_WARNINGS_H

#include "lib/base/table.h"
#include "lib/stream/ast.h"

void warn_about_xe(const Ast *root); // for a program that has no errors

// ---- warnings.c

const char *spelled(const Ast *ast); // as advice quotes it; `...` if it is not simple
bool returns_value(const Ast *ast);
bool always_leaves(const Ast *ast);

// Adds the nodes of one kind to the table, by their names. Other functions are not entered.
void collect(Table *names, const Ast *ast, AstKind kind);

// ---- known_types.c: a value's type, at the point that the walk has reached

typedef enum {
    UNKNOWN,
    A_NUMBER,
    LIKELY_A_NUMBER, // it began as a number, and a loop adds to it
    A_BOOLEAN,
    A_TEXT,
    DIGITS, // a text that looks like a number
    AN_INPUT,
    A_TYPED_NUMBER, // input whose prompt asks for a number
    A_LIST,
    A_LIST_OF_DIGITS,
} KnownType;

KnownType known_type(const Ast *expression);
bool has_been_assigned(const char *name);
void note_assignment(const Ast *assignment);
void note_loop_variable(const Ast *loop);
void note_if_predicate(const Ast *function); // before any assignment is noted

void forget_types_changed_by(const Ast *loop); // on entering a loop, whose body may have run before
void forget_types(const Ast *block);           // on leaving a block, which may not have run
void forget_all_types(void);

// ---- wrong_types.c

void note_comparison(const Ast *binary); // for each one, before the walk
void check_operand_types(const Ast *binary);
bool check_late_bracket(const Ast *call); // true if it warns
void check_growth(const Ast *assignment);

// ---- results.c

typedef enum { DROPPED, TESTED, USED } Purpose; // what becomes of an expression's value

bool note_returns(const Ast *function); // true if it seems to return a value on every path
void check_result(const Ast *call, Purpose purpose);

// ---- conditions.c and loop_bodies.c

void check_condition(const Ast *binary);
void check_loop_body(const Ast *loop);

// ---- placeholders.c

void note_text(const Ast *text, const Ast *parent); // for each one, before the walk
void check_placeholders(const Ast *call);

// ---- dropped_values.c

void note_if_pure(const Ast *function);
void check_dropped(const Ast *ast, bool ends_function);
void check_something_runs(const Ast *root);
const char *quoted_statement(const Ast *statement); // its source, or `...`

// ---- tabs.c

// Warns, once, if the blocks would change with the width of a tab.
void check_tabs(const Ast *root);

#endif
