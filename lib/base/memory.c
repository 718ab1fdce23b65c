// The arena: large blocks from the system, handed out in pieces by moving a pointer.
#include "lib/base/memory.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "lib/base/compiler.h"
#include "lib/base/diagnostic.h"

enum { BLOCK_SIZE = 256 * 1024, ALIGNMENT = 8 };

// The blocks stay chained together so that a leak checker knows they are still in use.
typedef struct Block {
    struct Block *previous;
    uint64_t space[];
} Block;

static Block *newest_block;
static char *free_space;
static size_t free_size;

static void fail_out_of_memory(void) {
    fail_plainly("out of memory");
}

void (*on_out_of_memory)(void) = fail_out_of_memory;

static NEVER_INLINE void *new_block(size_t size) {
    Block *block = calloc(1, sizeof(Block) + size);
    if (!block) {
        on_out_of_memory();
        abort();
    }
    block->previous = newest_block;
    newest_block = block;
    return block->space;
}

void *allocate(size_t size) {
    if (size > BLOCK_SIZE / 4 || HAS_SANITIZER) return new_block(size);
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > free_size || !free_space) {
        free_space = new_block(BLOCK_SIZE);
        free_size = BLOCK_SIZE;
    }
    void *memory = free_space;
    free_space += size;
    free_size -= size;
    return memory;
}

ArenaMark mark_arena(void) {
    return (ArenaMark){newest_block, free_space, free_size};
}

void release_arena(ArenaMark mark) {
    while (newest_block != mark.block) {
        Block *block = newest_block;
        newest_block = block->previous;
        free(block);
    }
    free_space = mark.free_space;
    free_size = mark.free_size;
    if (free_space) memset(free_space, 0, free_size);
}

char *copy_bytes(const char *bytes, size_t length) {
    char *copy = allocate(length + 1);
    if (length > 0) memcpy(copy, bytes, length);
    return copy;
}

char *copy_text(const char *text) {
    return copy_bytes(text, strlen(text));
}

void *reallocate(void *memory, size_t size) {
    void *moved = realloc(memory, size > 0 ? size : 1);
    if (!moved) {
        on_out_of_memory();
        abort();
    }
    return moved;
}

// Growing by a factor keeps the copying, and the space left behind, proportional to the final size.
// The system supplies memory only when it is touched, so a large vector can afford a larger factor.
void *grow_vector(const void *items, int *capacity, size_t item_size) {
    enum { FIRST_CAPACITY = 2, LARGE_CAPACITY = 4096 };
    if (*capacity > INT_MAX / 4) on_out_of_memory();
    int factor = *capacity < LARGE_CAPACITY ? 2 : 4;
    int larger = *capacity == 0 ? FIRST_CAPACITY : *capacity * factor;
    void *moved = allocate((size_t)larger * item_size);
    if (*capacity > 0) memcpy(moved, items, (size_t)*capacity * item_size);
    *capacity = larger;
    return moved;
}
