// Marking one hand-in, and the points that its verdicts earn.
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "xe/files.h"
#include "xe/lab/class/marks.h"
#include "xe/lab/folder.h"
#include "xe/lab/generate/generator.h"
#include "xe/lab/report/explain.h"
#include "xe/lab/report/progress.h"
#include "xe/stages.h"

Marks blank_marks(const Lab *lab, const char *folder) {
    Marks marks = {folder, "", "", NEW_ARRAY(Verdict, lab->cases.count)};
    for (int i = 0; i < lab->cases.count; i++)
        marks.verdicts[i] = (Verdict){false, "not run", ""};
    return marks;
}

void add_status(Marks *marks, const char *remark) {
    marks->status = *marks->status ? format("%s; %s", marks->status, remark) : remark;
}

// ---- Points

// The starter passes some cases by doing nothing, such as those that say what must not change.
static bool goes_beyond_starter(const Lab *lab, const Marks *marks) {
    for (int i = 0; i < lab->cases.count; i++) {
        const Case *test = lab->cases.items[i];
        if (marks->verdicts[i].has_passed && !test->is_given && !test->is_added) return true;
    }
    return false;
}

double points_for_case(const Lab *lab, const Marks *marks, int index) {
    if (!marks->verdicts[index].has_passed || !goes_beyond_starter(lab, marks)) return 0;
    return lab->cases.items[index]->points;
}

double points_earned(const Lab *lab, const Marks *marks, int part) {
    double points = 0;
    for (int i = 0; i < lab->cases.count; i++)
        if (!part || lab->cases.items[i]->part == part) points += points_for_case(lab, marks, i);
    return points;
}

double points_available(const Lab *lab, int part) {
    double points = 0;
    for (int i = 0; i < lab->cases.count; i++)
        if (!part || lab->cases.items[i]->part == part) points += lab->cases.items[i]->points;
    return points;
}

// ---- Stand-ins for our programs

// A stand-in leaves its name in the file that this variable names, and fails.
#define CALLS_VARIABLE "XE_LAB_CALLS"

static void write_stand_in(const char *folder, const char *name) {
    Buffer script = {0};
    put_format(&script,
               "#!/bin/sh\necho %s >\"$" CALLS_VARIABLE "\"\n"
               "echo '%s is not there while work is marked' >&2\nexit 127\n",
               name, name);
    int file = open(format("%s/%s", folder, name), O_WRONLY | O_CREAT | O_TRUNC, 0700);
    if (file < 0 || !write_and_close(file, &script))
        fail("cannot write in '%s': %s", folder, strerror(errno));
    buffer_free(&script);
}

// Our programs may share a folder with sh and python3, so they cannot simply be taken off PATH.
void hide_our_programs(const char *temporary_folder) {
    const char *folder = format("%s/bin", temporary_folder), *path = getenv("PATH");
    mkdir(folder, 0700);
    write_stand_in(folder, "xe");
    for (StageId stage = 0; stage < STAGE_COUNT; stage++)
        write_stand_in(folder, stage_program(stage));
    setenv("PATH", format("%s:%s", folder, path ? path : "/usr/bin:/bin"), true);
}

static void note_calls(Marks *marks, const char *path) {
    if (access(path, R_OK) != 0) return;
    Fields names = read_bare_fields(path);
    add_status(marks, format("calls %s", names.count > 0 ? names.items[0].key : "our stage"));
}

// ---- Marking

// A build may take as long as several runs, but never less than a compiler needs.
static Limits build_limits(double seconds) {
    return (Limits){.in_all = fmax(60 * seconds, 300),
                    .working = fmax(6 * seconds, 10),
                    .waiting = fmax(3 * seconds, 3)};
}

// Returns NULL, and says why in the status, if there is nothing to run.
static const Folder *built_copy(const Marking *marking, Marks *marks, const char *copy) {
    const char *original = find_lab_folder(marking->lab, marks);
    if (!original) return NULL;
    copy_hand_in(original, copy);
    if (chdir(copy) != 0) fail("cannot enter '%s': %s", copy, strerror(errno));
    const Folder *folder = read_folder(".");
    if (!same_text(folder->lab, marking->lab->name)) {
        add_status(marks, format("wrong lab: it is for %s", folder->lab));
        return NULL;
    }
    Run build = build_folder(folder, build_limits(marking->seconds));
    if (succeeded(&build)) return folder;
    add_status(marks, ran_out_of_time(&build) ? "build timed out" : "build failed");
    marks->log = shortened(build.errors);
    return NULL;
}

// Returns whether the program ran out of time.
static bool try_case(const Marking *marking, const Candidate *candidate, int index, Marks *marks) {
    const Lab *lab = marking->lab;
    const Failure *failure = judge_case(lab, lab->cases.items[index], candidate);
    Verdict *verdict = &marks->verdicts[index];
    *verdict = (Verdict){!failure, "", ""};
    if (!failure) return false;
    if (marking->with_reports) failure = shrink(lab, candidate, failure);
    verdict->problem = problem_of(failure);
    if (marking->with_reports) verdict->report = explain(lab, candidate, failure);
    return failure->is_timeout;
}

// Hidden cases come last, so that a program cannot keep one and show it in a later report.
static void try_cases(const Marking *marking, const Candidate *candidate, Marks *marks) {
    const Lab *lab = marking->lab;
    VECTOR(int) order = {0};
    for (int i = 0; i < lab->cases.count; i++)
        if (!lab->cases.items[i]->is_hidden) PUSH(order, i);
    for (int i = 0; i < lab->cases.count; i++)
        if (lab->cases.items[i]->is_hidden) PUSH(order, i);
    int in_a_row = 0;
    bool has_timed_out = false;
    for (int i = 0; i < order.count && in_a_row < MOST_TIMEOUTS; i++) {
        bool is_timeout = try_case(marking, candidate, order.items[i], marks);
        in_a_row = is_timeout ? in_a_row + 1 : 0;
        if (is_timeout && !lab->cases.items[order.items[i]]->is_hidden) has_timed_out = true;
    }
    if (has_timed_out) add_status(marks, "timed out");
    if (!goes_beyond_starter(lab, marks)) add_status(marks, "passes no more than the starter");
}

Marks mark_hand_in(const Marking *marking, const char *folder, const char *copy) {
    Marks marks = blank_marks(marking->lab, folder);
    if (marking->command.count > 0) {
        Candidate candidate = candidate_from_words(marking->command, marking->seconds);
        try_cases(marking, &candidate, &marks);
        return marks;
    }
    const char *calls = format("%s.calls", copy);
    setenv(CALLS_VARIABLE, calls, true);
    const Folder *built = built_copy(marking, &marks, copy);
    if (built) {
        Candidate candidate = candidate_from_folder(".", built->command, marking->seconds);
        try_cases(marking, &candidate, &marks);
    }
    note_calls(&marks, calls);
    return marks;
}
