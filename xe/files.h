// Files and folders, as several subcommands need them.
#ifndef XE_FILES_H
#define XE_FILES_H

#include "lib/base/buffer.h"
#include "lib/base/memory.h"

// The folder that `xe install` makes beside the programs, for the course and the docs.
#define INSTALLED_FILES "xe-files"

bool is_folder(const char *path);
bool is_same_file(const char *one, const char *other); // false if either is missing

// The path up to and including its last slash: "a/" for "a/b", and "" for "b".
const char *folder_part(const char *path);

// The sorted names that do not start with a dot. A folder that cannot be read is an error.
Words names_in(const char *folder);

const char *make_temporary_folder(void); // in TMPDIR, for the grader
void remove_tree(const char *path);      // removes as much as it can, and follows no link

bool write_and_close(int descriptor, const Buffer *content); // false, with errno set, on failure

bool has_labs(const char *course);

// The course that came with this executable, or NULL. The docs are the folder beside it.
const char *find_own_course(void);

#endif
