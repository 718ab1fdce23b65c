// What a back end needs for XE, besides the functions of its operations.
#ifndef LIB_RUNTIME_XE_XE_H
#define LIB_RUNTIME_XE_XE_H

#include "lib/runtime/containers.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"

static inline bool is_truthy(Value value) {
    if (holds_number(value)) return value.number != 0;
    if (has_tag(value, TAG_TEXT)) return AS_TEXT(value)->length > 0;
    if (has_tag(value, TAG_LIST)) return AS_LIST(value)->count > 0;
    return is_true(value);
}

// xe.equal. Every other value looks like NaN, so it is equal to no number.
static ALWAYS_INLINE bool any_equal(Value one, Value other) {
    if (holds_number(one) || holds_number(other)) return numbers_equal(one.number, other.number);
    if (has_tag(one, TAG_TEXT)) return has_tag(other, TAG_TEXT) && texts_equal(one, other);
    return holds_object(one) ? values_equal(one, other, BASIC(ANY)) : one.bits == other.bits;
}

// ---- operators.c

const char *xe_type_name(Value value);

// Raises a fault whose message names the value's type, and whose advice shows the value.
_Noreturn void refuse_value(FaultId fault, Value value);

// xe.add, but it borrows its left operand too.
Value add_borrowed(const Site *site, Value left, Value right);

// ---- sequences.c

// xe.index, but the result is borrowed from the container.
Value borrow_item(Value container, Value index);

uint64_t repeat_count(Value count);             // raises an error if the value is no count
_Noreturn void raise_not_iterable(Value items); // for a `for` over neither a list nor a text

#endif
