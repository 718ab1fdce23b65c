// How the checkers go on after an error, for --recover. The node that failed is replaced by a
// stand-in, and its statement is checked again.
//
// An error is left out if it only follows from another: if it stands on a line that the parser has
// repaired, or concerns a name that is in doubt. A name is in doubt once it has been reported as
// unknown, or if a broken line may have declared it.
#ifndef XE_CHECK_RECOVERY_H
#define XE_CHECK_RECOVERY_H

#include "lib/report/recovery.h"
#include "xe-check/checker.h"

// Takes the parser's `error` nodes off the tree of a file, and remembers what they say.
void take_error_nodes(Ast *root);

// Ends the stage. An editor can still use the names and types of an XE program, so its tree is
// written, but with `xe-failed` after it, so that no back end will run it.
_Noreturn void finish_with_errors(void);

// ---- What xe/recovery.c and xel/recovery.c share

// One call of a checker's function. It has either `lower` or `declare`.
typedef struct {
    Node *(*lower)(const Ast *ast);
    void (*declare)(const Ast *ast);
    Ast *ast; // a repair may change it
    Node *result;
} Step;

const Problem *attempt_step(Step *step);

// The innermost node that starts at the place, or NULL.
Ast *node_at(Ast *ast, Place place);

// Reports the error, unless it only follows from another. `culprit` is the node at its place.
void report_if_independent(const Problem *error, const Ast *culprit);

bool is_about_unknown_name(const Problem *error);

#define EVERY_NAME "*"
void doubt_variable(const char *name, Place place); // in the function around the place
void doubt_in_file(const char *name, Place place);
bool is_in_doubt(const char *name, Place place);

void mark_damaged(Place place);
bool is_damaged(Place place);        // its line
bool has_damage_around(Place place); // anywhere in its function

#endif
