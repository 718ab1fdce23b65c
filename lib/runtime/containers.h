// Lists, arrays and records. What would make one too long raises an error, before it has taken
// over any of its operands.
#ifndef LIB_RUNTIME_CONTAINERS_H
#define LIB_RUNTIME_CONTAINERS_H

#include <math.h>

#include "lib/runtime/heap.h"

// These take over the items.
Value new_list(const Value *items, uint32_t count);
Value new_array(const Type *element, const Value *items, uint32_t count);
Value new_record(const Type *type, const Value *members);

// XE's lists never change, as far as a program can tell. But these take over `list`, and if nothing
// else refers to it then nobody can tell, so they add to it in place.
Value append_item(Value list, Value item); // takes over the item too
Value append_list(Value list, Value other);

void require_item_count(uint64_t count);
void push_element(Value array, Value element); // takes over the element

// Compares contents, all the way down. Numbers are compared as XE does.
bool values_equal(Value one, Value other, const Type *type);

// XE's numbers are equal if they are closer than 2^-52, so that 0.1 + 0.2 == 0.3.
static inline bool is_close(double one, double other) {
    return fabs(one - other) < 0x1p-52;
}

static inline bool numbers_equal(double one, double other) {
    return is_close(one, other) || one == other; // the difference of two infinities is NaN
}

#endif
