// Arithmetic and comparisons on numbers. A number is a double, but where lib/flow/whole.h proves
// that integers give the same results, it is held and worked on as an integer. The ranges also say
// which guards can be left out. An operand of type `any` gets a guard on its tag.
#include <math.h>

#include "xe-asm/select/select.h"

// ---- Operands

static const Type *type_at(int index) {
    return selection.instruction->operands[index].type;
}

bool may_be_number(int index) {
    return type_at(index) == BASIC(NUMBER) || type_at(index) == BASIC(ANY);
}

static bool may_all_be_numbers(void) {
    for (int i = 0; i < selection.instruction->operand_count; i++)
        if (!may_be_number(i)) return false;
    return true;
}

static Range range_at(int index) {
    Held operand = held_operand(index);
    if (operand.at.kind != IMMEDIATE) return range_of_operand(selection.instruction, index);
    return range_of_number((Value){.integer = convert(operand, AS_DOUBLE).value}.number);
}

static bool are_held_whole(void) {
    for (int i = 0; i < selection.instruction->operand_count; i++)
        if (held_operand(i).form != AS_WHOLE) return false;
    return true;
}

static bool suits_integers(void) {
    return are_held_whole() && is_small_whole(range_of_result(selection.instruction));
}

static Location double_operand(int index, Path *otherwise) {
    if (type_at(index) != BASIC(NUMBER))
        leave_if(IF_ABOVE_EQUAL, operand_as(index, AS_VALUE), tagged(TAG_CONSTANT, 0), otherwise());
    return operand_as(index, AS_DOUBLE);
}

// A double is whole if it survives the way to an integer and back.
Location whole_operand(int index, Path *otherwise) {
    if (held_operand(index).form == AS_WHOLE) return operand_as(index, AS_WHOLE);
    Location number = double_operand(index, otherwise);
    Location integer = compute(LIR_TO_INTEGER, number, NOTHING);
    if (!is_whole(range_at(index)) || range_at(index).may_be_nan)
        leave_if(IF_NOT_EQUAL, compute(LIR_TO_FLOAT, integer, NOTHING), number, otherwise());
    return integer;
}

static void set_whole(Location integer) {
    set_result((Held){integer, AS_WHOLE, BASIC(NUMBER)});
}

static void set_double(Location number) {
    set_result((Held){number, AS_DOUBLE, BASIC(NUMBER)});
}

// ---- Arithmetic

static void select_arithmetic(Opcode on_integers, Opcode on_doubles, Path *otherwise) {
    if (suits_integers()) {
        set_whole(compute(on_integers, operand_as(0, AS_WHOLE), operand_as(1, AS_WHOLE)));
        return;
    }
    Location left = double_operand(0, otherwise);
    Location right = double_operand(1, otherwise);
    set_double(compute(on_doubles, left, right));
}

static void select_negate(void) {
    if (suits_integers() && held_operand(0).at.kind == IMMEDIATE)
        set_whole(immediate(-held_operand(0).at.value));
    else if (suits_integers())
        set_whole(compute(LIR_SUBTRACT, immediate(0), operand_as(0, AS_WHOLE)));
    else
        set_double(compute(LIR_FLOAT_NEGATE, double_operand(0, error_path), NOTHING));
}

static void refuse_zero(Location divisor) {
    Location zero = divisor.is_float ? float_immediate(0) : immediate(0);
    if (may_be_zero(range_at(1))) leave_if(IF_EQUAL, divisor, zero, error_path());
}

// For a division of whole numbers that are not negative, and are below 2^63.
static int operand_bits(void) {
    return range_at(0).high < 0x1p32 && range_at(1).high < 0x1p32 ? 32 : 63;
}

// The result is known to be whole, so the division leaves nothing over.
static Location exact_quotient(Location dividend, Location divisor) {
    refuse_zero(divisor);
    if (exponent_of(divisor) >= 0)
        return compute(LIR_SHIFT_RIGHT_SIGNED, dividend, immediate(exponent_of(divisor)));
    if (range_at(0).low >= 0 && range_at(1).low > 0)
        return divide_unsigned(LIR_DIVIDE, dividend, divisor, operand_bits());
    return compute(LIR_DIVIDE_SIGNED, dividend, divisor);
}

static void select_divide(void) {
    if (suits_integers()) {
        set_whole(exact_quotient(operand_as(0, AS_WHOLE), operand_as(1, AS_WHOLE)));
        return;
    }
    Location dividend = double_operand(0, error_path);
    // Multiplying is quicker, and by 1/2, 1/4 and so on it rounds in the same way.
    int exponent = held_operand(1).form == AS_WHOLE ? exponent_of(held_operand(1).at) : -1;
    if (exponent >= 0) {
        set_double(compute(LIR_FLOAT_MULTIPLY, dividend, float_immediate(ldexp(1, -exponent))));
        return;
    }
    Location divisor = double_operand(1, error_path);
    refuse_zero(divisor);
    set_double(compute(LIR_FLOAT_DIVIDE, dividend, divisor));
}

