// Instruction selection: which instruction does an operation, given the types of its operands and
// whether one of them is a constant. What is in neither table here is left to PERFORM.
#include <math.h>

#include "xe-run/compile/compiler.h"

#define NONE DO_HALT // no such instruction

// What the operands have to be, besides what the operation's signature says.
typedef enum { ALL, UNSIGNED, SIGNED, BITS /* equal if their bits are */ } Requirement;

typedef struct {
    OperationId operation;
    Requirement requirement;
    Opcode opcode, with_constant;
    bool commutes;
} Computation;

static const Computation COMPUTATIONS[] = {
    {OP_NUMBER_ADD, ALL, DO_ADD, DO_ADD_K, true},
    {OP_NUMBER_SUBTRACT, ALL, DO_SUBTRACT, DO_SUBTRACT_K, false},
    {OP_NUMBER_MULTIPLY, ALL, DO_MULTIPLY, DO_MULTIPLY_K, true},
    {OP_NUMBER_DIVIDE, ALL, DO_DIVIDE, DO_DIVIDE_K, false},
    {OP_NUMBER_REMAINDER, ALL, DO_REMAINDER, DO_REMAINDER_K, false},
    {OP_NUMBER_NEGATE, ALL, DO_NEGATE, NONE, false},
    {OP_XE_ADD, ALL, DO_GROW_ANY, DO_GROW_ANY_K, false},
    {OP_XE_INDEX, ALL, DO_ANY_ITEM, DO_ANY_ITEM_K, false},
    {OP_XE_LENGTH, ALL, DO_ANY_LENGTH, NONE, false},
    {OP_TEXT_CONCAT, ALL, DO_CONCAT, DO_CONCAT_K, false},
    {OP_TEXT_INDEX, ALL, DO_CHARACTER, NONE, false},
    {OP_TEXT_LENGTH, ALL, DO_TEXT_LENGTH, NONE, false},
    {OP_LIST_APPEND, ALL, DO_APPEND, NONE, false},
    {OP_LIST_INDEX, ALL, DO_ITEM, DO_ITEM_K, false},
    {OP_LIST_LENGTH, ALL, DO_LIST_LENGTH, NONE, false},
    {OP_INTEGER_ADD, UNSIGNED, DO_UNSIGNED_ADD, DO_UNSIGNED_ADD_K, false},
    {OP_INTEGER_SUBTRACT, UNSIGNED, DO_UNSIGNED_SUBTRACT, DO_UNSIGNED_SUBTRACT_K, false},
    {OP_INTEGER_MULTIPLY, UNSIGNED, DO_UNSIGNED_MULTIPLY, DO_UNSIGNED_MULTIPLY_K, false},
    {OP_INTEGER_DIVIDE, UNSIGNED, DO_UNSIGNED_DIVIDE, DO_UNSIGNED_DIVIDE_K, false},
    {OP_INTEGER_REMAINDER, UNSIGNED, DO_UNSIGNED_REMAINDER, DO_UNSIGNED_REMAINDER_K, false},
    {OP_INTEGER_AND, UNSIGNED, DO_AND, DO_AND_K, true},
    {OP_INTEGER_OR, UNSIGNED, DO_OR, NONE, false},
    {OP_INTEGER_XOR, UNSIGNED, DO_XOR, NONE, false},
    {OP_INTEGER_SHIFT_LEFT, UNSIGNED, DO_SHIFT_LEFT, DO_SHIFT_LEFT_K, false},
    {OP_INTEGER_SHIFT_RIGHT, UNSIGNED, DO_SHIFT_RIGHT, DO_SHIFT_RIGHT_K, false},
    {OP_INTEGER_ADD, SIGNED, DO_SIGNED_ADD, DO_SIGNED_ADD_K, true},
    {OP_INTEGER_SUBTRACT, SIGNED, DO_SIGNED_SUBTRACT, NONE, false},
    {OP_INTEGER_MULTIPLY, SIGNED, DO_SIGNED_MULTIPLY, NONE, false},
    {OP_INTEGER_DIVIDE, SIGNED, DO_SIGNED_DIVIDE, NONE, false},
    {OP_INTEGER_REMAINDER, SIGNED, DO_SIGNED_REMAINDER, NONE, false},
    {OP_ARRAY_INDEX, ALL, DO_ELEMENT, NONE, false},
    {OP_ARRAY_PUSH, ALL, DO_PUSH, NONE, false},
    {OP_ARRAY_LENGTH, ALL, DO_ARRAY_LENGTH, NONE, false},
};

// a > b is done as b < a (SWAPPED), and a != b as the OPPOSITE of a == b.
typedef struct {
    OperationId operation;
    Requirement requirement;
    Opcode opcode, with_constant;
    enum { AS_IS = 0, SWAPPED = 1, OPPOSITE = 2 } twist;
} Test;

