// Writing the file that -o names: the target. A target is never one of the program's sources, and
// it is either as it was or complete. An error or Ctrl-C leaves no other file behind.
//
//     check_target(target, source);
//     const char *draft = start_draft(target);
//     ... have a compiler write `draft`, or fail ...
//     finish_draft();
#ifndef XE_TARGET_H
#define XE_TARGET_H

#include "lib/base/buffer.h"

// Fails unless the target may be replaced: it must be a plain file, and not `source` or --env.
void check_target(const char *target, const char *source);

// The same for each file that the program imports. Only the checked tree knows those files.
void check_target_is_no_import(const char *target, Buffer *checked_tree);

// Makes a temporary folder beside the target, and returns the path that the draft is to have in
// that folder. There is one draft at a time.
const char *start_draft(const char *target);
const char *write_draft(const char *target, const Buffer *content); // starts it and fills it

// The draft's folder, where a compiler may also put its working files.
const char *temporary_folder(void);

// Renames the draft to the target, and removes the temporary folder with all that is in it.
void finish_draft(void);

#endif
