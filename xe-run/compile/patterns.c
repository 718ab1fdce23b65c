// Instruction selection, first half: which instruction does an operation, given the type that it
// works on and whether an operand is a constant. An operation that matches no pattern here is left
// to the runtime.
#include <math.h>

#include "xe-run/compile/compiler.h"

#define NONE DO_HALT // there is no such instruction

// The types that a pattern is for, among those that the operation's signature allows.
typedef enum { ALL_TYPES, UNSIGNED, SIGNED, EQUAL_BY_BITS } Condition;

typedef struct {
    OperationId operation;
    Condition condition;
    Opcode opcode, with_constant;
    // For a computation: the constant may be the left operand too. For a test: `opcode` takes the
    // operands the other way round, as a > b is done by b < a.
    bool may_swap;
} OpcodePattern;

static const OpcodePattern COMPUTATIONS[] = {
    {OP_NUMBER_ADD, ALL_TYPES, DO_ADD, DO_ADD_K, true},
    {OP_NUMBER_SUBTRACT, ALL_TYPES, DO_SUBTRACT, DO_SUBTRACT_K, false},
    {OP_NUMBER_MULTIPLY, ALL_TYPES, DO_MULTIPLY, DO_MULTIPLY_K, true},
    {OP_NUMBER_DIVIDE, ALL_TYPES, DO_DIVIDE, DO_DIVIDE_K, false},
    {OP_NUMBER_REMAINDER, ALL_TYPES, DO_REMAINDER, DO_REMAINDER_K, false},
    {OP_NUMBER_NEGATE, ALL_TYPES, DO_NEGATE, NONE, false},
    {OP_BOOLEAN_AND, ALL_TYPES, DO_AND, NONE, false},
    {OP_BOOLEAN_OR, ALL_TYPES, DO_OR, NONE, false},
    {OP_XE_ADD, ALL_TYPES, DO_GROW_ANY, DO_GROW_ANY_K, false},
    {OP_XE_INDEX, ALL_TYPES, DO_ANY_ITEM, DO_ANY_ITEM_K, false},
    {OP_XE_LENGTH, ALL_TYPES, DO_ANY_LENGTH, NONE, false},
    {OP_TEXT_CONCAT, ALL_TYPES, DO_CONCAT, DO_CONCAT_K, false},
    {OP_TEXT_INDEX, ALL_TYPES, DO_CHARACTER, NONE, false},
    {OP_TEXT_LENGTH, ALL_TYPES, DO_TEXT_LENGTH, NONE, false},
    {OP_LIST_APPEND, ALL_TYPES, DO_APPEND, NONE, false},
    {OP_LIST_INDEX, ALL_TYPES, DO_ITEM, DO_ITEM_K, false},
    {OP_LIST_LENGTH, ALL_TYPES, DO_LIST_LENGTH, NONE, false},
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
    {OP_INTEGER_REMAINDER, SIGNED, DO_SIGNED_REMAINDER, DO_SIGNED_REMAINDER_K, false},
    {OP_ARRAY_INDEX, ALL_TYPES, DO_ELEMENT, NONE, false},
    {OP_ARRAY_PUSH, ALL_TYPES, DO_PUSH, NONE, false},
    {OP_ARRAY_LENGTH, ALL_TYPES, DO_ARRAY_LENGTH, NONE, false},
};

