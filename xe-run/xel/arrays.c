// The methods of XEL's arrays. Indexing, len and push have instructions of their own.
#include "xe-run/operations.h"

// As an optional: null if there is no such element.
static Value element_if_any(const Array *array, uint64_t index) {
    if (index >= array->count) return NULL_VALUE;
    return box(retain_as(array->items[index], array->element), array->element);
}

static Value array_get(const Value *operands) {
    return element_if_any(AS_ARRAY(operands[0]), operands[1].bits);
}

static Value array_first(const Value *operands) {
    return element_if_any(AS_ARRAY(operands[0]), 0);
}

static Value array_last(const Value *operands) {
    const Array *array = AS_ARRAY(operands[0]);
    return array->count > 0 ? element_if_any(array, array->count - 1) : NULL_VALUE;
}

static Value array_pop(const Value *operands) {
    Array *array = AS_ARRAY(operands[0]);
    return array->count > 0 ? box(array->items[--array->count], array->element) : NULL_VALUE;
}

static Value array_remove(const Value *operands) {
    Array *array = AS_ARRAY(operands[0]);
    Value *gap = find_element(operands[0], operands[1]), removed = *gap;
    array->count--;
    memmove(gap, gap + 1, (array->count - operands[1].bits) * sizeof(Value));
    return removed;
}

static Value array_slice(const Value *operands) {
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

static Value array_contains(const Value *operands) {
    const Array *array = AS_ARRAY(operands[0]);
    for (uint32_t i = 0; i < array->count; i++)
        if (values_equal(array->items[i], operands[1], array->element)) return TRUE_VALUE;
    return FALSE_VALUE;
}

const Implementation XEL_ARRAY_OPERATIONS[] = {
    {OP_ARRAY_GET, array_get},           {OP_ARRAY_FIRST, array_first},
    {OP_ARRAY_LAST, array_last},         {OP_ARRAY_POP, array_pop},
    {OP_ARRAY_REMOVE, array_remove},     {OP_ARRAY_SLICE, array_slice},
    {OP_ARRAY_CONTAINS, array_contains}, {0},
};
