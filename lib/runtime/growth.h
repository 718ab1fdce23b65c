// Making room at the end of a text or a list, so that an append takes constant time on average,
// whether or not the old value is shared.
#ifndef LIB_RUNTIME_GROWTH_H
#define LIB_RUNTIME_GROWTH_H

#include "lib/runtime/value.h"

// Each consumes a reference to the old value. The result has the same contents, a single owner and
// room for `needed` bytes or items in all. The caller has checked that against the limit.
Text *text_with_room(Text *text, size_t needed);
List *list_with_room(List *list, uint32_t needed);

// The capacity for a list or an array that has outgrown its own, and is likely to go on growing.
uint32_t doubled_capacity(uint32_t needed);

#endif
