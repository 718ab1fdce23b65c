// --show: an analysis's facts, as comments in the stream.
#ifndef XE_OPT_ANALYSES_SHOW_H
#define XE_OPT_ANALYSES_SHOW_H

#include "lib/flow/flow.h"

Annotate *analysis_named(const char *name); // an unknown name is wrong usage

#endif
