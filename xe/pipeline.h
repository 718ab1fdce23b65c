// The stages as the driver runs them, and the options that it passes on to them.
#ifndef XE_PIPELINE_H
#define XE_PIPELINE_H

#include "lib/base/buffer.h"
#include "lib/base/memory.h"
#include "lib/base/process.h"
#include "lib/stream/language.h"

// What the command line said. An option that was not given is NULL.
typedef struct {
    const char *language, *lex, *parse, *check, *verbose;
    const char *no_infer, *environment, *no_std;
    const char *input, *max_depth, *max_steps, *host, *seed, *entry;
    const char *install_folder;
    const char *output, *line, *dot, *steps;
    Words entry_arguments;
} Settings;

extern Settings settings;

typedef enum { LEX, PARSE, CHECK, FRONT_STAGE_COUNT } FrontStage;

typedef struct {
    const char *name; // for messages
    Words command;
    const char *spelling; // as a user would type it
    bool is_custom;
} Stage;

// Our stage, or the command that the user put in its place.
Stage front_stage(FrontStage which);

// xe-run with the options that concern it, after `extra` (which may be empty).
Stage run_stage(Words extra);
Stage rust_stage(Words extra);

// Reads the program, and tells the stages through XE_FILE and XE_LANG what they will be reading.
Buffer *load_program(const char *path);

// For -v. `back_end` may be NULL.
void print_pipeline(const char *path, FrontStage last, const Stage *back_end);

// Runs the front stages up to and including `last`, and returns what that one wrote.
// With -v it first prints the pipeline, ending in `back_end` unless that is NULL.
Buffer *run_front_end(const char *path, FrontStage last, const Stage *back_end);

// Runs a checked tree with our standard input and output. Returns the exit status.
int run_back_end(const Stage *back_end, Buffer *tree);

// Both of those, with no copy of the tree in between.
int run_pipeline(const char *path, const Stage *back_end);

// Runs a back end's job with its input on descriptor 3, as standard input is the user's program's.
int run_on_descriptor_3(Job job);

#endif
