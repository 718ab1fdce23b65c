// XMLang's conversions between its five types, and the operations that make strings.
#include "lib/base/number.h"
#include "lib/core/xml_values.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/print.h"
#include "lib/runtime/xml/xml.h"

const char *kind_name(Value value) {
    static const char *const NAMES[] = {"null", "bool", "int", "float", "string"};
    return NAMES[kind_of(value)];
}

// In C, converting a double that is out of range is undefined.
static int64_t cut_to_int(double number) {
    if (isnan(number)) return 0;
    if (number >= 0x1p63) return INT64_MAX;
    return number <= -0x1p63 ? INT64_MIN : (int64_t)number;
}

int64_t to_int(Value value) {
    int64_t integer;
    switch (kind_of(value)) {
    case KIND_INT: return unbox_signed(value);
    case KIND_FLOAT: return cut_to_int(value.number);
    case KIND_STRING:
        if (parse_int64(AS_TEXT(value)->bytes, AS_TEXT(value)->length, &integer)) return integer;
        blame_value(value);
        RAISE(FAULT_NOT_AN_INT, "");
    default: return is_true(value);
    }
}

double to_float(Value value) {
    double number;
    switch (kind_of(value)) {
    case KIND_FLOAT: return value.number;
    case KIND_STRING:
        if (parse_number(text_as_string(AS_TEXT(value)), AS_TEXT(value)->length, &number))
            return number;
        blame_value(value);
        RAISE(FAULT_NOT_A_FLOAT, "");
    default: return (double)to_int(value);
    }
}

static bool to_bool(Value value) {
    switch (kind_of(value)) {
    case KIND_INT: return unbox_signed(value) != 0;
    case KIND_FLOAT: return value.number != 0;
    case KIND_STRING: return is_true_string(AS_TEXT(value)->bytes, AS_TEXT(value)->length);
    default: return is_true(value);
    }
}

Value op_xml_int(const Site *site, const Value *operands) {
    return (Value){.integer = to_int(operands[0])};
}

Value op_xml_float(const Site *site, const Value *operands) {
    return number_value(to_float(operands[0]));
}

Value op_xml_bool(const Site *site, const Value *operands) {
    return boolean_value(to_bool(operands[0]));
}

Value op_xml_type(const Site *site, const Value *operands) {
    static Value names[KIND_COUNT]; // each is made once
    Value *name = &names[kind_of(operands[0])];
    if (!holds_object(*name)) *name = keep_to_the_end(text_from(kind_name(operands[0])));
    return retain(*name);
}

// ---- Strings

static void put_any(Buffer *buffer, Value value) {
    print_value(buffer, value, BASIC(ANY));
}

static bool is_blank(Value value) {
    return is_null(value) || is_empty_text(value);
}

// A string that starts a result is left out of the buffer, so that it is appended to, not copied.
static Buffer *start_after(Value first) {
    Buffer *buffer = start_text();
    if (!has_tag(first, TAG_TEXT)) put_any(buffer, first);
    return buffer;
}

// Consumes `first`.
static Value finish_after(Value first) {
    if (has_tag(first, TAG_TEXT)) return append_pieces(first);
    Value text = finish_text();
    release(first);
    return text;
}

static Value finish_after_borrowed(Value first) {
    release_on_error(retain(first));
    Value text = finish_after(first);
    release_on_error(NO_VALUE);
    return text;
}

Value concatenate(Value first, Value second) {
    if (has_tag(first, TAG_TEXT) && has_tag(second, TAG_TEXT)) return append_text(first, second);
    put_any(start_after(first), second);
    return finish_after(first);
}

Value op_xml_string(const Site *site, const Value *operands) {
    int first = 0;
    while (first < site->operand_count && is_blank(operands[first]))
        first++;
    if (first == site->operand_count) return is_null(operands[0]) ? text_from("") : operands[0];
    Buffer *buffer = start_after(operands[first]);
    for (int i = first + 1; i < site->operand_count; i++)
        if (!is_null(operands[i])) put_any(buffer, operands[i]);
    if (first == 0) return finish_after(operands[0]);
    Value text = finish_after_borrowed(operands[first]);
    release(operands[0]);
    return text;
}

Value op_xml_text(const Site *site, const Value *operands) {
    if (kind_of(operands[0]) == KIND_STRING) return retain(operands[0]);
    put_any(start_text(), operands[0]);
    return finish_text();
}

Value op_xml_join(const Site *site, const Value *operands) {
    Value separator = operands[0];
    int first = 1;
    while (first < site->operand_count && is_empty_text(separator) &&
           is_empty_text(operands[first]))
        first++;
    if (first == site->operand_count) return text_from("");
    Buffer *buffer = start_after(operands[first]);
    for (int i = first + 1; i < site->operand_count; i++) {
        put_any(buffer, separator);
        put_any(buffer, operands[i]);
    }
    return finish_after_borrowed(operands[first]);
}

Value op_xml_trim(const Site *site, const Value *operands) {
    return trimmed_text(operands[0], is_true(operands[1]), is_true(operands[2]));
}
