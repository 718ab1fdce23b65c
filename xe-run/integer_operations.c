// Checked arithmetic on integers, for the cases that their instructions leave: overflow, a zero or
// negative divisor, and everything on u128. Unsigned integers are all worked on as 128 bits.
#include "xe-run/operations.h"

typedef struct {
    const Type *type;
    Wide left, right;
} Unsigned;

static Unsigned unsigned_operands(const Value *operands) {
    const Type *type = running_node()->t;
    return (Unsigned){type, wide_in(operands[0], type), wide_in(operands[1], type)};
}

static _Noreturn void fail_overflow(const Value *operands, const char *sign) {
    const Type *type = running_node()->t;
    Value maximum = from_wide(wide_maximum(type->bits), type);
    const char *most = printed(maximum, type);
    release_as(maximum, type);
    RAISE(FAULT_OVERFLOW, printed(operands[0], type), sign, printed(operands[1], type), type->name,
          most);
}

static Value checked(const Value *operands, const char *sign, bool (*compute)(Wide, Wide, Wide *)) {
    Unsigned pair = unsigned_operands(operands);
    Wide result;
    if (!compute(pair.left, pair.right, &result) || !wide_fits(result, pair.type->bits))
        fail_overflow(operands, sign);
    return from_wide(result, pair.type);
}

static bool is_signed(void) {
    return running_node()->t->kind == TYPE_INT;
}

// ---- XMLang's int

Value add_signed(int64_t left, int64_t right) {
    if (right > 0 ? left > INT64_MAX - right : left < INT64_MIN - right) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left + right};
}

Value subtract_signed(int64_t left, int64_t right) {
    if (right < 0 ? left > INT64_MAX + right : left < INT64_MIN + right) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left - right};
}

static Wide magnitude_of(int64_t integer) {
    return widen(integer < 0 ? 0 - (uint64_t)integer : (uint64_t)integer);
}

Value multiply_signed(int64_t left, int64_t right) {
    Wide size;
    wide_multiply(magnitude_of(left), magnitude_of(right), &size);
    uint64_t largest = (uint64_t)INT64_MAX + ((left < 0) != (right < 0));
    if (wide_compare(size, widen(largest)) > 0) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left * right};
}

Value divide_signed(int64_t left, int64_t right) {
    if (right == 0) RAISE(FAULT_DIVISION_BY_ZERO, "");
    return right == -1 ? subtract_signed(0, left) : (Value){.integer = left / right};
}

// In C the smallest integer % -1 is undefined, though the answer is simply 0.
Value remainder_signed(int64_t left, int64_t right) {
    if (right == 0) RAISE(FAULT_REMAINDER_BY_ZERO, "");
    return (Value){.integer = right == -1 ? 0 : left % right};
}

// ---- The operations

static Value integer_add(const Value *operands) {
    if (is_signed()) return add_signed(operands[0].integer, operands[1].integer);
    return checked(operands, "+", wide_add);
}

static Value integer_subtract(const Value *operands) {
    if (is_signed()) return subtract_signed(operands[0].integer, operands[1].integer);
    return checked(operands, "-", wide_subtract);
}

static Value integer_multiply(const Value *operands) {
    if (is_signed()) return multiply_signed(operands[0].integer, operands[1].integer);
    return checked(operands, "*", wide_multiply);
}

static Value divide_unsigned(const Value *operands, bool wants_remainder) {
    Unsigned pair = unsigned_operands(operands);
    if (wide_compare(pair.right, widen(0)) == 0)
        RAISE(wants_remainder ? FAULT_REMAINDER_BY_ZERO : FAULT_DIVISION_BY_ZERO, "");
    Wide remainder, quotient = wide_divide(pair.left, pair.right, &remainder);
    return from_wide(wants_remainder ? remainder : quotient, pair.type);
}

static Value integer_divide(const Value *operands) {
    if (is_signed()) return divide_signed(operands[0].integer, operands[1].integer);
    return divide_unsigned(operands, false);
}

static Value integer_remainder(const Value *operands) {
    if (is_signed()) return remainder_signed(operands[0].integer, operands[1].integer);
    return divide_unsigned(operands, true);
}

static uint64_t combine_bits(uint64_t left, uint64_t right) {
    OperationId id = running_node()->operation;
    return id == OP_INTEGER_AND ? left & right : id == OP_INTEGER_OR ? left | right : left ^ right;
}

static Value integer_bitwise(const Value *operands) {
    Unsigned pair = unsigned_operands(operands);
    Wide result = {combine_bits(pair.left.high, pair.right.high),
                   combine_bits(pair.left.low, pair.right.low)};
    return from_wide(result, pair.type);
}

static Value integer_shift(const Value *operands) {
    Unsigned pair = unsigned_operands(operands);
    uint64_t width = (uint64_t)pair.type->bits;
    if (wide_compare(pair.right, widen(width)) >= 0)
        RAISE(FAULT_SHIFT_TOO_FAR, pair.type->name, printed(operands[1], pair.type),
              decimal(width - 1));
    bool is_left = running_node()->operation == OP_INTEGER_SHIFT_LEFT;
    Wide result = (is_left ? wide_shift_left : wide_shift_right)(pair.left, (int)pair.right.low);
    result.low &= wide_maximum(pair.type->bits).low;
    return from_wide(result, pair.type);
}

// Only u128 gets here.
static Value integer_compare(const Value *operands) {
    int order = wide_compare(unbox_wide(operands[0]), unbox_wide(operands[1]));
    switch (running_node()->operation) {
    case OP_INTEGER_LESS: return boolean_value(order < 0);
    case OP_INTEGER_LESS_EQUAL: return boolean_value(order <= 0);
    case OP_INTEGER_GREATER: return boolean_value(order > 0);
    case OP_INTEGER_GREATER_EQUAL: return boolean_value(order >= 0);
    case OP_INTEGER_EQUAL: return boolean_value(order == 0);
    default: return boolean_value(order != 0);
    }
}

const Implementation INTEGER_OPERATIONS[] = {
    {OP_INTEGER_ADD, integer_add},
    {OP_INTEGER_SUBTRACT, integer_subtract},
    {OP_INTEGER_MULTIPLY, integer_multiply},
    {OP_INTEGER_DIVIDE, integer_divide},
    {OP_INTEGER_REMAINDER, integer_remainder},
    {OP_INTEGER_AND, integer_bitwise},
    {OP_INTEGER_OR, integer_bitwise},
    {OP_INTEGER_XOR, integer_bitwise},
    {OP_INTEGER_SHIFT_LEFT, integer_shift},
    {OP_INTEGER_SHIFT_RIGHT, integer_shift},
    {OP_INTEGER_LESS, integer_compare},
    {OP_INTEGER_LESS_EQUAL, integer_compare},
    {OP_INTEGER_GREATER, integer_compare},
    {OP_INTEGER_GREATER_EQUAL, integer_compare},
    {OP_INTEGER_EQUAL, integer_compare},
    {OP_INTEGER_NOT_EQUAL, integer_compare},
    {0},
};
