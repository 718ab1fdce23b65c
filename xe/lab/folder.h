// A learner's own folder for one lab.
#ifndef XE_LAB_FOLDER_H
#define XE_LAB_FOLDER_H

#include "xe/lab/course/course.h"

#define MARKER "lab.conf"

// What the marker file says.
typedef struct {
    const char *lab, *command;
    const char *build; // NULL if there is nothing to build
} Folder;

void start_folder(const Lab *lab, const char *path);

const Folder *current_folder(void); // NULL if we are not in one

// Passes the build's messages on to standard error. False if it failed.
bool build_folder(const Folder *folder);

#endif