// The operand as an integer from `least` to 2^62. Any other takes the slow path.
static Location natural_operand(int index, int least) {
    const int64_t limit = (int64_t)1 << 62;
    Location integer = whole_operand(index, slow_path);
    Range range = range_at(index);
    if (range.high > (double)limit || range.low < 0)
        leave_if(IF_ABOVE, integer, immediate(limit), slow_path());
    if (least > 0 && may_be_zero(range)) leave_if(IF_EQUAL, integer, immediate(0), slow_path());
    return integer;
}

// Neither processor has a quick remainder of doubles, but the operands are nearly always whole.
static void select_remainder(void) {
    if (are_held_whole() && (range_at(0).low < 0 || range_at(1).low < 0)) {
        refuse_zero(operand_as(1, AS_WHOLE));
        set_whole(compute(LIR_REMAINDER_SIGNED, operand_as(0, AS_WHOLE), operand_as(1, AS_WHOLE)));
        return;
    }
    Location dividend = natural_operand(0, 0);
    Location divisor = natural_operand(1, 1);
    set_whole(divide_unsigned(LIR_REMAINDER, dividend, divisor, operand_bits()));
}

void select_times(void) {
    if (!may_be_number(0))
        set_result(call_runtime(true));
    else
        set_whole(natural_operand(0, 0));
}

// ---- Comparisons

// For doubles the processors agree only on "more" and "at least", so a < b is done as b > a.
static void select_comparison(Condition on_integers, Condition on_doubles, bool is_reversed) {
    if (are_held_whole()) {
        decide(on_integers, operand_as(0, AS_WHOLE), operand_as(1, AS_WHOLE), true);
        return;
    }
    Location left = double_operand(0, error_path);
    Location right = double_operand(1, error_path);
    if (is_reversed)
        decide(on_doubles, right, left, true);
    else
        decide(on_doubles, left, right, true);
}

// XE's numbers are equal if they are closer than 2^-52. From 2 up, no two doubles are so close.
static bool is_equality_exact(Range left, Range right) {
    if (is_whole(left) && is_whole(right)) return true;
    return left.low >= 2 || left.high <= -2 || right.low >= 2 || right.high <= -2;
}

// One operand may be any value at all. If it is no number it looks like NaN, and equals nothing.
void select_number_equality(bool truth_if_equal) {
    if (are_held_whole()) {
        decide(IF_EQUAL, operand_as(0, AS_WHOLE), operand_as(1, AS_WHOLE), truth_if_equal);
        return;
    }
    Location left = operand_as(0, AS_DOUBLE);
    Location right = operand_as(1, AS_DOUBLE);
    if (is_equality_exact(range_at(0), range_at(1))) {
        decide(IF_EQUAL, left, right, truth_if_equal);
        return;
    }
    // The difference of two infinities is NaN.
    if (isinf(range_at(1).low) || isinf(range_at(1).high))
        leave_if(IF_EQUAL, left, right, outcome(truth_if_equal));
    Location distance =
        compute(LIR_FLOAT_ABSOLUTE, compute(LIR_FLOAT_SUBTRACT, left, right), NOTHING);
    decide(IF_MORE, float_immediate(0x1p-52), distance, truth_if_equal);
}

bool select_number_operation(void) {
    OperationId id = on_numbers(selection.instruction->operation);
    if (!may_all_be_numbers()) return false;
    switch (id) {
    case OP_XE_ADD: // the slow path joins texts and lists
    case OP_NUMBER_ADD: select_arithmetic(LIR_ADD, LIR_FLOAT_ADD, slow_path); break;
    case OP_NUMBER_SUBTRACT: select_arithmetic(LIR_SUBTRACT, LIR_FLOAT_SUBTRACT, error_path); break;
    case OP_NUMBER_MULTIPLY: select_arithmetic(LIR_MULTIPLY, LIR_FLOAT_MULTIPLY, error_path); break;
    case OP_NUMBER_NEGATE: select_negate(); break;
    case OP_NUMBER_DIVIDE: select_divide(); break;
    case OP_NUMBER_REMAINDER:
        if (program.language != XE) return false; // XMLang can tell -0 from 0, and integers cannot
        select_remainder();
        break;
    case OP_NUMBER_LESS: select_comparison(IF_LESS, IF_MORE, true); break;
    case OP_NUMBER_LESS_EQUAL: select_comparison(IF_LESS_EQUAL, IF_AT_LEAST, true); break;
    case OP_NUMBER_GREATER: select_comparison(IF_GREATER, IF_MORE, false); break;
    case OP_NUMBER_GREATER_EQUAL: select_comparison(IF_GREATER_EQUAL, IF_AT_LEAST, false); break;
    default: return false;
    }
    return true;
}
