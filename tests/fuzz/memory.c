// The memory of a fuzzed stage. Its blocks are listed, so that all can be freed when it exits. It
// gets only so much, which keeps runs short and also tests what it does when there is no more.
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

void *fake_malloc(size_t size);
void *fake_calloc(size_t count, size_t size);
void *fake_realloc(void *memory, size_t size);
void fake_free(void *memory);
void *reallocate_object(void *memory, size_t size);

enum { LARGEST_BLOCK = 1 << 20, MOST_BYTES = 16 << 20 };

typedef struct Block {
    struct Block *older, *newer;
    size_t size;
    bool is_object; // of the running program
} Block;

static Block ring = {&ring, &ring, 0, false};
static const Stage *running;
static size_t bytes_given; // freed ones too, as a measure of the work done
static bool has_refused;

static Block *block_of(void *memory) {
    return (Block *)memory - 1;
}

void *fake_malloc(size_t size) {
    if (size > LARGEST_BLOCK || bytes_given + size > MOST_BYTES) {
        has_refused = true;
        return NULL;
    }
    bytes_given += size;
    Block *block = malloc(sizeof(Block) + size);
    *block = (Block){ring.older, &ring, size, false};
    block->older->newer = ring.older = block;
    return block + 1;
}

void fake_free(void *memory) {
    if (!memory) return;
    Block *block = block_of(memory);
    block->older->newer = block->newer;
    block->newer->older = block->older;
    free(block);
}

void *fake_calloc(size_t count, size_t size) {
    void *memory = fake_malloc(count * size);
    return memory ? memset(memory, 0, count * size) : NULL;
}

// It always moves the block, so that a pointer to the old place is always noticed.
void *fake_realloc(void *memory, size_t size) {
    void *moved = fake_malloc(size);
    if (!moved || !memory) return moved;
    memcpy(moved, memory, block_of(memory)->size < size ? block_of(memory)->size : size);
    fake_free(memory);
    return moved;
}

void *reallocate_object(void *memory, size_t size) {
    void *moved = running->reallocate(memory, size);
    block_of(moved)->is_object = true;
    return moved;
}

void open_memory(const Stage *stage) {
    running = stage;
    bytes_given = 0;
    has_refused = false;
}

void close_memory(Outcome *outcome) {
    for (Block *block = ring.newer, *next; block != &ring; block = next) {
        next = block->newer;
        outcome->leaked_objects += block->is_object;
        free(block);
    }
    ring.older = ring.newer = &ring;
    outcome->was_cut_short |= has_refused;
}
