// Listing, comparing and removing files, and finding the course that came with xe.
#include "xe/files.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "lib/base/folder.h"
#include "lib/base/io.h"

bool is_folder(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

bool is_same_file(const char *one, const char *other) {
    struct stat first, second;
    if (stat(one, &first) != 0 || stat(other, &second) != 0) return false;
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

const char *folder_part(const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash) return "";
    return copy_bytes(path, (size_t)(slash + 1 - path));
}

Words names_in(const char *folder) {
    Words all = {0};
    if (!list_folder(folder, &all)) fail("cannot read '%s': %s", folder, strerror(errno));
    Words visible = {0};
    for (int i = 0; i < all.count; i++)
        if (all.items[i][0] != '.') PUSH(visible, all.items[i]);
    return visible;
}

void remove_tree(const char *path) {
    if (unlink(path) == 0) return;
    struct stat facts;
    if (lstat(path, &facts) != 0 || !S_ISDIR(facts.st_mode)) return;
    Words names = {0};
    list_folder(path, &names);
    for (int i = 0; i < names.count; i++)
        remove_tree(format("%s/%s", path, names.items[i]));
    rmdir(path);
}

const char *make_temporary_folder(void) {
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent) parent = "/tmp";
    char *path = format("%s/xe-grade-XXXXXX", parent);
    char *full = mkdtemp(path) ? realpath(path, NULL) : NULL;
    if (!full) fail("cannot make a temporary folder in '%s': %s", parent, strerror(errno));
    path = copy_text(full);
    free(full);
    return path;
}

bool write_and_close(int descriptor, const Buffer *content) {
    bool is_written = write_all(descriptor, content->bytes, content->length);
    bool is_closed = close(descriptor) == 0;
    return is_written && is_closed;
}

// ---- The course

// No path is built into xe. These start from the executable's folder, so that xe can be moved.
static const char *const COURSE_PATHS[] = {
    (INSTALLED_FILES "/course"), // after `xe install`
    "../course",                 // from bin/ in the source
    "../share/xe/course",        // after `make install`
    "../../course",              // from a side build, such as build/bin/
    "../../../course",           // or build/asan/bin/
};

bool has_labs(const char *course) {
    return is_folder(format("%s/labs", course));
}

const char *find_own_course(void) {
    const char *programs = own_folder();
    for (int i = 0; programs && i < COUNT_OF(COURSE_PATHS); i++) {
        const char *course = format("%s/%s", programs, COURSE_PATHS[i]);
        if (has_labs(course)) return course;
    }
    return NULL;
}
