// Turning a row of faults.def into the words of one report.
#ifndef LIB_RUNTIME_WORDING_H
#define LIB_RUNTIME_WORDING_H

#include "lib/base/buffer.h"
#include "lib/core/site.h"

// Puts a value in place of each {N}, and an operand's spelling in place of each {@N}. The result
// replaces what the buffer held. `site` may be NULL.
const char *fill_in(Buffer *buffer, const char *wording, const char *const *values,
                    const Site *site);

// The words of the first case of the advice whose tests all hold, still to be filled in.
const char *fitting_case(const char *advice, const char *const *values, const Site *site);

#endif
