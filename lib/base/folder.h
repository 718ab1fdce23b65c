// Reading the names in a folder.
#ifndef LIB_BASE_FOLDER_H
#define LIB_BASE_FOLDER_H

#include <stdbool.h>

#include "lib/base/memory.h"

// Adds the names, sorted, without "." and "..". Returns false, with errno set, on failure.
bool list_folder(const char *folder, Words *names);

#endif
