// XEL's operations on values of any type: casts, optionals, comparing, copying and printing.
#include "lib/base/io.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/print.h"

Value op_struct_new(const Site *site, const Value *operands) {
    return new_record(site->t, operands);
}

// ---- Casts

static Value as_text(Value value, const Type *type) {
    if (!is_raw(type) && has_tag(value, TAG_TEXT)) return retain(value);
    print_value(start_text(), value, type);
    return finish_text();
}

Value op_xel_text(const Site *site, const Value *operands) {
    return as_text(operands[0], site->t);
}

static Value parse_boolean(Value text) {
    if (text_is(AS_TEXT(text), "true")) return TRUE_VALUE;
    if (text_is(AS_TEXT(text), "false")) return FALSE_VALUE;
    RAISE(FAULT_NOT_A_BOOL, printed(text, BASIC(TEXT)));
}

static Value parse_integer(Value text, const Type *type) {
    Wide number;
    if (parse_wide(AS_TEXT(text)->bytes, AS_TEXT(text)->length, 10, &number) &&
        wide_fits(number, type->bits))
        return from_wide(number, type);
    Buffer *most = start_text();
    put_wide(most, wide_maximum(type->bits));
    RAISE(FAULT_NOT_AN_INTEGER, printed(text, BASIC(TEXT)), type->name, buffer_text(most));
}

// A narrower integer keeps the low bits.
Value op_xel_cast(const Site *site, const Value *operands) {
    const Type *from = site->types[0], *to = site->t;
    if (to == BASIC(TEXT)) return as_text(operands[0], from);
    if (from == BASIC(TEXT))
        return to == BASIC(BOOLEAN) ? parse_boolean(operands[0]) : parse_integer(operands[0], to);
    Wide number = from == BASIC(BOOLEAN) ? widen(is_true(operands[0])) : wide_in(operands[0], from);
    if (to == BASIC(BOOLEAN)) return boolean_value(number.high > 0 || number.low > 0);
    number.low &= wide_maximum(to->bits).low;
    return from_wide(number, to);
}

// ---- Optionals. An optional is null, or else its value with a tag.

static Value value_inside(Value optional, const Type *type) {
    return unbox(retain(optional), type);
}

Value op_optional_is_some(const Site *site, const Value *operands) {
    return boolean_value(!is_null(operands[0]));
}

Value op_optional_is_none(const Site *site, const Value *operands) {
    return boolean_value(is_null(operands[0]));
}

Value op_optional_unwrap(const Site *site, const Value *operands) {
    if (is_null(operands[0])) RAISE(FAULT_UNWRAP_NULL, "");
    return value_inside(operands[0], site->t);
}

Value op_optional_unwrap_or(const Site *site, const Value *operands) {
    if (is_null(operands[0])) return retain_as(operands[1], site->t);
    return value_inside(operands[0], site->t);
}

Value op_xel_assigned(const Site *site, const Value *operands) {
    if (is_null(operands[0])) RAISE(FAULT_UNASSIGNED, text_as_string(AS_TEXT(operands[1])));
    return value_inside(operands[0], site->t);
}

// ---- Comparing and copying

Value op_xel_equal(const Site *site, const Value *operands) {
    return boolean_value(values_equal(operands[0], operands[1], site->t));
}

Value op_xel_not_equal(const Site *site, const Value *operands) {
    return boolean_value(!is_true(op_xel_equal(site, operands)));
}

static bool can_change(Value value, const Type *type) {
    return !is_raw(type) && (has_tag(value, TAG_ARRAY) || has_tag(value, TAG_RECORD));
}

static Value shallow_copy(Value value) {
    Parts parts = parts_of(value);
    Value copy = has_tag(value, TAG_ARRAY)
                     ? new_array(AS_ARRAY(value)->element, parts.items, parts.count)
                     : new_record(AS_RECORD(value)->type, parts.items);
    for (uint32_t i = 0; i < parts.count; i++)
        retain_as(parts.items[i], type_of_part(value, i));
    return copy;
}

// Structs may nest too deep for recursion, so copies that still share their parts wait in a list.
Value op_xel_copy(const Site *site, const Value *operands) {
    static VECTOR(Value) unfinished;
    const Type *type = site->t;
    if (!can_change(operands[0], type)) return retain_as(operands[0], type);
    Value whole = shallow_copy(operands[0]);
    PUSH(unfinished, whole);
    while (unfinished.count > 0) {
        Value copy = unfinished.items[--unfinished.count];
        Parts parts = parts_of(copy);
        for (uint32_t i = 0; i < parts.count; i++) {
            Value shared = parts.items[i];
            if (!can_change(shared, type_of_part(copy, i))) continue;
            parts.items[i] = shallow_copy(shared);
            release(shared);
            PUSH(unfinished, parts.items[i]);
        }
    }
    return whole;
}

// ---- Printing

Value op_xel_println(const Site *site, const Value *operands) {
    begin_output();
    print_value(&output, operands[0], site->t);
    put_byte(&output, '\n');
    end_output();
    return NO_VALUE;
}

Value op_xel_panic(const Site *site, const Value *operands) {
    RAISE(FAULT_PANIC, printed(operands[0], site->t));
}
