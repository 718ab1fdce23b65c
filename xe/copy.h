// Copying files and folders, in two steps. First a plan is made, which reads everything. Then the
// plan is written. So a file that cannot be read stops the copy before it has changed anything.
#ifndef XE_COPY_H
#define XE_COPY_H

#include "lib/base/buffer.h"
#include "lib/base/memory.h"

typedef struct {
    const char *path;
    const Buffer *content; // NULL for a folder
    bool is_executable;
} PlannedFile;

typedef struct {
    VECTOR(PlannedFile) files; // a folder comes before the files in it
    const char *left_out;      // a folder that plan_copy passes over, or NULL
} CopyPlan;

void plan_folder(CopyPlan *plan, const char *path); // with the folders above it, as `mkdir -p`
void plan_file(CopyPlan *plan, const char *path, const Buffer *content);

// `from` is a file or a whole folder. Names that start with a dot are left out.
void plan_copy(CopyPlan *plan, const char *from, const char *to);

// Never replaces a file. If one file cannot be written, all that were written are removed again.
void write_new_files(const CopyPlan *plan);

// Replaces each file in one step, which also works for a program that is running.
void write_over_files(const CopyPlan *plan);

#endif
