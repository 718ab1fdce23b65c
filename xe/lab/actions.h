// What the commands of `xe lab` share.
#ifndef XE_LAB_ACTIONS_H
#define XE_LAB_ACTIONS_H

#include "xe/lab/folder.h"
#include "xe/lab/lab.h"

// The words after the action's name, and those after `--`.
typedef struct {
    Words words, command;
} Request;

// lab.c
const char *word_at(const Request *request, int index); // NULL past the last
const Lab *open_lab(const char *name);                  // with the seed, and with any --cases
int part_number(const Lab *lab, const char *word);
double time_limit(void);

// check.c
const Folder *required_folder(const char *name); // that we are in; NULL stands for any lab
int check_action(const Request *request);
int hint_action(const Request *request);

// class/grade.c
int grade_action(const Request *request);
int gradescope_action(const Request *request);

#endif
