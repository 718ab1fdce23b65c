// XMLang's arithmetic and comparisons, for operands whose types were not known beforehand. Each
// operator first deals with nulls, bools and strings in its own way, and what is left is numeric.
#include "lib/base/limits.h"
#include "lib/base/unicode.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/integer_operations.h"
#include "lib/runtime/xml/xml.h"

static bool is_string(Value value) {
    return kind_of(value) == KIND_STRING;
}

// A bool counts as the int 1 or 0.
static bool is_numeric(Value value) {
    return !is_null(value) && !is_string(value);
}

static bool has_float(Value left, Value right) {
    return holds_number(left) || holds_number(right);
}

static Value boxed(Value raw) {
    return box_signed(raw.integer);
}

static void require_numeric(const char *verb, Value left, Value right) {
    if (is_numeric(left) && is_numeric(right)) return;
    blame_value(left);
    blame_value(right);
    RAISE(FAULT_INCOMPATIBLE_TYPES, verb, kind_name(left), kind_name(right));
}

// ---- One operand

static _Noreturn void refuse(FaultId fault, Value value) {
    blame_value(value);
    RAISE(fault, kind_name(value));
}

static Value negated(Value value) {
    if (is_null(value)) return value;
    if (holds_number(value)) return number_value(-value.number);
    if (!holds_integer(value)) refuse(FAULT_CANNOT_NEGATE, value);
    return boxed(subtract_signed(0, unbox_signed(value)));
}

Value op_xml_negate(const Site *site, const Value *operands) {
    return negated(operands[0]);
}

Value op_xml_absolute(const Site *site, const Value *operands) {
    Value value = operands[0];
    if (is_null(value)) return value;
    if (holds_number(value)) return number_value(fabs(value.number));
    if (!holds_integer(value)) refuse(FAULT_NO_ABSOLUTE_VALUE, value);
    return unbox_signed(value) < 0 ? negated(value) : retain(value);
}

// ---- Arithmetic

static Value sum(Value left, Value right) {
    if (holds_boolean(left) && holds_boolean(right))
        return boolean_value(is_true(left) || is_true(right));
    if (has_float(left, right)) return number_value(to_float(left) + to_float(right));
    return boxed(add_signed(to_int(left), to_int(right)));
}

// Addition consumes its left operand, so that a string can grow in place.
Value op_xml_add(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(right)) return left;
    if (is_null(left)) return retain(right);
    // In XMLang, "a" + true is "truea": a bool's text goes first, whichever operand it is.
    bool is_bool_last = is_string(left) && holds_boolean(right);
    if (!is_bool_last && (is_string(left) || is_string(right))) return concatenate(left, right);
    Value result = is_bool_last ? concatenate(right, left) : sum(left, right);
    release(left);
    return result;
}

Value op_xml_subtract(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(right)) return retain(left);
    if (is_null(left) && !is_string(right)) return negated(right);
    require_numeric("subtract", left, right);
    if (has_float(left, right)) return number_value(to_float(left) - to_float(right));
    return boxed(subtract_signed(to_int(left), to_int(right)));
}

static void put_reversed(Buffer *buffer, const Text *text) {
    size_t end = text->length;
    while (end > 0) {
        size_t start = end - 1;
        while (is_continuation_byte(text->bytes[start]))
            start--;
        put_bytes(buffer, text->bytes + start, end - start);
        end = start;
    }
}

// A negative count repeats the string backwards.
static Value repeated(const Text *text, int64_t count) {
    uint64_t times = count < 0 ? 0 - (uint64_t)count : (uint64_t)count;
    if (times == 0 || text->length == 0) return text_from("");
    if (times > MAX_TEXT_BYTES / text->length) RAISE(FAULT_TEXT_TOO_LONG, "");
    size_t length = times * text->length;
    Buffer *buffer = start_text();
    buffer_reserve(buffer, length); // so that it stays in place while it is copied from
    if (count < 0)
        put_reversed(buffer, text);
    else
        put_bytes(buffer, text->bytes, text->length);
    while (2 * buffer->length <= length)
        put_bytes(buffer, buffer->bytes, buffer->length);
    put_bytes(buffer, buffer->bytes, length - buffer->length);
    return finish_text();
}

