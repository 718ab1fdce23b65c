// Memory for programs that do one job and exit: allocate, and never free.
#ifndef LIB_BASE_MEMORY_H
#define LIB_BASE_MEMORY_H

#include <stddef.h>

// Zeroed memory from the arena. It lasts until the program ends.
void *allocate(size_t size);
#define NEW(type) ((type *)allocate(sizeof(type)))
#define NEW_ARRAY(type, count) ((type *)allocate(sizeof(type) * (size_t)(count)))

// Copies into the arena, with a closing zero byte.
char *copy_bytes(const char *bytes, size_t length);
char *copy_text(const char *text);

// For a program that lives long: release_arena frees all that was allocated since the mark.
typedef struct {
    struct Block *block;
    char *free_space;
    size_t free_size;
} ArenaMark;

ArenaMark mark_arena(void);
void release_arena(ArenaMark mark);

// A realloc that cannot fail, for memory that its owner frees.
void *reallocate(void *memory, size_t size);

// Called when the system has no more memory. It must not return.
extern void (*on_out_of_memory)(void);

// A growing array in the arena. A zeroed one is empty.
#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items;                                                                               \
        int count, capacity;                                                                       \
    }

// `vector` is evaluated several times, and `item` must not push to the same vector.
#define PUSH(vector, item)                                                                         \
    do {                                                                                           \
        if ((vector).count == (vector).capacity)                                                   \
            (vector).items =                                                                       \
                grow_vector((vector).items, &(vector).capacity, sizeof(*(vector).items));          \
        (vector).items[(vector).count] = (item);                                                   \
        (vector).count++;                                                                          \
    } while (0)

void *grow_vector(const void *items, int *capacity, size_t item_size);

typedef VECTOR(const char *) Words;

#endif
