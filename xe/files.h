// Questions about files that several subcommands ask.
#ifndef XE_FILES_H
#define XE_FILES_H

#include <stdbool.h>

// The folder that `xe install` makes beside the programs, for the course and the docs.
#define INSTALLED_FILES "xe-files"

bool is_folder(const char *path);
bool is_same_file(const char *one, const char *other); // false if either is missing

bool has_labs(const char *course);

// The course that came with this executable, or NULL. The docs are the folder beside it.
const char *find_own_course(void);

#endif
