// A hash table from text to pointers. A zeroed Table is empty.
#ifndef LIB_BASE_TABLE_H
#define LIB_BASE_TABLE_H

#include <stddef.h>

typedef struct {
    struct TableEntry *entries;
    size_t count, capacity;
} Table;

void *table_get(const Table *table, const char *key); // NULL if absent

// The key is not copied. Setting NULL has the effect of removing it.
void table_set(Table *table, const char *key, const void *value);

void table_clear(Table *table);

// For a table of counters: returns the key's count, which starts at 0, and then adds 1 to it.
int table_count_up(Table *counts, const char *key);

#endif
