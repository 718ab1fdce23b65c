// Showing the user's own text safely: a source line with a caret, a place, a name.
#ifndef LIB_REPORT_EXCERPT_H
#define LIB_REPORT_EXCERPT_H

#include "lib/base/diagnostic.h"
#include "lib/report/source.h"

// Two lines: the place's source line, and a caret under the place. A long line is shortened.
void put_excerpt(Buffer *buffer, Place place, bool in_colour);

// FILE:LINE:COLUMN, the form that editors follow.
void put_location(Buffer *buffer, Place place);

#endif
