// XEL's arrays and their methods.
#include "lib/runtime/implementation.h"
#include "lib/runtime/xel/xel.h"

Value op_array_new(const Site *site, const Value *operands) {
    return new_array(site->t, operands, (uint32_t)site->operand_count);
}

Value op_array_length(const Site *site, const Value *operands) {
    return raw_value(AS_ARRAY(operands[0])->count);
}

Value *find_element(Value array, Value index, const Type *index_type) {
    Wide position = wide_in(index, index_type);
    uint32_t count = AS_ARRAY(array)->count;
    if (wide_compare(position, widen(count)) < 0) return &AS_ARRAY(array)->items[position.low];
    if (count == 0) RAISE(FAULT_ARRAY_INDEX_EMPTY, printed(index, index_type));
    RAISE(FAULT_ARRAY_INDEX, printed(index, index_type), decimal(count), decimal(count - 1));
}

Value op_array_index(const Site *site, const Value *operands) {
    const Value *element = find_element(operands[0], operands[1], site->types[1]);
    return retain_as(*element, AS_ARRAY(operands[0])->element);
}

Value op_array_set(const Site *site, const Value *operands) {
    Value *element = find_element(operands[0], operands[1], site->types[1]);
    Value old = *element;
    *element = operands[2];
    release_as(old, AS_ARRAY(operands[0])->element);
    return NO_VALUE;
}

Value op_array_push(const Site *site, const Value *operands) {
    push_element(operands[0], operands[1]);
    return NO_VALUE;
}

// As an optional: null if there is no such element.
static Value element_if_any(const Array *array, uint64_t index) {
    if (index >= array->count) return NULL_VALUE;
    return box(retain_as(array->items[index], array->element), array->element);
}

Value op_array_get(const Site *site, const Value *operands) {
    return element_if_any(AS_ARRAY(operands[0]), operands[1].bits);
}

Value op_array_first(const Site *site, const Value *operands) {
    return element_if_any(AS_ARRAY(operands[0]), 0);
}

Value op_array_last(const Site *site, const Value *operands) {
    const Array *array = AS_ARRAY(operands[0]);
    return array->count > 0 ? element_if_any(array, array->count - 1) : NULL_VALUE;
}

Value op_array_pop(const Site *site, const Value *operands) {
    Array *array = AS_ARRAY(operands[0]);
    if (array->count == 0) return NULL_VALUE;
    array->count--;
    return box(array->items[array->count], array->element);
}

Value op_array_remove(const Site *site, const Value *operands) {
    Array *array = AS_ARRAY(operands[0]);
    Value *gap = find_element(operands[0], operands[1], BASIC(U32));
    Value removed = *gap;
    array->count--;
    memmove(gap, gap + 1, (array->count - operands[1].bits) * sizeof(Value));
    return removed;
}

Value op_array_slice(const Site *site, const Value *operands) {
    const Array *array = AS_ARRAY(operands[0]);
    uint64_t start = operands[1].bits, end = operands[2].bits;
    if (start > end || end > array->count)
        RAISE(FAULT_SLICE_RANGE, decimal(start), decimal(end), decimal(array->count));
    if (start == end) return new_array(array->element, NULL, 0);
    Value slice = new_array(array->element, array->items + start, (uint32_t)(end - start));
    for (uint64_t i = start; i < end; i++)
        retain_as(array->items[i], array->element);
    return slice;
}

Value op_array_contains(const Site *site, const Value *operands) {
    const Array *array = AS_ARRAY(operands[0]);
    for (uint32_t i = 0; i < array->count; i++)
        if (values_equal(array->items[i], operands[1], array->element)) return TRUE_VALUE;
    return FALSE_VALUE;
}
