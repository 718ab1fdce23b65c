// Sets of small whole numbers, such as the indexes of the variables that are live at some point.
//
// A Set is a value, like an int: no function changes a set, and each gives a new one. A zeroed Set
// is empty. That is all that a user needs to know; set.c explains how a hundred thousand large sets
// that differ a little from each other take little time and memory.
#ifndef LIB_BASE_SET_H
#define LIB_BASE_SET_H

#include <stdbool.h>
#include <stdint.h>

enum { SET_WORD_BITS = 64 };

typedef struct Set {
    uint64_t word;                  // one bit for each of the elements 0 to 63
    const struct Set *left, *right; // the larger elements
} Set;

#define EMPTY_SET ((Set){0, 0, 0})

bool set_has(Set set, int element);
Set set_with(Set set, int element);
Set set_without(Set set, int element);

Set set_union(Set one, Set other);
Set set_intersection(Set one, Set other);
Set set_difference(Set one, Set other); // the elements of `one` that are not in `other`

static inline bool sets_equal(Set one, Set other) {
    return one.word == other.word && one.left == other.left && one.right == other.right;
}

static inline bool set_is_empty(Set set) {
    return sets_equal(set, EMPTY_SET);
}

// Counts the elements, but stops as soon as there are `limit` or more.
int set_size_up_to(Set set, int limit);

// Calls `visit` with each element, in no particular order.
void set_for_each(Set set, void (*visit)(int element, void *context), void *context);

// ---- A set is an array of 64-bit words, most of them 0. It can also serve as a map to such words.

uint64_t set_word(Set set, int index);
Set set_with_word(Set set, int index, uint64_t word);

// A way to combine two sets word by word. The three flags say whether a word stays as it is, or
// becomes 0, when only the first set has it, when only the second has it, and when both have it.
typedef struct {
    uint64_t (*combine_words)(uint64_t one, uint64_t other);
    bool keeps_first, keeps_second, keeps_shared;
} SetOperation;

Set set_combine(const SetOperation *operation, Set one, Set other);

#endif
