// The parts of xe-check. A front end checks its language's rules and translates ("lowers") the
// syntax tree into `program`. Inference then works on that, whatever language it came from.
#ifndef XE_CHECK_CHECKER_H
#define XE_CHECK_CHECKER_H

#include "lib/core/tree.h"
#include "lib/stream/ast.h"

// What the command line said. An option that was not given is NULL.
typedef struct {
    const char *no_infer, *environment, *no_std;
} Settings;

extern Settings settings;

void lower_xe(const Ast *root);
void lower_xel(const Ast *root);
void lower_xml(const Ast *document);

// Narrows `any` to what each variable and result can really hold, and picks operations to match.
void infer_types(void);

// Gives an operation on `any` the narrowest form that its operands' types allow, and its type.
// With `is_final`, it may also rebuild the node, after which it cannot be specialised again.
void specialise(Node *node, OperationId general, bool is_final);

#endif
