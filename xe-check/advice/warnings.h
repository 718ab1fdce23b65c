// The warnings that the three languages share. They read the checked tree, before inference, so
// each rule is written once. A false warning is worse than none: a rule that is in doubt is silent.
#ifndef XE_CHECK_ADVICE_WARNINGS_H
#define XE_CHECK_ADVICE_WARNINGS_H

#include "lib/core/tree.h"

void warn_about_program(void);

// The number of warnings is limited. Call `help` only if may_warn says that a warning will follow.
bool may_warn(void);
void warn_with(const char *advice, Place place, const char *message); // `advice` may be NULL

#endif
