// XEL's unsigned integers and XMLang's int, which are raw 64-bit words. Their arithmetic is
// checked: a result that does not fit goes to the error path. A u128 is left to the runtime.
#include "lib/base/wide.h"
#include "xe-asm/select/select.h"

static Location maximum_of(const Type *type) {
    return immediate((Value){.bits = wide_maximum(type->bits).low}.integer);
}

// ---- Dividing by a constant

int exponent_of(Location constant) {
    if (constant.kind != IMMEDIATE) return -1;
    for (int exponent = 0; exponent < 63; exponent++)
        if (constant.value == (int64_t)1 << exponent) return exponent;
    return -1;
}

// A division takes several times as long as a multiplication. So n / d is done as n * m / 2^k,
// where m is 2^k / d rounded up. If n < 2^w and d < 2^bits, then with k = w + bits the error of m
// is too small to change the result. For n / 10 and w = 63, m is 0xCCCCCCCCCCCCCCCD and k is 67.
static Location quotient_by_multiplying(Location dividend, uint64_t divisor, int dividend_bits) {
    int bits = 1, width = dividend_bits < 64 ? 63 : 64;
    while (divisor >> bits > 0)
        bits++;
    Wide rest, power = wide_shift_left(widen(1), width + bits);
    Value multiplier = {.bits = wide_divide(power, widen(divisor), &rest).low + 1};
    Location high = compute(LIR_MULTIPLY_HIGH, dividend, immediate(multiplier.integer));
    // With w = 64, m has a 65th bit, which adds n. Halving first keeps the sum within 64 bits.
    if (width == 64) {
        Location difference = compute(LIR_SUBTRACT, dividend, high);
        high = compute(LIR_ADD, compute(LIR_SHIFT_RIGHT, difference, immediate(1)), high);
    }
    return compute(LIR_SHIFT_RIGHT, high, immediate(bits - 1));
}

Location divide_unsigned(Opcode opcode, Location dividend, Location divisor, int bits) {
    bool wants_quotient = opcode == LIR_DIVIDE;
    if (exponent_of(divisor) >= 0) {
        if (!wants_quotient) return compute(LIR_AND, dividend, immediate(divisor.value - 1));
        return compute(LIR_SHIFT_RIGHT, dividend, immediate(exponent_of(divisor)));
    }
    if (divisor.kind != IMMEDIATE || divisor.value <= 0) {
        Location result = compute(opcode, dividend, divisor);
        last_of(current_block)->size = bits <= 32 ? (int)sizeof(uint32_t) : WORD;
        return result;
    }
    Location quotient = quotient_by_multiplying(dividend, (uint64_t)divisor.value, bits);
    if (wants_quotient) return quotient;
    return compute(LIR_SUBTRACT, dividend, compute(LIR_MULTIPLY, quotient, divisor));
}

// ---- Unsigned integers

// Below 64 bits the exact result fits in a register, and only has to be compared with the maximum.
static Location narrow_result(Opcode opcode, const Type *type, Location left, Location right) {
    Location result = compute(opcode, left, right);
    leave_if(IF_ABOVE, result, maximum_of(type), error_path());
    return result;
}

static Location wide_result(Opcode opcode, Location left, Location right) {
    if (opcode == LIR_SUBTRACT) leave_if(IF_BELOW, left, right, error_path());
    if (opcode == LIR_MULTIPLY)
        leave_if(IF_NOT_EQUAL, compute(LIR_MULTIPLY_HIGH, left, right), immediate(0), error_path());
    Location result = compute(opcode, left, right);
    if (opcode == LIR_ADD) leave_if(IF_BELOW, result, left, error_path()); // it has wrapped round
    return result;
}

static Location unsigned_result(Opcode opcode, const Type *type, Location left, Location right) {
    if (opcode == LIR_DIVIDE || opcode == LIR_REMAINDER) {
        if (right.kind != IMMEDIATE || right.value == 0)
            leave_if(IF_EQUAL, right, immediate(0), error_path());
        return divide_unsigned(opcode, left, right, type->bits);
    }
    if (type->bits < 64 && opcode != LIR_SUBTRACT) return narrow_result(opcode, type, left, right);
    return wide_result(opcode, left, right);
}

static Location shifted(Opcode opcode, const Type *type, Location left, Location count) {
    if (count.kind != IMMEDIATE || (uint64_t)count.value >= (uint64_t)type->bits)
        leave_if(IF_ABOVE_EQUAL, count, immediate(type->bits), error_path());
    Location result = compute(opcode, left, count);
    if (opcode == LIR_SHIFT_RIGHT || type->bits == 64) return result;
    return compute(LIR_AND, result, maximum_of(type));
}

// ---- Signed integers

static Location signed_sum(Opcode opcode, Location left, Location right) {
    Location result = compute(opcode, left, right);
    leave_if(IF_OVERFLOW, NOTHING, NOTHING, error_path());
    return result;
}

