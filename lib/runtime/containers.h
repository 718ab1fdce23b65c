// Lists, arrays and records. A function that would make one too long raises an error, before it has
// consumed any operand.
#ifndef LIB_RUNTIME_CONTAINERS_H
#define LIB_RUNTIME_CONTAINERS_H

#include <math.h>

#include "lib/runtime/heap.h"

// These consume the items.
Value new_list(const Value *items, uint32_t count);
Value new_array(const Type *element, const Value *items, uint32_t count);
Value new_record(const Type *type, const Value *members);

// XE's lists never change, as far as a program can tell. But these consume `list`, so they can
// often reuse its storage (see growth.c).
Value append_item(Value list, Value item); // consumes the item too
Value append_list(Value list, Value other);

List *empty_list(uint32_t capacity);
void share_items(List *list, const List *source); // adds them to a list that has the room

void require_item_count(uint64_t count);
void push_element(Value array, Value element); // consumes the element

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
