// Running a program through the stages.
#ifndef XE_PIPELINE_H
#define XE_PIPELINE_H

#include "lib/base/process.h"
#include "xe/settings.h"
#include "xe/stages.h"

// Reads the source, and tells the stages its name and language through XE_FILE and XE_LANG.
Buffer *load_program(const char *path);

bool has_custom_stage(const Stage *last); // whether it, or a stage before it, is the user's

// For -v: prints the shell pipeline that leads from the source to `last`.
void print_pipeline(const char *path, const Stage *last);

// Runs one stage on `input`, and returns the stage's output. If the stage fails, so does xe.
Buffer *output_of(const Stage *stage, const Buffer *input);

// The same for all the stages from the source up to and including `last`. With -v it first prints
// the pipeline. That ends in `final`, if the caller will go on to a later stage, or else in `last`.
Buffer *run_stages(const char *path, StageId last, const Stage *final);

// Runs a back end on `tree`, with our standard input and output. Returns the exit status.
int run_back_end(const Stage *back_end, const Buffer *tree);

// run_stages and run_back_end in one, with no copy of the tree in between.
int run_pipeline(const char *path, const Stage *back_end);

// Gives a back end its tree on descriptor 3, so that standard input stays free for the program.
int run_on_descriptor_3(Job job);

#endif