static const OpcodePattern TESTS[] = {
    {OP_BOOLEAN_NOT, ALL_TYPES, DO_IF_NOT_TRUE, NONE, false},
    {OP_NUMBER_LESS, ALL_TYPES, DO_IF_LESS, DO_IF_LESS_K, false},
    {OP_NUMBER_LESS_EQUAL, ALL_TYPES, DO_IF_AT_MOST, DO_IF_AT_MOST_K, false},
    {OP_NUMBER_GREATER, ALL_TYPES, DO_IF_LESS, DO_IF_GREATER_K, true},
    {OP_NUMBER_GREATER_EQUAL, ALL_TYPES, DO_IF_AT_MOST, DO_IF_AT_LEAST_K, true},
    {OP_NUMBER_EQUAL, ALL_TYPES, DO_IF_EQUAL, DO_IF_EQUAL_K, false},
    {OP_NUMBER_NOT_EQUAL, ALL_TYPES, DO_IF_NOT_EQUAL, DO_IF_NOT_EQUAL_K, false},
    {OP_XE_EQUAL, ALL_TYPES, DO_IF_ANY_EQUAL, DO_IF_ANY_EQUAL_K, false},
    {OP_XE_NOT_EQUAL, ALL_TYPES, DO_IF_NOT_ANY_EQUAL, DO_IF_NOT_ANY_EQUAL_K, false},
    {OP_XE_TRUTHY, ALL_TYPES, DO_IF_TRUTHY, NONE, false},
    {OP_TEXT_EQUAL, ALL_TYPES, DO_IF_TEXT_EQUAL, DO_IF_TEXT_EQUAL_K, false},
    {OP_TEXT_NOT_EQUAL, ALL_TYPES, DO_IF_NOT_TEXT_EQUAL, DO_IF_NOT_TEXT_EQUAL_K, false},
    {OP_INTEGER_LESS, UNSIGNED, DO_IF_BELOW, DO_IF_BELOW_K, false},
    {OP_INTEGER_LESS_EQUAL, UNSIGNED, DO_IF_NOT_BELOW, DO_IF_NOT_ABOVE_K, true},
    {OP_INTEGER_GREATER, UNSIGNED, DO_IF_BELOW, DO_IF_ABOVE_K, true},
    {OP_INTEGER_GREATER_EQUAL, UNSIGNED, DO_IF_NOT_BELOW, DO_IF_NOT_BELOW_K, false},
    {OP_INTEGER_LESS, SIGNED, DO_IF_SIGNED_LESS, DO_IF_SIGNED_LESS_K, false},
    {OP_INTEGER_LESS_EQUAL, SIGNED, DO_IF_NOT_SIGNED_LESS, NONE, true},
    {OP_INTEGER_GREATER, SIGNED, DO_IF_SIGNED_LESS, NONE, true},
    {OP_INTEGER_GREATER_EQUAL, SIGNED, DO_IF_NOT_SIGNED_LESS, DO_IF_NOT_SIGNED_LESS_K, false},
    {OP_INTEGER_EQUAL, EQUAL_BY_BITS, DO_IF_SAME, DO_IF_SAME_K, false},
    {OP_INTEGER_NOT_EQUAL, EQUAL_BY_BITS, DO_IF_NOT_SAME, DO_IF_NOT_SAME_K, false},
    {OP_XEL_EQUAL, EQUAL_BY_BITS, DO_IF_SAME, DO_IF_SAME_K, false},
    {OP_XEL_NOT_EQUAL, EQUAL_BY_BITS, DO_IF_NOT_SAME, DO_IF_NOT_SAME_K, false},
    {OP_OPTIONAL_IS_NONE, ALL_TYPES, DO_IF_NULL, NONE, false},
    {OP_OPTIONAL_IS_SOME, ALL_TYPES, DO_IF_NOT_NULL, NONE, false},
};

static bool holds(Condition condition, const Instruction *instruction) {
    const Type *type = instruction->t;
    switch (condition) {
    case UNSIGNED: return is_raw(type) && type != BASIC(INT);
    case SIGNED: return type == BASIC(INT);
    case EQUAL_BY_BITS: return !is_counted(type) || instruction->operands[1].type == BASIC(NULL);
    default: return true;
    }
}

static const OpcodePattern *find_pattern(const OpcodePattern *table, int count,
                                         const Instruction *instruction) {
    OperationId wanted = on_numbers(instruction->operation);
    for (int i = 0; i < count; i++)
        if (table[i].operation == wanted && holds(table[i].condition, instruction))
            return &table[i];
    return NULL;
}

// ---- Constants inside instructions

static uint64_t maximum_of(const Type *type) {
    return wide_maximum(type->bits).low;
}

static bool is_power_of_two(uint64_t number) {
    return number > 0 && (number & (number - 1)) == 0;
}

// Multiplying is faster than dividing, and by the inverse of a power of two it is just as exact.
static void prepare_division(Selection *selection) {
    uint64_t divisor = as_whole(selection->k);
    if (!is_power_of_two(divisor) || divisor >> 52 != 0) return;
    selection->opcode = DO_MULTIPLY_K;
    selection->k.number = 1 / selection->k.number;
}