static const Test TESTS[] = {
    {OP_NUMBER_LESS, ALL, DO_IF_LESS, DO_IF_LESS_K, AS_IS},
    {OP_NUMBER_LESS_EQUAL, ALL, DO_IF_AT_MOST, DO_IF_AT_MOST_K, AS_IS},
    {OP_NUMBER_GREATER, ALL, DO_IF_LESS, DO_IF_GREATER_K, SWAPPED},
    {OP_NUMBER_GREATER_EQUAL, ALL, DO_IF_AT_MOST, DO_IF_AT_LEAST_K, SWAPPED},
    {OP_NUMBER_EQUAL, ALL, DO_IF_EQUAL, DO_IF_EQUAL_K, AS_IS},
    {OP_NUMBER_NOT_EQUAL, ALL, DO_IF_EQUAL, DO_IF_EQUAL_K, OPPOSITE},
    {OP_XE_EQUAL, ALL, DO_IF_ANY_EQUAL, DO_IF_ANY_EQUAL_K, AS_IS},
    {OP_XE_NOT_EQUAL, ALL, DO_IF_ANY_EQUAL, DO_IF_ANY_EQUAL_K, OPPOSITE},
    {OP_XE_TRUTHY, ALL, DO_IF_TRUTHY, NONE, AS_IS},
    {OP_TEXT_EQUAL, ALL, DO_IF_TEXT_EQUAL, DO_IF_TEXT_EQUAL_K, AS_IS},
    {OP_TEXT_NOT_EQUAL, ALL, DO_IF_TEXT_EQUAL, DO_IF_TEXT_EQUAL_K, OPPOSITE},
    {OP_INTEGER_LESS, UNSIGNED, DO_IF_BELOW, DO_IF_BELOW_K, AS_IS},
    {OP_INTEGER_LESS_EQUAL, UNSIGNED, DO_IF_ABOVE, DO_IF_ABOVE_K, OPPOSITE},
    {OP_INTEGER_GREATER, UNSIGNED, DO_IF_ABOVE, DO_IF_ABOVE_K, AS_IS},
    {OP_INTEGER_GREATER_EQUAL, UNSIGNED, DO_IF_BELOW, DO_IF_BELOW_K, OPPOSITE},
    {OP_INTEGER_LESS, SIGNED, DO_IF_SIGNED_LESS, DO_IF_SIGNED_LESS_K, AS_IS},
    {OP_INTEGER_LESS_EQUAL, SIGNED, DO_IF_SIGNED_LESS, NONE, SWAPPED | OPPOSITE},
    {OP_INTEGER_GREATER, SIGNED, DO_IF_SIGNED_LESS, NONE, SWAPPED},
    {OP_INTEGER_GREATER_EQUAL, SIGNED, DO_IF_SIGNED_LESS, DO_IF_SIGNED_LESS_K, OPPOSITE},
    {OP_INTEGER_EQUAL, BITS, DO_IF_SAME, DO_IF_SAME_K, AS_IS},
    {OP_INTEGER_NOT_EQUAL, BITS, DO_IF_SAME, DO_IF_SAME_K, OPPOSITE},
    {OP_XEL_EQUAL, BITS, DO_IF_SAME, DO_IF_SAME_K, AS_IS},
    {OP_XEL_NOT_EQUAL, BITS, DO_IF_SAME, DO_IF_SAME_K, OPPOSITE},
    {OP_OPTIONAL_IS_NONE, ALL, DO_IF_NULL, NONE, AS_IS},
    {OP_OPTIONAL_IS_SOME, ALL, DO_IF_NULL, NONE, OPPOSITE},
};

// XE's operators that take numbers only. They check their operands, and then do what these do.
static OperationId on_numbers(OperationId operation) {
    switch (operation) {
    case OP_XE_SUBTRACT: return OP_NUMBER_SUBTRACT;
    case OP_XE_MULTIPLY: return OP_NUMBER_MULTIPLY;
    case OP_XE_DIVIDE: return OP_NUMBER_DIVIDE;
    case OP_XE_REMAINDER: return OP_NUMBER_REMAINDER;
    case OP_XE_NEGATE: return OP_NUMBER_NEGATE;
    case OP_XE_LESS: return OP_NUMBER_LESS;
    case OP_XE_LESS_EQUAL: return OP_NUMBER_LESS_EQUAL;
    case OP_XE_GREATER: return OP_NUMBER_GREATER;
    case OP_XE_GREATER_EQUAL: return OP_NUMBER_GREATER_EQUAL;
    default: return operation;
    }
}

