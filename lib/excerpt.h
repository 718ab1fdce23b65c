// Showing the user's own text safely: a source line with a caret, a place, a name.
#ifndef LIB_EXCERPT_H
#define LIB_EXCERPT_H

#include "lib/buffer.h"
#include "lib/source.h"

// Control characters are spelled out (\n, \r, \x1B), so that they cannot steer a terminal.
void put_escaped(Buffer *buffer, const char *text, size_t length);

// Two lines: the place's source line, and a caret under the place. A long line is shortened.
void put_excerpt(Buffer *buffer, Place place, bool in_colour);

// FILE:LINE:COLUMN, the form that editors follow.
void put_location(Buffer *buffer, Place place);

#endif
