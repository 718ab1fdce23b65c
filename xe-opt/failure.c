// Whether an instruction may fail, given what its operands are:
//
//     number.divide x 2          never
//     number.divide x y          may, since y may be 0
//     integer.add 200:u8 55:u8   never
//     xe.subtract x 1            never if x has the type number, and may if it has the type any
//
// The answer errs on one side only. Whatever is not proved safe here may fail, so an operation that
// this file does not know of is left alone. A first reader can skip the details.
#include <math.h>

#include "lib/base/number.h"
#include "lib/base/unicode.h"
#include "lib/base/wide.h"
#include "xe-opt/effects.h"
#include "xe-opt/fold.h"

static bool has_type(Operand operand, TypeKind kind) {
    return operand.type->kind == kind;
}

// The value of a constant number or integer, rounded. NaN, which passes no test, for anything else.
static double estimate(Operand operand) {
    double number = NAN;
    if (!operand.variable && (has_type(operand, TYPE_NUMBER) || is_integer(operand.type)))
        parse_number(operand.constant, strlen(operand.constant), &number);
    return number;
}

static bool is_nonzero(Operand operand) {
    return !operand.variable && (has_type(operand, TYPE_NUMBER) || is_integer(operand.type)) &&
           estimate(operand) != 0;
}

static bool is_whole_below(Operand operand, double limit) {
    double number = estimate(operand);
    return number >= 0 && number < limit && number == floor(number) && !signbit(number);
}

// ---- Arithmetic

// Half of the range is margin enough for the rounding of an estimate.
static bool fits_int(double number) {
    return fabs(number) < 0x1p62;
}

static bool is_safe_on_ints(OperationId id, double left, double right) {
    if (id == OP_INTEGER_MULTIPLY) return fits_int(left * right);
    return fits_int(fabs(left) + fabs(right));
}

static Wide wide_of(Operand constant) {
    Wide wide = {0};
    parse_wide(constant.constant, strlen(constant.constant), 10, &wide);
    return wide;
}

static bool is_safe_on_unsigned(OperationId id, Operand left, Operand right) {
    if (left.variable || right.variable) return false;
    bool (*compute)(Wide, Wide, Wide *) = wide_add;
    if (id == OP_INTEGER_SUBTRACT) compute = wide_subtract;
    if (id == OP_INTEGER_MULTIPLY) compute = wide_multiply;
    Wide result;
    return compute(wide_of(left), wide_of(right), &result) && wide_fits(result, left.type->bits);
}

// The least int has no opposite, so dividing by -1 can overflow.
static bool is_safe_on_integers(OperationId id, Operand left, Operand right) {
    if (id == OP_INTEGER_DIVIDE || id == OP_INTEGER_REMAINDER)
        return is_nonzero(right) && (estimate(right) != -1 || fits_int(estimate(left)));
    if (has_type(left, TYPE_INT)) return is_safe_on_ints(id, estimate(left), estimate(right));
    return is_safe_on_unsigned(id, left, right);
}

static bool is_xml_number(Operand operand) {
    return has_type(operand, TYPE_INT) || has_type(operand, TYPE_NUMBER);
}

// XMLang's arithmetic works on floats unless both operands are ints.
static bool is_safe_in_xml(OperationId on_ints, const Operand *operands) {
    if (!is_xml_number(operands[0]) || !is_xml_number(operands[1])) return false;
    if (has_type(operands[0], TYPE_INT) && has_type(operands[1], TYPE_INT))
        return is_safe_on_integers(on_ints, operands[0], operands[1]);
    if (on_ints != OP_INTEGER_DIVIDE && on_ints != OP_INTEGER_REMAINDER) return true;
    return is_nonzero(operands[1]);
}

static bool are_all_numbers(const Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++)
        if (!has_type(instruction->operands[i], TYPE_NUMBER)) return false;
    return true;
}

// ---- Texts

// Making a text fails only if it gets too long, which a few short constants cannot make it.
static bool makes_short_text(const Instruction *instruction) {
    enum { MOST_PIECES = 1000 };
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand operand = instruction->operands[i];
        if (is_counted(operand.type) && !is_short_constant(operand)) return false;
    }
    return instruction->operand_count <= MOST_PIECES;
}