Value op_xml_multiply(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(left) || is_null(right)) return NULL_VALUE;
    if (holds_boolean(left) && holds_boolean(right))
        return boolean_value(is_true(left) && is_true(right));
    if (holds_boolean(left)) return is_true(left) ? retain(right) : NULL_VALUE;
    if (holds_boolean(right)) return is_true(right) ? retain(left) : NULL_VALUE;
    if (is_string(left) && !is_string(right)) return repeated(AS_TEXT(left), to_int(right));
    if (is_string(right) && !is_string(left)) return repeated(AS_TEXT(right), to_int(left));
    require_numeric("multiply", left, right);
    if (has_float(left, right)) return number_value(to_float(left) * to_float(right));
    return boxed(multiply_signed(to_int(left), to_int(right)));
}

static double float_divisor(Value value) {
    if (to_float(value) == 0) RAISE(FAULT_DIVISION_BY_ZERO, "");
    return to_float(value);
}

Value op_xml_divide(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(left) && is_null(right)) return NULL_VALUE;
    require_numeric("divide", left, right);
    if (has_float(left, right)) return number_value(to_float(left) / float_divisor(right));
    return boxed(divide_signed(to_int(left), to_int(right)));
}

Value op_xml_remainder(const Site *site, const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(left) && is_null(right)) return NULL_VALUE;
    require_numeric("modulo", left, right);
    if (has_float(left, right)) return number_value(fmod(to_float(left), float_divisor(right)));
    return boxed(remainder_signed(to_int(left), to_int(right)));
}

// ---- Comparisons

// Bits, so that "less or equal" is one test.
typedef enum { UNORDERED = 0, LESS = 1, SAME = 2, GREATER = 4 } Order;

static Order order_of_ints(int64_t left, int64_t right) {
    if (left == right) return SAME;
    return left < right ? LESS : GREATER;
}

static Order order_of_floats(double left, double right) {
    if (left < right) return LESS;
    if (left > right) return GREATER;
    return left == right ? SAME : UNORDERED;
}

static Order order_of_texts(const Text *left, const Text *right) {
    size_t shared = left->length < right->length ? left->length : right->length;
    int difference = memcmp(left->bytes, right->bytes, shared);
    if (difference != 0) return order_of_ints(difference, 0);
    return order_of_ints(left->length, right->length);
}

static Order order_of(const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (is_null(left) && is_null(right)) return SAME;
    if (is_string(left) && is_string(right)) return order_of_texts(AS_TEXT(left), AS_TEXT(right));
    if (!is_numeric(left) || !is_numeric(right)) return UNORDERED;
    if (has_float(left, right)) return order_of_floats(to_float(left), to_float(right));
    return order_of_ints(to_int(left), to_int(right));
}

// 1 is not 1.0, though neither is less than the other.
static bool are_equal(const Value *operands) {
    return kind_of(operands[0]) == kind_of(operands[1]) && order_of(operands) == SAME;
}

Value op_xml_equal(const Site *site, const Value *operands) {
    return boolean_value(are_equal(operands));
}

Value op_xml_not_equal(const Site *site, const Value *operands) {
    return boolean_value(!are_equal(operands));
}

Value op_xml_less(const Site *site, const Value *operands) {
    return boolean_value(order_of(operands) & LESS);
}

Value op_xml_less_equal(const Site *site, const Value *operands) {
    return boolean_value(order_of(operands) & (LESS | SAME));
}

Value op_xml_greater(const Site *site, const Value *operands) {
    return boolean_value(order_of(operands) & GREATER);
}

Value op_xml_greater_equal(const Site *site, const Value *operands) {
    return boolean_value(order_of(operands) & (GREATER | SAME));
}
