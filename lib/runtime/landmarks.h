// Finding a character by its index in a text that is not all ASCII, in constant time.
#ifndef LIB_RUNTIME_LANDMARKS_H
#define LIB_RUNTIME_LANDMARKS_H

#include "lib/runtime/value.h"

uint32_t offset_of_character(Text *text, uint32_t index); // the index must be in range

// A text and its extensions share one table, as they share one storage. The first text owns both.
Landmarks *landmarks_of(Text *text); // makes an empty table if the text has none
void forget_landmarks_after(const Text *text);
void free_landmarks(Landmarks *landmarks);

#endif