static bool is_safe_concatenation(const Instruction *addition) {
    const Operand *operands = addition->operands;
    return (has_type(operands[0], TYPE_TEXT) || has_type(operands[1], TYPE_TEXT)) &&
           makes_short_text(addition);
}

static bool is_safe_index(Operand text, Operand index) {
    if (!has_type(text, TYPE_TEXT) || !is_short_constant(text)) return false;
    int characters = 0;
    for (const char *cursor = text.constant; *cursor; cursor++)
        if (!is_continuation_byte(*cursor)) characters++;
    return is_whole_below(index, characters);
}

// ---- Conversions

static bool converts_to(Operand operand, const Type *type) {
    if (!has_type(operand, TYPE_TEXT))
        return !has_type(operand, TYPE_ANY) && !has_type(operand, TYPE_LIST);
    return !operand.variable && is_constant_of(type, operand.constant, false);
}

static bool is_safe_cast(Operand operand, const Type *type) {
    return type == BASIC(TEXT) || converts_to(operand, type);
}

static bool is_safe_operation(const Instruction *instruction) {
    const Operand *operands = instruction->operands;
    OperationId id = on_numbers(instruction->operation);
    if (id != instruction->operation && !are_all_numbers(instruction)) return false;
    switch (id) {
    case OP_NUMBER_DIVIDE:
    case OP_NUMBER_REMAINDER: return is_nonzero(operands[1]);
    case OP_INTEGER_ADD:
    case OP_INTEGER_SUBTRACT:
    case OP_INTEGER_MULTIPLY:
    case OP_INTEGER_DIVIDE:
    case OP_INTEGER_REMAINDER: return is_safe_on_integers(id, operands[0], operands[1]);
    case OP_INTEGER_SHIFT_LEFT:
    case OP_INTEGER_SHIFT_RIGHT: return is_whole_below(operands[1], operands[0].type->bits);
    case OP_XE_ADD: return are_all_numbers(instruction) || is_safe_concatenation(instruction);
    case OP_XML_ADD:
        return is_safe_in_xml(OP_INTEGER_ADD, operands) || is_safe_concatenation(instruction);
    case OP_XML_SUBTRACT: return is_safe_in_xml(OP_INTEGER_SUBTRACT, operands);
    case OP_XML_MULTIPLY: return is_safe_in_xml(OP_INTEGER_MULTIPLY, operands);
    case OP_XML_DIVIDE: return is_safe_in_xml(OP_INTEGER_DIVIDE, operands);
    case OP_XML_REMAINDER: return is_safe_in_xml(OP_INTEGER_REMAINDER, operands);
    case OP_XML_NEGATE:
    case OP_XML_ABSOLUTE: return are_all_numbers(instruction) || fits_int(estimate(operands[0]));
    case OP_TEXT_CONCAT:
    case OP_TEXT_APPEND:
    case OP_XE_TEXT:
    case OP_XEL_TEXT:
    case OP_XML_STRING:
    case OP_XML_JOIN:
    case OP_STRING_REPLACE: return makes_short_text(instruction);
    case OP_XE_INDEX:
    case OP_TEXT_INDEX: return is_safe_index(operands[0], operands[1]);
    case OP_XE_LENGTH: return has_type(operands[0], TYPE_TEXT) || has_type(operands[0], TYPE_LIST);
    case OP_XE_NUMBER:
    case OP_XML_FLOAT:
    case OP_XML_INT: return converts_to(operands[0], instruction->type);
    case OP_XEL_CAST: return is_safe_cast(operands[0], instruction->type);
    case OP_OPTIONAL_UNWRAP:
    case OP_XEL_ASSIGNED: return !operands[0].variable && !has_type(operands[0], TYPE_NULL);
    default: return !(operation(id)->traits & FAILS);
    }
}

bool may_fail(const Instruction *instruction) {
    if (!can_fail(instruction)) return false;
    if (instruction->kind == FLOW_TIMES) return !is_whole_below(instruction->operands[0], 0x1p52);
    return instruction->kind != FLOW_OPERATION || !is_safe_operation(instruction);
}
