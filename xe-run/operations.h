// The operations of lib/core/operations.def as plain C functions. An operation needs one of these,
// or an instruction of its own (see select.c), or both if its instruction does only the common
// case.
//
// A function gets the operands in the form that the signature gives them: an `any` or optional is
// tagged, a u8 to u64 or an int is raw. running_node() is the node, and its `t` is what T or N
// stands for. The function takes over the operands marked `keep:` or `grow:`, only looks at the
// others, and gives a result that the caller owns. To fail, it calls RAISE (see raise.h).
//
// To add one: write it, and give it a row in its file's table.
#ifndef XE_RUN_OPERATIONS_H
#define XE_RUN_OPERATIONS_H

#include "xe-run/containers.h"
#include "xe-run/machine.h"
#include "xe-run/raise.h"
#include "xe-run/text.h"

typedef Value Perform(const Value *operands);

typedef struct {
    OperationId id;
    Perform *perform;
} Implementation;

// Each table ends with a zeroed row, and is listed in operations.c.
extern const Implementation COMMON_OPERATIONS[], INTEGER_OPERATIONS[], XE_OPERATIONS[];
extern const Implementation XML_CONVERSIONS[], XML_OPERATORS[], XML_SPECIALS[], XML_SYSTEM[];
extern const Implementation XEL_VALUE_OPERATIONS[], XEL_ARRAY_OPERATIONS[], XEL_STRING_OPERATIONS[];

// For an op, or for the call of a native function.
const Implementation *implementation_of(const Node *node);

// Performs the running node's operation.
Value perform_slowly(Value first, Value second);

// Checked arithmetic on XMLang's int. The results are raw.
Value add_signed(int64_t left, int64_t right);
Value subtract_signed(int64_t left, int64_t right);
Value multiply_signed(int64_t left, int64_t right);
Value divide_signed(int64_t left, int64_t right);
Value remainder_signed(int64_t left, int64_t right);

// ---- What instructions need besides

static inline bool is_truthy(Value value) {
    if (holds_number(value)) return value.number != 0;
    if (has_tag(value, TAG_TEXT)) return AS_TEXT(value)->length > 0;
    return has_tag(value, TAG_LIST) ? AS_LIST(value)->count > 0 : is_true(value);
}

// These raise the right error if their operand will not do.
void require_numbers(Value left, Value right);
uint64_t repeat_count(Value count);
_Noreturn void fail_to_iterate(Value items);
Value add_to_lent(Value left, Value right); // xe.add, without taking over the left side
Value lend_item(Value container, Value index);
Value *find_element(Value array, Value index); // the index is the running node's second operand

#endif