// The product fits if its upper half only repeats the sign of its lower half.
static Location signed_product(Location left, Location right) {
    Location high = compute(LIR_MULTIPLY_HIGH_SIGNED, left, right);
    Location low = compute(LIR_MULTIPLY, left, right);
    leave_if(IF_NOT_EQUAL, high, compute(LIR_SHIFT_RIGHT_SIGNED, low, immediate(63)), error_path());
    return low;
}

// Dividing by 0 is an error, and dividing by -1 may overflow.
static Location signed_division(Opcode opcode, Location left, Location right) {
    if (right.kind != IMMEDIATE || right.value <= 0)
        leave_if(IF_LESS_EQUAL, right, immediate(0), slow_path());
    return compute(opcode, left, right);
}

Location signed_result(Opcode opcode, Location left, Location right) {
    switch (opcode) {
    case LIR_ADD: return signed_sum(LIR_ADD_FLAGS, left, right);
    case LIR_SUBTRACT: return signed_sum(LIR_SUBTRACT_FLAGS, left, right);
    case LIR_MULTIPLY: return signed_product(left, right);
    case LIR_DIVIDE: return signed_division(LIR_DIVIDE_SIGNED, left, right);
    default: return signed_division(LIR_REMAINDER_SIGNED, left, right);
    }
}

// ---- The operations

static Location integer_result(Opcode opcode, const Type *type, Location left, Location right) {
    if (opcode == LIR_AND || opcode == LIR_OR || opcode == LIR_XOR)
        return compute(opcode, left, right);
    if (opcode == LIR_SHIFT_LEFT || opcode == LIR_SHIFT_RIGHT)
        return shifted(opcode, type, left, right);
    if (type == BASIC(INT)) return signed_result(opcode, left, right);
    return unsigned_result(opcode, type, left, right);
}

static bool select_arithmetic(Opcode opcode) {
    const Type *type = selection.instruction->t;
    if (!is_raw(type)) return false;
    Location result = integer_result(opcode, type, held_operand(0).at, held_operand(1).at);
    set_result(result_in(result, AS_VALUE));
    return true;
}

static bool select_comparison(Condition if_signed, Condition if_unsigned) {
    const Type *type = selection.instruction->t;
    if (!is_raw(type)) return false;
    decide(type == BASIC(INT) ? if_signed : if_unsigned, held_operand(0).at, held_operand(1).at,
           true);
    return true;
}

// A cast from one raw integer to another keeps the low bits.
static bool select_cast(const Type *from, const Type *to) {
    if (!is_raw(from) || !is_raw(to)) return false;
    Location value = held_operand(0).at;
    if (to->bits < from->bits) value = compute(LIR_AND, value, maximum_of(to));
    set_result(result_in(value, AS_VALUE));
    return true;
}

bool select_integer_operation(void) {
    const Instruction *instruction = selection.instruction;
    switch (instruction->operation) {
    case OP_INTEGER_ADD: return select_arithmetic(LIR_ADD);
    case OP_INTEGER_SUBTRACT: return select_arithmetic(LIR_SUBTRACT);
    case OP_INTEGER_MULTIPLY: return select_arithmetic(LIR_MULTIPLY);
    case OP_INTEGER_DIVIDE: return select_arithmetic(LIR_DIVIDE);
    case OP_INTEGER_REMAINDER: return select_arithmetic(LIR_REMAINDER);
    case OP_INTEGER_AND: return select_arithmetic(LIR_AND);
    case OP_INTEGER_OR: return select_arithmetic(LIR_OR);
    case OP_INTEGER_XOR: return select_arithmetic(LIR_XOR);
    case OP_INTEGER_SHIFT_LEFT: return select_arithmetic(LIR_SHIFT_LEFT);
    case OP_INTEGER_SHIFT_RIGHT: return select_arithmetic(LIR_SHIFT_RIGHT);
    case OP_INTEGER_LESS: return select_comparison(IF_LESS, IF_BELOW);
    case OP_INTEGER_LESS_EQUAL: return select_comparison(IF_LESS_EQUAL, IF_BELOW_EQUAL);
    case OP_INTEGER_GREATER: return select_comparison(IF_GREATER, IF_ABOVE);
    case OP_INTEGER_GREATER_EQUAL: return select_comparison(IF_GREATER_EQUAL, IF_ABOVE_EQUAL);
    case OP_INTEGER_EQUAL: return select_comparison(IF_EQUAL, IF_EQUAL);
    case OP_INTEGER_NOT_EQUAL: return select_comparison(IF_NOT_EQUAL, IF_NOT_EQUAL);
    case OP_XEL_CAST: return select_cast(instruction->operands[0].type, instruction->type);
    default: return false;
    }
}
