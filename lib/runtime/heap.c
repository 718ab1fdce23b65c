// Most objects are small and die young, so freed blocks wait on a list for their size, and the next
// object of that size takes one back in a few instructions. Larger ones go to malloc.
#include "lib/runtime/heap.h"

#include <stdlib.h>
#include <string.h>

#include "lib/runtime/landmarks.h"

enum { LARGEST_SMALL = HAS_SANITIZER ? 0 : 256 };

typedef struct FreeBlock {
    struct FreeBlock *next;
} FreeBlock;

static FreeBlock *free_blocks[LARGEST_SMALL / GRAIN + 1]; // by size in grains
static VECTOR(Value) kept_values;

uint64_t bytes_allocated;

static size_t grains_in(size_t size) {
    return (size + GRAIN - 1) / GRAIN;
}

static bool is_small(size_t size) {
    return size > 0 && size <= LARGEST_SMALL;
}

void *take_block(size_t size) {
    bytes_allocated += size;
    if (!is_small(size)) return reallocate(NULL, size);
    FreeBlock *block = free_blocks[grains_in(size)];
    if (!block) return allocate(grains_in(size) * GRAIN);
    free_blocks[grains_in(size)] = block->next;
    return block;
}

void give_block(void *block, size_t size) {
    if (!is_small(size)) {
        free(block);
        return;
    }
    ((FreeBlock *)block)->next = free_blocks[grains_in(size)];
    free_blocks[grains_in(size)] = block;
}

void *resize_block(void *block, size_t old_size, size_t new_size) {
    if (!is_small(old_size) && !is_small(new_size)) {
        bytes_allocated += new_size;
        return reallocate(block, new_size);
    }
    void *moved = take_block(new_size);
    if (old_size > 0) memcpy(moved, block, old_size < new_size ? old_size : new_size);
    give_block(block, old_size);
    return moved;
}

void *new_object(size_t size) {
    Object *object = take_block(size);
    object->references = 1;
    return object;
}

// Lets go of a part. If that was its last reference, it joins the chain of the dead.
static void release_part(Value part, Value *dead) {
    if (!holds_object(part)) return;
    Object *object = address_in(part);
    if (--object->references > 0) return;
    object->next_dead = *dead;
    *dead = part;
}

// An extension has no storage, and gives the spare room that it borrowed back to its base.
static void free_text(Text *text, Value *dead) {
    if (text->base) {
        text->base->capacity = text->capacity;
        forget_landmarks_after(text->base);
        release_part(object_value(TAG_TEXT, text->base), dead);
        give_block(text, text_size(0));
        return;
    }
    if (text->landmarks) free_landmarks(text->landmarks);
    give_block(text, text_size(text->capacity));
}

// An extension of a list owns only the items that come after those of its base.
static void free_list(List *list, Value *dead) {
    uint32_t first_owned = list->base ? list->base->count : 0;
    for (uint32_t i = first_owned; i < list->count; i++)
        release_part(list->items[i], dead);
    if (list->base) {
        list->base->capacity = list->capacity;
        release_part(object_value(TAG_LIST, list->base), dead);
        give_block(list, list_size(0));
        return;
    }
    give_block(list, list_size(list->capacity));
}

static void free_array(Array *array, Value *dead) {
    if (is_counted(array->element))
        for (uint32_t i = 0; i < array->count; i++)
            release_part(array->items[i], dead);
    give_block(array->items, array->capacity * sizeof(Value));
    give_block(array, sizeof(Array));
}

static void free_record(Record *record, Value *dead) {
    for (int i = 0; i < record->type->members.count; i++)
        if (!is_raw(record->type->members.items[i]->type)) release_part(record->members[i], dead);
    give_block(record, record_size(record->type));
}

// A list may be nested a million deep, too deep for recursion. So the objects that are waiting to
// be freed form a chain, linked through the count that they no longer need.
void free_object(Value value) {
    Value dead = NO_VALUE;
    for (;;) {
        if (has_tag(value, TAG_LIST))
            free_list(AS_LIST(value), &dead);
        else if (has_tag(value, TAG_TEXT))
            free_text(AS_TEXT(value), &dead);
        else if (has_tag(value, TAG_ARRAY))
            free_array(AS_ARRAY(value), &dead);
        else if (has_tag(value, TAG_RECORD))
            free_record(AS_RECORD(value), &dead);
        else
            give_block(address_in(value), sizeof(LargeInteger));
        if (!holds_object(dead)) return;
        value = dead;
        dead = ((Object *)address_in(value))->next_dead;
    }
}

Value keep_to_the_end(Value value) {
    PUSH(kept_values, value);
    return value;
}

void release_kept_values(void) {
    while (kept_values.count > 0)
        release(kept_values.items[--kept_values.count]);
}
