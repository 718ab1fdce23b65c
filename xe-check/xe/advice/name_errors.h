// How XE's checker reports an error, with advice on its cause.
#ifndef XE_CHECK_XE_ADVICE_NAME_ERRORS_H
#define XE_CHECK_XE_ADVICE_NAME_ERRORS_H

#include "lib/base/compiler.h"
#include "lib/stream/ast.h"

void start_advice(const Ast *tree);

// Like fail_at, at the node's place, but it first looks for advice.
_Noreturn void reject(const Ast *ast, const char *pattern, ...) PRINTF_LIKE(2);

#endif
