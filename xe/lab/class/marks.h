// Marking a class. grade.c has the commands, workers.c shares the hand-ins out among processes,
// hand_in.c finds and copies one, marking.c tries it, and sheets.c writes the marks.
#ifndef XE_LAB_CLASS_MARKS_H
#define XE_LAB_CLASS_MARKS_H

#include "xe/lab/judge/judge.h"

typedef struct {
    const Lab *lab;
    double seconds;    // of processor time, for each run
    Words command;     // to mark in place of the hand-in's own; usually empty
    bool with_reports; // which takes shrinking, and so more time
} Marking;

typedef struct {
    bool has_passed;
    const char *problem, *report; // "" if there is none
} Verdict;

typedef struct {
    const char *folder; // as it was named
    const char *status; // what was unusual about the hand-in; "" if nothing was
    const char *log;    // of a build that failed, or ""
    Verdict *verdicts;  // one for each of the lab's cases
} Marks;

// workers.c. Progress goes to standard error if it is wanted.
Marks *mark_all(const Marking *marking, Words folders, int jobs, bool shows_progress);

// marking.c
Marks blank_marks(const Lab *lab, const char *folder); // with every case not run
void add_status(Marks *marks, const char *remark);
void hide_our_programs(const char *temporary_folder);
Marks mark_hand_in(const Marking *marking, const char *folder, const char *copy); // enters `copy`

// The points of the cases in a part, or with part 0 of all cases.
double points_available(const Lab *lab, int part);
double points_earned(const Lab *lab, const Marks *marks, int part);
double points_for_case(const Lab *lab, const Marks *marks, int index);

// hand_in.c
const char *find_lab_folder(const Lab *lab, Marks *marks); // NULL if the status says why not
void copy_hand_in(const char *from, const char *to);

// sheets.c
const char *status_of(const Marks *marks);
void write_csv(const Lab *lab, const Marks *all, int count);
void write_json(const Lab *lab, const Marks *all, int count);
void write_gradescope(const Lab *lab, const Marks *marks);

#endif
