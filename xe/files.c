// No path is built into xe. It looks for its files from where it stands, so it can be moved.
#include "xe/files.h"

#include <sys/stat.h>

#include "lib/base/buffer.h"
#include "lib/base/command.h"

static const char *const COURSE_PLACES[] = {
    (INSTALLED_FILES "/course"), // after `xe install`
    "../course",                 // from bin/ in the source
    "../share/xe/course",        // after `make install`
    "../../course",              // from a side build, such as build/bin/
    "../../../course",           // or build/asan/bin/
};

bool is_folder(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

bool is_same_file(const char *one, const char *other) {
    struct stat first, second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool has_labs(const char *course) {
    return is_folder(format("%s/labs", course));
}

const char *find_own_course(void) {
    const char *programs = own_folder();
    for (int i = 0; programs && i < COUNT_OF(COURSE_PLACES); i++) {
        const char *course = format("%s/%s", programs, COURSE_PLACES[i]);
        if (has_labs(course)) return course;
    }
    return NULL;
}
