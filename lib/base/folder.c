// A folder that cannot be read to its end is a failure, never a shorter list.
#include "lib/base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>

#include "lib/base/buffer.h"

static int compare_names(const void *one, const void *other) {
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

bool list_folder(const char *folder, Words *names) {
    DIR *listing = opendir(folder);
    if (!listing) return false;
    for (;;) {
        errno = 0; // readdir gives NULL at the end and on failure, and only errno tells which
        const struct dirent *entry = readdir(listing);
        if (!entry) break;
        if (same_text(entry->d_name, ".") || same_text(entry->d_name, "..")) continue;
        PUSH(*names, copy_text(entry->d_name));
    }
    int error = errno;
    closedir(listing);
    if (names->count > 0) qsort(names->items, (size_t)names->count, sizeof(char *), compare_names);
    errno = error;
    return error == 0;
}
