// Checked arithmetic on integers. XEL's unsigned integers are all worked on as 128 bits.
#include "lib/runtime/integer_operations.h"

#include "lib/runtime/implementation.h"

typedef struct {
    const Type *type;
    Wide left, right;
} Unsigned;

static Unsigned unsigned_operands(const Site *site, const Value *operands) {
    const Type *type = site->t;
    return (Unsigned){type, wide_in(operands[0], type), wide_in(operands[1], type)};
}

static _Noreturn void fail_overflow(const Type *type, const Value *operands, const char *sign) {
    Value maximum = from_wide(wide_maximum(type->bits), type);
    const char *most = printed(maximum, type);
    release_as(maximum, type);
    RAISE(FAULT_OVERFLOW, printed(operands[0], type), sign, printed(operands[1], type), type->name,
          most);
}

static Value checked(const Site *site, const Value *operands, const char *sign,
                     bool (*compute)(Wide, Wide, Wide *)) {
    Unsigned pair = unsigned_operands(site, operands);
    Wide result;
    if (!compute(pair.left, pair.right, &result) || !wide_fits(result, pair.type->bits))
        fail_overflow(pair.type, operands, sign);
    return from_wide(result, pair.type);
}

static bool is_signed(const Site *site) {
    return site->t->kind == TYPE_INT;
}

// ---- XMLang's int

Value add_signed(int64_t left, int64_t right) {
    if (right > 0 && left > INT64_MAX - right) RAISE(FAULT_OVERFLOW, "");
    if (right < 0 && left < INT64_MIN - right) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left + right};
}

Value subtract_signed(int64_t left, int64_t right) {
    if (right < 0 && left > INT64_MAX + right) RAISE(FAULT_OVERFLOW, "");
    if (right > 0 && left < INT64_MIN + right) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left - right};
}

static Wide magnitude_of(int64_t integer) {
    return widen(integer < 0 ? 0 - (uint64_t)integer : (uint64_t)integer);
}

Value multiply_signed(int64_t left, int64_t right) {
    Wide size;
    wide_multiply(magnitude_of(left), magnitude_of(right), &size);
    bool is_negative = (left < 0) != (right < 0);
    Wide largest = magnitude_of(is_negative ? INT64_MIN : INT64_MAX);
    if (wide_compare(size, largest) > 0) RAISE(FAULT_OVERFLOW, "");
    return (Value){.integer = left * right};
}

Value divide_signed(int64_t left, int64_t right) {
    if (right == 0) RAISE(FAULT_DIVISION_BY_ZERO, "");
    if (right == -1) return subtract_signed(0, left); // the one division that can overflow
    return (Value){.integer = left / right};
}

// In C the smallest integer % -1 is undefined, though the answer is simply 0.
Value remainder_signed(int64_t left, int64_t right) {
    if (right == 0) RAISE(FAULT_REMAINDER_BY_ZERO, "");
    return (Value){.integer = right == -1 ? 0 : left % right};
}

// ---- The operations

Value op_integer_add(const Site *site, const Value *operands) {
    if (is_signed(site)) return add_signed(operands[0].integer, operands[1].integer);
    return checked(site, operands, "+", wide_add);
}

Value op_integer_subtract(const Site *site, const Value *operands) {
    if (is_signed(site)) return subtract_signed(operands[0].integer, operands[1].integer);
    return checked(site, operands, "-", wide_subtract);
}

Value op_integer_multiply(const Site *site, const Value *operands) {
    if (is_signed(site)) return multiply_signed(operands[0].integer, operands[1].integer);
    return checked(site, operands, "*", wide_multiply);
}

static Value divide_unsigned(const Site *site, const Value *operands, bool wants_remainder) {
    Unsigned pair = unsigned_operands(site, operands);
    if (wide_compare(pair.right, widen(0)) == 0)
        RAISE(wants_remainder ? FAULT_REMAINDER_BY_ZERO : FAULT_DIVISION_BY_ZERO, "");
    Wide remainder;
    Wide quotient = wide_divide(pair.left, pair.right, &remainder);
    return from_wide(wants_remainder ? remainder : quotient, pair.type);
}

Value op_integer_divide(const Site *site, const Value *operands) {
    if (is_signed(site)) return divide_signed(operands[0].integer, operands[1].integer);
    return divide_unsigned(site, operands, false);
}

Value op_integer_remainder(const Site *site, const Value *operands) {
    if (is_signed(site)) return remainder_signed(operands[0].integer, operands[1].integer);
    return divide_unsigned(site, operands, true);
}

static uint64_t combine_bits(OperationId id, uint64_t left, uint64_t right) {
    switch (id) {
    case OP_INTEGER_AND: return left & right;
    case OP_INTEGER_OR: return left | right;
    default: return left ^ right;
    }
}

Value op_integer_bitwise(const Site *site, const Value *operands) {
    Unsigned pair = unsigned_operands(site, operands);
    Wide result = {combine_bits(site->operation, pair.left.high, pair.right.high),
                   combine_bits(site->operation, pair.left.low, pair.right.low)};
    return from_wide(result, pair.type);
}

Value op_integer_shift(const Site *site, const Value *operands) {
    Unsigned pair = unsigned_operands(site, operands);
    uint64_t width = (uint64_t)pair.type->bits;
    if (wide_compare(pair.right, widen(width)) >= 0)
        RAISE(FAULT_SHIFT_TOO_FAR, pair.type->name, printed(operands[1], pair.type),
              decimal(width - 1));
    bool is_left = site->operation == OP_INTEGER_SHIFT_LEFT;
    int count = (int)pair.right.low;
    Wide result = is_left ? wide_shift_left(pair.left, count) : wide_shift_right(pair.left, count);
    result.low &= wide_maximum(pair.type->bits).low;
    return from_wide(result, pair.type);
}

// The result is negative, zero or positive, as that of strcmp is.
static int compare_integers(const Site *site, const Value *operands) {
    if (!is_signed(site)) {
        Unsigned pair = unsigned_operands(site, operands);
        return wide_compare(pair.left, pair.right);
    }
    if (operands[0].integer == operands[1].integer) return 0;
    return operands[0].integer < operands[1].integer ? -1 : 1;
}

Value op_integer_compare(const Site *site, const Value *operands) {
    int order = compare_integers(site, operands);
    switch (site->operation) {
    case OP_INTEGER_LESS: return boolean_value(order < 0);
    case OP_INTEGER_LESS_EQUAL: return boolean_value(order <= 0);
    case OP_INTEGER_GREATER: return boolean_value(order > 0);
    case OP_INTEGER_GREATER_EQUAL: return boolean_value(order >= 0);
    case OP_INTEGER_EQUAL: return boolean_value(order == 0);
    default: return boolean_value(order != 0);
    }
}
