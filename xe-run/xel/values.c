// XEL's operations on values of any type: casts, optionals, comparing, copying and printing.
#include "lib/base/io.h"
#include "xe-run/operations.h"
#include "xe-run/print.h"

// ---- Casts

static Value xel_text(const Value *operands) {
    put_value(start_text(), operands[0], operand_type(running_node(), 0));
    return finish_text();
}

static Value parse_boolean(Value text) {
    if (same_text(AS_TEXT(text)->bytes, "true")) return TRUE_VALUE;
    if (same_text(AS_TEXT(text)->bytes, "false")) return FALSE_VALUE;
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
static Value xel_cast(const Value *operands) {
    const Type *from = operand_type(running_node(), 0), *to = running_node()->t;
    if (to == BASIC(TEXT)) return xel_text(operands);
    if (from == BASIC(TEXT))
        return to == BASIC(BOOLEAN) ? parse_boolean(operands[0]) : parse_integer(operands[0], to);
    Wide number = from == BASIC(BOOLEAN) ? widen(is_true(operands[0])) : wide_in(operands[0], from);
    if (to == BASIC(BOOLEAN)) return boolean_value(number.high > 0 || number.low > 0);
    number.low &= wide_maximum(to->bits).low;
    return from_wide(number, to);
}

// ---- Optionals. One is null, or else its value with a tag.

static Value value_inside(Value optional) {
    return unbox(retain(optional), running_node()->t);
}

static Value optional_unwrap(const Value *operands) {
    if (is_null(operands[0])) RAISE(FAULT_UNWRAP_NULL, "");
    return value_inside(operands[0]);
}

static Value optional_unwrap_or(const Value *operands) {
    if (is_null(operands[0])) return retain_as(operands[1], running_node()->t);
    return value_inside(operands[0]);
}

static Value xel_assigned(const Value *operands) {
    if (is_null(operands[0])) RAISE(FAULT_UNASSIGNED, AS_TEXT(operands[1])->bytes);
    return value_inside(operands[0]);
}

// ---- Comparing and copying

static Value xel_equal(const Value *operands) {
    return boolean_value(values_equal(operands[0], operands[1], running_node()->t));
}

static Value xel_not_equal(const Value *operands) {
    return boolean_value(!is_true(xel_equal(operands)));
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
static Value xel_copy(const Value *operands) {
    static VECTOR(Value) unfinished;
    const Type *type = running_node()->t;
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

static Value xel_println(const Value *operands) {
    put_value(&output, operands[0], running_node()->t);
    end_printed_line();
    return NO_VALUE;
}

static Value xel_panic(const Value *operands) {
    RAISE(FAULT_PANIC, printed(operands[0], running_node()->t));
}

const Implementation XEL_VALUE_OPERATIONS[] = {
    {OP_XEL_CAST, xel_cast},
    {OP_XEL_TEXT, xel_text},
    {OP_OPTIONAL_UNWRAP, optional_unwrap},
    {OP_OPTIONAL_UNWRAP_OR, optional_unwrap_or},
    {OP_XEL_ASSIGNED, xel_assigned},
    {OP_XEL_EQUAL, xel_equal},
    {OP_XEL_NOT_EQUAL, xel_not_equal},
    {OP_XEL_COPY, xel_copy},
    {OP_XEL_PRINTLN, xel_println},
    {OP_XEL_PANIC, xel_panic},
    {0},
};
