// Running another stage of the pipeline, and taking in the stream that it writes.
#ifndef LIB_STREAM_STAGE_H
#define LIB_STREAM_STAGE_H

#include "lib/base/process.h"

// Runs a stage and returns the stream that it wrote, or fails.
Buffer *stream_from(Job stage);

// Replaces `stream` by what a stage makes of it, or fails.
void pass_through(const char *name, Words command, Buffer *stream);

#endif
