// A learner gets one problem at a time, so grading stops at the first failure. An instructor's
// script wants a verdict on every case, so TAP goes on.
#include "xe/lab/grade.h"

#include <unistd.h>

#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/lab/report/explain.h"

// A program that hangs on everything should not cost the time limit once for each case.
enum { MOST_TIMEOUTS = 3 };

typedef struct {
    int count, passed;
    const Case *failed;
    const Failure *failure;
} Score;

static bool is_chosen(const Grading *grading, const Case *test) {
    return (!grading->only_part || test->part == grading->only_part) &&
           (!grading->only_case || test == grading->only_case);
}

// Of one part, or with 0 of all.
static int count_chosen(const Grading *grading, int part) {
    int count = 0;
    for (int i = 0; i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        count += is_chosen(grading, test) && (!part || test->part == part);
    }
    return count;
}

static Score grade_part(const Grading *grading, int part) {
    Score score = {.count = count_chosen(grading, part)};
    for (int i = 0; !score.failure && i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        if (test->part != part || !is_chosen(grading, test)) continue;
        score.failure = judge_case(grading->lab, test, &grading->candidate);
        if (score.failure) score.failed = test;
        score.passed += !score.failure;
    }
    return score;
}

int first_failing_part(const Grading *grading) {
    for (int part = 1; part <= grading->lab->parts.count; part++)
        if (grade_part(grading, part).failure) return part;
    return 0;
}

static void show_part(const Lab *lab, int part, Score score) {
    const char *verdict = score.failure ? "FAIL" : score.passed > 0 ? "pass" : "    ";
    if (wants_colour(STDOUT_FILENO))
        verdict = format("\033[1;%dm%s\033[0m", score.failure ? 31 : 32, verdict);
    put_format(&output, "  %s  %2d/%-2d  Part %d: %s\n", verdict, score.passed, score.count, part,
               lab->parts.items[part - 1].title);
    flush_output();
}

bool grade_for_learner(const Grading *grading) {
    const Lab *lab = grading->lab;
    put_format(&output, "The %s lab: %s\n\n", lab->name, lab->summary);
    Score last = {0};
    for (int part = 1; part <= lab->parts.count; part++) {
        Score score = {.count = count_chosen(grading, part)};
        if (score.count == 0) continue;
        if (!last.failure) score = last = grade_part(grading, part);
        show_part(lab, part, score);
    }
    int count = count_chosen(grading, 0);
    if (last.failure)
        put_format(&output, "\n%s", explain(lab, last.failed, &grading->candidate, last.failure));
    else if (count == lab->cases.count)
        put_format(&output, "\nAll %d cases pass. The %s lab is done.\n", count, lab->name);
    else
        put_format(&output, "\nWhat you chose passes: %d of %d cases.\n", count, lab->cases.count);
    return !last.failure;
}

bool grade_as_tap(const Grading *grading) {
    int number = 0, passed = 0, timeouts = 0;
    put_format(&output, "1..%d\n", count_chosen(grading, 0));
    for (int i = 0; i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        if (!is_chosen(grading, test)) continue;
        const char *title = format("%d - part %d: %s", ++number, test->part, test->name);
        if (timeouts == MOST_TIMEOUTS) {
            put_format(&output, "not ok %s\n# not run, after %d time-outs\n", title, timeouts);
            continue;
        }
        const Failure *failure = judge_case(grading->lab, test, &grading->candidate);
        put_format(&output, "%s %s\n", failure ? "not ok" : "ok", title);
        if (failure)
            put_lines(&output, "# ", "# ",
                      explain(grading->lab, test, &grading->candidate, failure));
        passed += !failure;
        timeouts += failure && failure->is_timeout;
        flush_output();
    }
    return passed == number;
}
