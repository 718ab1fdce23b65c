// A set is a bit set whose words hang in a binary tree. Word 0 is the root, the odd words are in
// the left subtree and the even words in the right, and so on down:
//
//                  0
//            1           2
//         3     5     4     6
//
// Adding an element copies only the path to its word, and the new set shares the rest with the old
// (a "persistent" structure). Equal subtrees exist only once ("hash consing"), so they are compared
// by their addresses, and a union skips every subtree that both sets have.
#include "lib/base/set.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/memory.h"

// ---- Hash consing

static const Set **subtrees; // a hash table, at most half full
static size_t subtree_count, capacity;

static size_t hash_of(uint64_t word, const void *one, const void *other) {
    const uint64_t large_odd_number = 0x9E3779B97F4A7C15U;
    uint64_t hash = (word ^ word >> 32) * large_odd_number;
    hash = (hash + (uintptr_t)one) * large_odd_number;
    hash = (hash + (uintptr_t)other) * large_odd_number;
    return (size_t)(hash >> 32);
}

static const Set **entry_for(Set set) {
    size_t index = hash_of(set.word, set.left, set.right) & (capacity - 1);
    while (subtrees[index] && !sets_equal(*subtrees[index], set))
        index = (index + 1) & (capacity - 1);
    return &subtrees[index];
}

static void grow_table(void) {
    const Set **old = subtrees;
    size_t old_capacity = capacity;
    capacity = capacity > 0 ? 2 * capacity : 1024;
    subtrees = reallocate(NULL, capacity * sizeof(const Set *));
    memset(subtrees, 0, capacity * sizeof(const Set *));
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i]) *entry_for(*old[i]) = old[i];
    free(old);
}

// The one subtree that has these contents. An empty subtree is NULL.
static const Set *subtree_of(Set set) {
    if (set_is_empty(set)) return NULL;
    if (2 * subtree_count >= capacity) grow_table();
    const Set **entry = entry_for(set);
    if (*entry) return *entry;
    Set *subtree = NEW(Set);
    *subtree = set;
    *entry = subtree;
    subtree_count++;
    return subtree;
}

static Set contents_of(const Set *subtree) {
    return subtree ? *subtree : EMPTY_SET;
}

// ---- Words and elements

uint64_t set_word(Set set, int index) {
    const Set *tree = &set;
    for (; tree && index > 0; index = (index - 1) / 2)
        tree = index % 2 == 1 ? tree->left : tree->right;
    return tree ? tree->word : 0;
}

Set set_with_word(Set set, int index, uint64_t word) {
    if (index == 0) {
        set.word = word;
        return set;
    }
    const Set **branch = index % 2 == 1 ? &set.left : &set.right;
    *branch = subtree_of(set_with_word(contents_of(*branch), (index - 1) / 2, word));
    return set;
}

static uint64_t bit_of(int element) {
    return (uint64_t)1 << element % SET_WORD_BITS;
}

bool set_has(Set set, int element) {
    return set_word(set, element / SET_WORD_BITS) & bit_of(element);
}

Set set_with(Set set, int element) {
    uint64_t word = set_word(set, element / SET_WORD_BITS);
    if (word & bit_of(element)) return set;
    return set_with_word(set, element / SET_WORD_BITS, word | bit_of(element));
}

Set set_without(Set set, int element) {
    uint64_t word = set_word(set, element / SET_WORD_BITS);
    if (!(word & bit_of(element))) return set;
    return set_with_word(set, element / SET_WORD_BITS, word & ~bit_of(element));
}

// ---- Combining two sets

// The sets of neighbouring blocks are alike, so the same pairs of subtrees meet again and again.
typedef struct {
    const SetOperation *operation;
    const Set *one, *other, *result;
} CacheEntry;

enum { CACHE_SIZE = 1 << 15 };

static const Set *combine_subtrees(const SetOperation *operation, const Set *one,
                                   const Set *other) {
    static CacheEntry cache[CACHE_SIZE];
    if (!other) return operation->keeps_first ? one : NULL;
    if (!one) return operation->keeps_second ? other : NULL;
    if (one == other) return operation->keeps_shared ? one : NULL;
    CacheEntry *entry = &cache[hash_of((uintptr_t)operation, one, other) % CACHE_SIZE];
    if (entry->operation != operation || entry->one != one || entry->other != other) {
        const Set *result = subtree_of(set_combine(operation, *one, *other));
        *entry = (CacheEntry){operation, one, other, result};
    }
    return entry->result;
}

Set set_combine(const SetOperation *operation, Set one, Set other) {
    return (Set){operation->combine_words(one.word, other.word),
                 combine_subtrees(operation, one.left, other.left),
                 combine_subtrees(operation, one.right, other.right)};
}

static uint64_t in_either(uint64_t one, uint64_t other) {
    return one | other;
}

static uint64_t in_both(uint64_t one, uint64_t other) {
    return one & other;
}

static uint64_t in_first_only(uint64_t one, uint64_t other) {
    return one & ~other;
}

// Most functions have few variables, so most sets are a single word.
static bool are_single_words(Set one, Set other) {
    return !one.left && !one.right && !other.left && !other.right;
}

Set set_union(Set one, Set other) {
    if (are_single_words(one, other)) return (Set){.word = one.word | other.word};
    static const SetOperation UNION = {in_either, .keeps_first = true, .keeps_second = true,
                                       .keeps_shared = true};
    return set_combine(&UNION, one, other);
}

Set set_intersection(Set one, Set other) {
    if (are_single_words(one, other)) return (Set){.word = one.word & other.word};
    static const SetOperation INTERSECTION = {in_both, .keeps_shared = true};
    return set_combine(&INTERSECTION, one, other);
}

Set set_difference(Set one, Set other) {
    if (are_single_words(one, other)) return (Set){.word = one.word & ~other.word};
    static const SetOperation DIFFERENCE = {in_first_only, .keeps_first = true};
    return set_combine(&DIFFERENCE, one, other);
}

// ---- Visiting the elements

int set_size_up_to(Set set, int limit) {
    int size = 0;
    // Subtracting 1 and masking clears the lowest bit that is set.
    for (uint64_t word = set.word; word != 0; word &= word - 1)
        size++;
    if (set.left && size < limit) size += set_size_up_to(*set.left, limit - size);
    if (set.right && size < limit) size += set_size_up_to(*set.right, limit - size);
    return size;
}

typedef struct {
    void (*visit)(int element, void *context);
    void *context;
} Visitor;

// The subtree holds the words first, first + stride, first + 2 * stride, and so on.
static void visit_subtree(const Set *tree, int first, int stride, const Visitor *visitor) {
    if (!tree) return;
    int element = first * SET_WORD_BITS;
    for (uint64_t word = tree->word; word != 0; word >>= 1, element++)
        if (word & 1) visitor->visit(element, visitor->context);
    visit_subtree(tree->left, first + stride, 2 * stride, visitor);
    visit_subtree(tree->right, first + 2 * stride, 2 * stride, visitor);
}

void set_for_each(Set set, void (*visit)(int element, void *context), void *context) {
    visit_subtree(&set, 0, 1, &(Visitor){visit, context});
}