static void prepare_remainder(Selection *selection) {
    selection->limit = as_whole(selection->k);
    if (!is_power_of_two(selection->limit) || selection->limit >> 52 != 0) return;
    selection->opcode = DO_LOW_BITS_K;
    selection->limit--;
}

// Some instructions leave out a check that the constant makes needless, and so cannot take every
// constant. Others keep something that is worked out from the constant as their `limit`.
static bool accept_constant(const Type *type, Selection *selection) {
    Value k = selection->k;
    switch (selection->opcode) {
    case DO_DIVIDE_K: prepare_division(selection); return k.number != 0;
    case DO_IF_EQUAL_K:
    case DO_IF_NOT_EQUAL_K: return isfinite(k.number);
    case DO_ITEM_K:
    case DO_ANY_ITEM_K: selection->limit = as_whole(k); return holds_number(k);
    case DO_REMAINDER_K: prepare_remainder(selection); return true;
    case DO_UNSIGNED_ADD_K: selection->limit = maximum_of(type) - k.bits; return true;
    case DO_UNSIGNED_MULTIPLY_K:
        selection->limit = k.bits > 0 ? maximum_of(type) / k.bits : UINT64_MAX;
        return true;
    case DO_UNSIGNED_DIVIDE_K:
    case DO_UNSIGNED_REMAINDER_K: return k.bits > 0;
    case DO_SIGNED_REMAINDER_K: return k.integer > 0;
    case DO_SHIFT_LEFT_K:
    case DO_SHIFT_RIGHT_K:
        selection->limit = maximum_of(type);
        return k.bits < (uint64_t)type->bits;
    default: return true;
    }
}

// Changes the selection to `opcode` with one operand as its constant, if that can be done.
static bool try_constant(const Instruction *instruction, int index, Opcode opcode,
                         Selection *selection) {
    if (opcode == NONE) return false;
    Operand constant = instruction->operands[index];
    if (constant.variable || (selection->checks_numbers && constant.type != BASIC(NUMBER)))
        return false;
    Selection better = {opcode, index, constant_value(constant),
                        .checks_numbers = selection->checks_numbers};
    if (!accept_constant(instruction->t, &better)) return false;
    *selection = better;
    return true;
}

// ---- Matching

static Selection plain_selection(const OpcodePattern *pattern, const Instruction *instruction) {
    return (Selection){pattern->opcode, NO_CONSTANT,
                       .checks_numbers = pattern->operation != instruction->operation};
}

// A cast from one raw integer to another keeps the low bits.
static bool match_cast(const Instruction *cast, Selection *selection) {
    if (!is_raw(cast->operands[0].type) || !is_raw(cast->type)) return false;
    *selection = (Selection){DO_AND_K, NO_CONSTANT, .k = raw_value(maximum_of(cast->type))};
    return true;
}

bool is_retained_late(const Instruction *instruction) {
    return does_operation(instruction, OP_XE_ADD) && instruction->operands[0].needs_retain;
}

bool match_computation(const Instruction *instruction, Selection *selection) {
    if (instruction->operation == OP_XEL_CAST) return match_cast(instruction, selection);
    const OpcodePattern *pattern = find_pattern(COMPUTATIONS, COUNT_OF(COMPUTATIONS), instruction);
    if (!pattern) return false;
    *selection = plain_selection(pattern, instruction);
    if (pattern->condition == UNSIGNED) selection->k = raw_value(maximum_of(instruction->t));
    if (!try_constant(instruction, 1, pattern->with_constant, selection) && pattern->may_swap)
        try_constant(instruction, 0, pattern->with_constant, selection);
    if (is_retained_late(instruction))
        selection->opcode = selection->opcode == DO_GROW_ANY ? DO_ADD_ANY : DO_ADD_ANY_K;
    return true;
}

bool match_test(const Instruction *instruction, Selection *selection) {
    if (instruction->type != BASIC(BOOLEAN)) return false;
    const OpcodePattern *pattern = find_pattern(TESTS, COUNT_OF(TESTS), instruction);
    if (!pattern) return false;
    *selection = plain_selection(pattern, instruction);
    selection->swaps_operands = pattern->may_swap;
    try_constant(instruction, 1, pattern->with_constant, selection);
    return true;
}
