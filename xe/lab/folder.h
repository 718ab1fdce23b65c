// A learner's own folder for one lab.
#ifndef XE_LAB_FOLDER_H
#define XE_LAB_FOLDER_H

#include "xe/lab/course/course.h"
#include "xe/lab/run/limited.h"

#define MARKER "lab.conf"

// What the marker file says.
typedef struct {
    const char *path, *lab, *command;
    const char *build; // NULL if there is nothing to build
} Folder;

void start_folder(const Lab *lab, const char *path, bool is_in_python);

bool is_lab_folder(const char *path);
const Folder *read_folder(const char *path);
const Folder *enclosing_folder(void); // the one that we are in or below; NULL if there is none

// The run's `errors` hold all that there is to tell of the build.
Run build_folder(const Folder *folder, Limits limits);

#endif
