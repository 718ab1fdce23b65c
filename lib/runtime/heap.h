// The memory of a running program. Each object counts the references to it, and is freed when the
// last one goes. That is enough, because no program in our languages can build a cycle.
#ifndef LIB_RUNTIME_HEAP_H
#define LIB_RUNTIME_HEAP_H

#include "lib/base/compiler.h"
#include "lib/runtime/value.h"

void *new_object(size_t size); // with one reference, and the rest not filled in

// Blocks of memory. The caller remembers their sizes, so the heap need not.
void *take_block(size_t size);
void *resize_block(void *block, size_t old_size, size_t new_size);
void give_block(void *block, size_t size);

// A block's size is rounded up to a multiple of the grain, so an object may as well use the rest.
enum { GRAIN = 16 };

static inline size_t spare_bytes_in_block(size_t size) {
    return (GRAIN - size % GRAIN) % GRAIN;
}

// The sizes of all blocks taken so far. Every copy of a value needs a block, so a test can see in
// this figure whether a program copies too much.
extern uint64_t bytes_allocated;

void free_object(Value value);

// These two may be given any value but a raw integer.
static inline Value retain(Value value) {
    if (holds_object(value)) ((Object *)address_in(value))->references++;
    return value;
}

static inline void release(Value value) {
    if (holds_object(value) && --((Object *)address_in(value))->references == 0) free_object(value);
}

static inline Value retain_as(Value value, const Type *type) {
    return is_raw(type) ? value : retain(value);
}

static inline void release_as(Value value, const Type *type) {
    if (!is_raw(type)) release(value);
}

// Consumes one value, and gives a new reference to the other in its place.
static inline Value replaced_by(Value old, Value replacement) {
    retain(replacement);
    release(old);
    return replacement;
}

// Gives the value to the heap, which holds it until release_kept_values.
Value keep_to_the_end(Value value);
void release_kept_values(void);

static inline size_t text_size(size_t capacity) {
    return offsetof(Text, storage) + capacity + 1; // and a closing zero
}

static inline size_t list_size(size_t capacity) {
    return sizeof(List) + capacity * sizeof(Value);
}

static inline size_t record_size(const Type *type) {
    return sizeof(Record) + (size_t)type->members.count * sizeof(Value);
}

#endif
