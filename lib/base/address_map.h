// A hash table from addresses to pointers, for a pass that keeps notes on objects which have no
// index. A zeroed AddressMap is empty.
#ifndef LIB_BASE_ADDRESS_MAP_H
#define LIB_BASE_ADDRESS_MAP_H

#include <stddef.h>

typedef struct {
    struct AddressEntry *entries;
    size_t count, capacity;
} AddressMap;

void *address_map_get(const AddressMap *map, const void *key); // NULL if absent
void address_map_set(AddressMap *map, const void *key, void *value);

#endif
