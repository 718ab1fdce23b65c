// `xe lab`: the course's exercises and their grader. Start reading at lab.c.
#ifndef XE_LAB_LAB_H
#define XE_LAB_LAB_H

#include "lib/base/options.h"

// What the command line said. An option that was not given is NULL.
typedef struct {
    const char *python, *part, *only_case, *cases, *timeout, *tap, *gradescope, *json, *jobs;
} LabSettings;

extern LabSettings lab_settings;

int lab_subcommand(const Arguments *arguments);
void put_lab_help(void); // lists the actions for `xe help lab`

#endif
