// The table of functions, and the operations on booleans, numbers and texts that languages share.
#include "lib/runtime/implementation.h"

OperationFunction *const OPERATION_FUNCTIONS[] = {
#define OPERATION(id, name, languages, signature, traits, spelling, function) function,
#include "lib/core/operations.def"
#undef OPERATION
};

// ---- Booleans

Value op_boolean_not(const Site *site, const Value *operands) {
    return boolean_value(!is_true(operands[0]));
}

Value op_boolean_and(const Site *site, const Value *operands) {
    return boolean_value(is_true(operands[0]) && is_true(operands[1]));
}

Value op_boolean_or(const Site *site, const Value *operands) {
    return boolean_value(is_true(operands[0]) || is_true(operands[1]));
}

// ---- Numbers

Value op_number_add(const Site *site, const Value *operands) {
    return number_value(operands[0].number + operands[1].number);
}

Value op_number_subtract(const Site *site, const Value *operands) {
    return number_value(operands[0].number - operands[1].number);
}

Value op_number_multiply(const Site *site, const Value *operands) {
    return number_value(operands[0].number * operands[1].number);
}

Value op_number_divide(const Site *site, const Value *operands) {
    if (operands[1].number == 0) RAISE(FAULT_DIVISION_BY_ZERO, "");
    return number_value(operands[0].number / operands[1].number);
}

// fmod is exact for all doubles, and slow. Whole numbers, negative ones too, can do without it.
Value op_number_remainder(const Site *site, const Value *operands) {
    double left = operands[0].number, right = operands[1].number;
    if (right == 0) RAISE(FAULT_REMAINDER_BY_ZERO, "");
    uint64_t dividend = as_whole(number_value(fabs(left)));
    uint64_t divisor = as_whole(number_value(fabs(right)));
    if ((dividend | divisor) >> 52 > 0) return number_value(fmod(left, right));
    return number_value(copysign((double)(dividend % divisor), left));
}

Value op_number_negate(const Site *site, const Value *operands) {
    return number_value(-operands[0].number);
}

Value op_number_less(const Site *site, const Value *operands) {
    return boolean_value(operands[0].number < operands[1].number);
}

Value op_number_less_equal(const Site *site, const Value *operands) {
    return boolean_value(operands[0].number <= operands[1].number);
}

Value op_number_greater(const Site *site, const Value *operands) {
    return boolean_value(operands[0].number > operands[1].number);
}

Value op_number_greater_equal(const Site *site, const Value *operands) {
    return boolean_value(operands[0].number >= operands[1].number);
}

// ---- Texts

Value op_text_concat(const Site *site, const Value *operands) {
    return append_text(operands[0], operands[1]);
}

Value op_text_equal(const Site *site, const Value *operands) {
    return boolean_value(texts_equal(operands[0], operands[1]));
}

Value op_text_not_equal(const Site *site, const Value *operands) {
    return boolean_value(!texts_equal(operands[0], operands[1]));
}

Value op_text_contains(const Site *site, const Value *operands) {
    return boolean_value(find_text(AS_TEXT(operands[0]), AS_TEXT(operands[1]), 0) >= 0);
}

Value op_text_starts_with(const Site *site, const Value *operands) {
    const Text *text = AS_TEXT(operands[0]), *part = AS_TEXT(operands[1]);
    return boolean_value(part->length <= text->length &&
                         memcmp(text->bytes, part->bytes, part->length) == 0);
}

Value op_text_ends_with(const Site *site, const Value *operands) {
    const Text *text = AS_TEXT(operands[0]), *part = AS_TEXT(operands[1]);
    return boolean_value(
        part->length <= text->length &&
        memcmp(text->bytes + text->length - part->length, part->bytes, part->length) == 0);
}
