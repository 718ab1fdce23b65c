// A stage as the driver starts it: our program with its options, or the user's own command.
#ifndef XE_STAGES_H
#define XE_STAGES_H

#include <stdbool.h>

#include "lib/base/memory.h"

typedef enum {
    NO_STAGE = -1,
#define STAGE(id, ...) id,
#include "xe/stages.def"
#undef STAGE
    STAGE_COUNT
} StageId;

typedef struct {
    StageId id;
    const char *name; // for messages
    Words command;
    const char *spelling; // the command as a user would type it
    bool is_custom;       // the command is the user's
    bool writes_stream;
} Stage;

Stage make_stage(StageId id);

// The same, with one more option for our program. `option` may be NULL, and a flag has no `value`.
Stage make_stage_with(StageId id, const char *option, const char *value);

const char *stage_program(StageId id);
StageId previous_stage(StageId id); // NO_STAGE for the stage that reads the source

#endif
