// Advice for a sentence that has no quotes, as in: print(Thanks for coming!)
#ifndef LIB_ADVICE_UNQUOTED_TEXT_H
#define LIB_ADVICE_UNQUOTED_TEXT_H

#include <stdbool.h>

#include "lib/report/source.h"

// Adds the sentence, in quotes, to the next report. False if the line of `place` has none.
bool advise_on_unquoted_text(Place place);

#endif
