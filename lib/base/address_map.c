// Open addressing with linear probing. The capacity is a power of two, and at most half is used.
#include "lib/base/address_map.h"

#include <stdint.h>

#include "lib/base/memory.h"

struct AddressEntry {
    const void *key;
    void *value;
};

// Multiplying by a large odd number spreads neighbouring addresses over the high bits.
static size_t hash_address(const void *key) {
    return (size_t)((uint64_t)(uintptr_t)key * 0x9E3779B97F4A7C15U >> 32);
}

static struct AddressEntry *find_entry(const AddressMap *map, const void *key) {
    for (size_t index = hash_address(key);; index++) {
        struct AddressEntry *entry = &map->entries[index & (map->capacity - 1)];
        if (entry->key == key || !entry->key) return entry;
    }
}

static void grow(AddressMap *map) {
    AddressMap old = *map;
    map->capacity = old.capacity > 0 ? 2 * old.capacity : 64;
    map->entries = NEW_ARRAY(struct AddressEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].key) *find_entry(map, old.entries[i].key) = old.entries[i];
}

void *address_map_get(const AddressMap *map, const void *key) {
    return map->count > 0 ? find_entry(map, key)->value : NULL;
}

void address_map_set(AddressMap *map, const void *key, void *value) {
    if (2 * map->count >= map->capacity) grow(map);
    struct AddressEntry *entry = find_entry(map, key);
    if (!entry->key) map->count++;
    *entry = (struct AddressEntry){key, value};
}
