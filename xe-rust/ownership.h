// Who owns each value. Texts, lists, arrays and structs are shared by counting their references,
// and this analysis finds where the Rust can move or borrow a value and so leave the count alone:
//
//     function add(items, more):        fn add(items: List, more: &List)
//         return items + more               return items.plus(more)
//
// `more` is borrowed, since the function only reads it. The read of `items` is its last use, so the
// list is moved: if it had one owner it still has one, and grows in place. The results are the
// fields of NodeFacts and VariableFacts that generator.h lists under this file's name.
#ifndef XE_RUST_OWNERSHIP_H
#define XE_RUST_OWNERSHIP_H

#include "lib/core/tree.h"

void analyse_ownership(void);

// The variable that keeps a borrowed operand alive: `rows`, for `rows[i][j]`.
const Variable *owner_of(const Node *borrowed);

// Whether this is `x = x + ...`, which can work on the variable itself even inside a `try`.
bool grows_own_variable(const Node *set);

#endif
