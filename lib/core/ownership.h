// Who owns each value. Texts, lists, arrays and structs are shared by counting their references,
// and this analysis tells a back end where it can leave the count alone:
//
// variable->is_borrowed   A parameter that the function only looks at. The caller keeps the value
//                         alive, so the call neither counts it nor lets go of it.
// node->is_last_use       A `get` after which the variable's value is never needed. It can be moved
//                         out, and so a list that has one owner still has one, and grows in place.
// node->is_stable         An operand that is a `get` of a local which no later operand can assign.
//                         It is read when the operation runs, after all the other operands.
// node->is_lent           An operand that is only looked at, and that something else keeps alive
//                         until the operation is over: a stable `get`, or an item or field of
//                         something lent. (An xe.index may turn out to be a character of a text.)
#ifndef LIB_CORE_OWNERSHIP_H
#define LIB_CORE_OWNERSHIP_H

#include "lib/core/tree.h"

void analyse_ownership(void);

// What an op, a call, a field or a set-field does with its child.
Use use_of_operand(const Node *node, int index);

// Whether this is `x = x + ...`, which can work on the variable itself even inside a `try`.
bool grows_own_variable(const Node *set);

#endif
