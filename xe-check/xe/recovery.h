// The points at which XE's checker goes on after an error. Without --recover, each of these only
// calls the function that it is given.
#ifndef XE_CHECK_XE_RECOVERY_H
#define XE_CHECK_XE_RECOVERY_H

#include "xe-check/checker.h"

Node *recoverable_statement(Node *(*lower)(const Ast *ast), const Ast *ast);
void recoverable_function(void (*declare)(const Ast *ast), const Ast *ast);

#endif
