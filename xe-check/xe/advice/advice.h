// What XE's checker says beyond the bare rules: advice for its errors, and warnings.
#ifndef XE_CHECK_XE_ADVICE_ADVICE_H
#define XE_CHECK_XE_ADVICE_ADVICE_H

#include "lib/base/compiler.h"
#include "lib/stream/ast.h"

// advice.c
void start_advice(const Ast *tree);
_Noreturn void reject(const Ast *ast, const char *pattern, ...)
    PRINTF_LIKE(2); // fail_at, with help

// warnings.c: for a program that has no errors
void warn_about_xe(const Ast *root);

#endif
