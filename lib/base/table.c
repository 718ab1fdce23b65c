// A hash table with open addressing and linear probing: a key is stored at the index that its hash
// gives, or else at the next free index. The table doubles when it is half full.
#include "lib/base/table.h"

#include <stdint.h>

#include "lib/base/buffer.h"
#include "lib/base/memory.h"

typedef struct TableEntry {
    const char *key;
    const void *value;
    size_t hash; // of the key, so that a search seldom has to fetch a key that it does not want
} Entry;

// FNV-1a, with the high bits folded into the low ones that pick the index.
static size_t hash_of(const char *key) {
    uint64_t hash = 14695981039346656037U;
    for (; *key; key++)
        hash = (hash ^ (unsigned char)*key) * 1099511628211U;
    return (size_t)(hash ^ hash >> 32);
}

static bool holds(const Entry *entry, const char *key, size_t hash) {
    return entry->hash == hash && same_text(entry->key, key);
}

// The entry that holds the key, or else the empty entry where the key belongs.
static Entry *find_entry(const Table *table, const char *key, size_t hash) {
    size_t mask = table->capacity - 1;
    size_t index = hash & mask;
    while (table->entries[index].key && !holds(&table->entries[index], key, hash))
        index = (index + 1) & mask;
    return &table->entries[index];
}

static void grow(Table *table) {
    Table old = *table;
    table->capacity = old.capacity > 0 ? old.capacity * 2 : 8;
    table->entries = NEW_ARRAY(Entry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        Entry entry = old.entries[i];
        if (entry.key) *find_entry(table, entry.key, entry.hash) = entry;
    }
}

void *table_get(const Table *table, const char *key) {
    return table->capacity > 0 ? (void *)find_entry(table, key, hash_of(key))->value : NULL;
}

void table_set(Table *table, const char *key, const void *value) {
    if (table->count * 2 >= table->capacity) grow(table);
    size_t hash = hash_of(key);
    Entry *entry = find_entry(table, key, hash);
    if (!entry->key) table->count++;
    *entry = (Entry){key, value, hash};
}

void table_clear(Table *table) {
    enum { LARGEST_KEPT = 64 };
    if (table->capacity > LARGEST_KEPT) *table = (Table){0};
    if (table->count > 0) memset(table->entries, 0, table->capacity * sizeof(Entry));
    table->count = 0;
}

int table_count_up(Table *counts, const char *key) {
    int *count = table_get(counts, key);
    if (!count) {
        count = NEW(int);
        table_set(counts, key, count);
    }
    return (*count)++;
}
