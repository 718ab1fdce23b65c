// XE's operators: what each does with every type of value, and how it refuses.
#include "lib/runtime/implementation.h"
#include "lib/runtime/print.h"
#include "lib/runtime/xe/xe.h"

const char *xe_type_name(Value value) {
    if (holds_number(value)) return "number";
    if (has_tag(value, TAG_TEXT)) return "text";
    return has_tag(value, TAG_LIST) ? "list" : "boolean";
}

void refuse_value(FaultId fault, Value value) {
    RAISE(fault, xe_type_name(value), shown(value, BASIC(ANY)));
}

// ---- Addition

Value op_text_append(const Site *site, const Value *operands) {
    if (has_tag(operands[1], TAG_TEXT)) return append_text(operands[0], operands[1]);
    print_value(start_text(), operands[1], BASIC(ANY));
    return append_pieces(operands[0]);
}

Value op_xe_add(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (holds_number(left) && holds_number(right)) return number_value(left.number + right.number);
    if (has_tag(left, TAG_TEXT)) return op_text_append(site, operands);
    if (has_tag(right, TAG_TEXT)) {
        Buffer *joined = start_text();
        print_value(joined, left, BASIC(ANY));
        print_value(joined, right, BASIC(ANY));
        release(left);
        return finish_text();
    }
    if (has_tag(left, TAG_LIST) && has_tag(right, TAG_LIST)) return append_list(left, right);
    if (has_tag(left, TAG_LIST)) RAISE(FAULT_CANNOT_ADD_TO_LIST, xe_type_name(right));
    if (has_tag(right, TAG_LIST)) RAISE(FAULT_CANNOT_ADD_LIST, xe_type_name(left));
    RAISE(FAULT_CANNOT_ADD, xe_type_name(left), xe_type_name(right), shown(left, BASIC(ANY)),
          shown(right, BASIC(ANY)));
}

// op_xe_add needs a reference to consume. If it fails, the error releases that reference.
Value add_borrowed(const Site *site, Value left, Value right) {
    release_on_error(retain(left));
    Value sum = op_xe_add(site, (Value[]){left, right});
    release_on_error(NO_VALUE);
    return sum;
}

// ---- Operators that take numbers only

static void require_number(const char *sign, Value value, FaultId if_text) {
    if (holds_number(value)) return;
    if (has_tag(value, TAG_TEXT)) RAISE(if_text, sign, shown(value, BASIC(ANY)));
    RAISE(FAULT_OPERAND_NOT_NUMBER, sign, xe_type_name(value), shown(value, BASIC(ANY)));
}

static void require_numbers(const char *sign, const Value *operands) {
    require_number(sign, operands[0], FAULT_LEFT_IS_TEXT);
    require_number(sign, operands[1], FAULT_RIGHT_IS_TEXT);
}

Value op_xe_subtract(const Site *site, const Value *operands) {
    require_numbers("-", operands);
    return op_number_subtract(site, operands);
}

Value op_xe_multiply(const Site *site, const Value *operands) {
    require_numbers("*", operands);
    return op_number_multiply(site, operands);
}

Value op_xe_divide(const Site *site, const Value *operands) {
    require_numbers("/", operands);
    return op_number_divide(site, operands);
}

Value op_xe_remainder(const Site *site, const Value *operands) {
    require_numbers("%", operands);
    return op_number_remainder(site, operands);
}

Value op_xe_less(const Site *site, const Value *operands) {
    require_numbers("<", operands);
    return op_number_less(site, operands);
}

Value op_xe_less_equal(const Site *site, const Value *operands) {
    require_numbers("<=", operands);
    return op_number_less_equal(site, operands);
}

Value op_xe_greater(const Site *site, const Value *operands) {
    require_numbers(">", operands);
    return op_number_greater(site, operands);
}

Value op_xe_greater_equal(const Site *site, const Value *operands) {
    require_numbers(">=", operands);
    return op_number_greater_equal(site, operands);
}

Value op_xe_negate(const Site *site, const Value *operands) {
    if (!holds_number(operands[0])) refuse_value(FAULT_NEGATED_NOT_NUMBER, operands[0]);
    return op_number_negate(site, operands);
}

// ---- Equality

Value op_xe_equal(const Site *site, const Value *operands) {
    return boolean_value(any_equal(operands[0], operands[1]));
}

Value op_xe_not_equal(const Site *site, const Value *operands) {
    return boolean_value(!any_equal(operands[0], operands[1]));
}
