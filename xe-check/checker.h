// The parts of xe-check. A front end checks its language's rules and translates ("lowers") the
// syntax tree into `program`. Inference then works on that, whatever language it came from.
#ifndef XE_CHECK_CHECKER_H
#define XE_CHECK_CHECKER_H

#include "lib/core/tree.h"
#include "lib/stream/ast.h"

// What the command line said. An option that was not given is NULL.
typedef struct {
    const char *no_infer, *environment, *no_std;
    const char *repl, *keep_functions;
} Settings;

extern Settings settings;

void lower_xe(const Ast *root);
void lower_xe_statements(const Ast *root); // the same, without advice and warnings
void lower_xel(const Ast *root);
void lower_xml(const Ast *document);

// Narrows `any` to what each variable and result can really hold, and picks operations to match.
void infer_types(void);

// Gives an operation node the most specific form of `general` that its operands' types allow, and
// the type of that form's result. It can be called again when the operands' types have widened.
void specialise(Node *node, OperationId general);

// The same, once the types are final. It may also replace the node's operands.
void specialise_and_rewrite(Node *node, OperationId general);

#endif