static bool meets(const Node *node, Requirement requirement) {
    switch (requirement) {
    case UNSIGNED: return is_raw(node->t) && node->t->kind != TYPE_INT;
    case SIGNED: return node->t->kind == TYPE_INT;
    case BITS: return !is_counted(node->t) || child(node, 1)->type->kind == TYPE_NULL;
    default: return true;
    }
}

static uint64_t maximum_of(const Type *type) {
    return UINT64_MAX >> (64 - type->bits);
}

// Some instructions leave out a check that the constant makes needless, and so cannot take every
// constant. Others keep something worked out from it as their `limit`.
static bool suits(const Node *node, Choice *choice) {
    Value k = choice->k;
    switch (choice->opcode) {
    case DO_DIVIDE_K: return k.number != 0;
    case DO_IF_EQUAL_K: return isfinite(k.number);
    case DO_ITEM_K:
    case DO_ANY_ITEM_K:
    case DO_REMAINDER_K: choice->limit = as_whole(k); return holds_number(k);
    case DO_UNSIGNED_ADD_K: choice->limit = maximum_of(node->t) - k.bits; return true;
    case DO_UNSIGNED_MULTIPLY_K:
        choice->limit = k.bits > 0 ? maximum_of(node->t) / k.bits : UINT64_MAX;
        return true;
    case DO_UNSIGNED_DIVIDE_K:
    case DO_UNSIGNED_REMAINDER_K: return k.bits > 0;
    case DO_SHIFT_LEFT_K:
    case DO_SHIFT_RIGHT_K:
        choice->limit = maximum_of(node->t);
        return k.bits < (uint64_t)node->t->bits;
    default: return true;
    }
}

// Changes the choice to `opcode` with one operand as its constant, if that can be done.
static bool try_constant(const Node *node, int index, Opcode opcode, Choice *choice) {
    if (opcode == NONE || child(node, index)->kind != NODE_CONST) return false;
    const Node *constant = child(node, index);
    if (choice->checks_numbers && constant->type->kind != TYPE_NUMBER) return false;
    if (is_raw(constant->type) && !is_raw(operand_type(node, index))) return false;
    Choice better = {opcode, index, constant_value(constant),
                     .checks_numbers = choice->checks_numbers};
    if (!suits(node, &better)) return false;
    *choice = better;
    return true;
}

static bool select_cast(const Node *node, Choice *choice) {
    if (!is_raw(child(node, 0)->type) || !is_raw(node->type)) return false;
    *choice = (Choice){DO_AND_K, NO_OPERAND, .k = raw_value(maximum_of(node->type))};
    return true;
}

// A variable that is still needed can be added to where it is, with no reference of its own.
static void lend_left_side(const Node *node, Choice *choice) {
    const Node *left = child(node, 0);
    if (!left->is_stable || left->is_last_use) return;
    choice->opcode = choice->opcode == DO_GROW_ANY ? DO_ADD_ANY : DO_ADD_ANY_K;
}

bool select_computation(const Node *node, bool is_in_place, Choice *choice) {
    if (node->operation == OP_XEL_CAST) return select_cast(node, choice);
    OperationId wanted = on_numbers(node->operation);
    for (const Computation *row = COMPUTATIONS; row < COMPUTATIONS + COUNT_OF(COMPUTATIONS);
         row++) {
        if (row->operation != wanted || !meets(node, row->requirement)) continue;
        *choice = (Choice){row->opcode, NO_OPERAND, .checks_numbers = wanted != node->operation};
        if (row->requirement == UNSIGNED) choice->k = raw_value(maximum_of(node->t));
        if (!try_constant(node, 1, row->with_constant, choice) && row->commutes)
            try_constant(node, 0, row->with_constant, choice);
        if (wanted == OP_XE_ADD && !is_in_place) lend_left_side(node, choice);
        return true;
    }
    return false;
}

static const Test *find_test(const Node *node) {
    if (node->kind != NODE_OP || node->type->kind != TYPE_BOOLEAN) return NULL;
    OperationId wanted = on_numbers(node->operation);
    for (const Test *row = TESTS; row < TESTS + COUNT_OF(TESTS); row++)
        if (row->operation == wanted && meets(node, row->requirement)) return row;
    return NULL;
}

bool has_test(const Node *node) {
    return find_test(node) != NULL;
}

Choice select_test(const Node *node) {
    const Test *row = find_test(node);
    Choice choice = {row->opcode, NO_OPERAND, .checks_numbers = row->operation != node->operation,
                     .is_swapped = row->twist & SWAPPED};
    try_constant(node, 1, row->with_constant, &choice);
    choice.is_opposite = row->twist & OPPOSITE;
    return choice;
}
