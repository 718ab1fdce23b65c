// A learner gets one problem at a time, so grading stops at the first failure. An instructor's
// script wants a verdict on every case, so TAP goes on.
#include "xe/lab/report/progress.h"

#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/lab/generate/generator.h"
#include "xe/lab/report/explain.h"

typedef struct {
    int count, passed;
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
        if (is_chosen(grading, test) && (!part || test->part == part)) count++;
    }
    return count;
}

static bool uses_seed(const Grading *grading) {
    for (int i = 0; i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        if (is_chosen(grading, test) && test->generator) return true;
    }
    return false;
}

static const char *report_on(const Grading *grading, const Failure *failure) {
    return explain(grading->lab, &grading->candidate,
                   shrink(grading->lab, &grading->candidate, failure));
}

// ---- For a learner

static Score grade_part(const Grading *grading, int part) {
    Score score = {.count = count_chosen(grading, part)};
    for (int i = 0; !score.failure && i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        if (test->part != part || !is_chosen(grading, test)) continue;
        score.failure = judge_case(grading->lab, test, &grading->candidate);
        if (!score.failure) score.passed++;
    }
    return score;
}

int first_failing_part(const Grading *grading) {
    for (int part = 1; part <= grading->lab->parts.count; part++)
        if (grade_part(grading, part).failure) return part;
    return 0;
}

static const char *verdict_on(Score score) {
    bool has_colour = wants_colour(STDOUT_FILENO);
    if (score.failure) return has_colour ? "\033[1;31mFAIL\033[0m" : "FAIL";
    if (score.passed > 0) return has_colour ? "\033[1;32mpass\033[0m" : "pass";
    return "    ";
}

static void put_tally(const Lab *lab) {
    const char *tally = NULL;
    if (lab->judge == BY_INSTRUCTIONS) tally = take_instruction_tally();
    if (lab->judge == BY_VARIABLES) tally = take_variable_tally();
    if (tally) put_format(&output, "                 %s\n", tally);
}

bool grade_for_learner(const Grading *grading) {
    const Lab *lab = grading->lab;
    put_format(&output, "The %s lab: %s\n", lab->name, lab->summary);
    if (uses_seed(grading))
        put_format(&output, "To generate the same programs again, add --seed %llu\n",
                   (unsigned long long)lab->seed);
    put_byte(&output, '\n');
    const Failure *failure = NULL;
    for (int part = 1; part <= lab->parts.count; part++) {
        flush_output();
        Score score = {.count = count_chosen(grading, part)};
        if (score.count == 0) continue;
        if (!failure) score = grade_part(grading, part);
        if (score.failure) failure = score.failure;
        put_format(&output, "  %s  %2d/%-2d  Part %d: %s\n", verdict_on(score), score.passed,
                   score.count, part, lab->parts.items[part - 1].title);
        if (!failure) put_tally(lab);
    }
    flush_output();
    int count = count_chosen(grading, 0);
    if (failure)
        put_format(&output, "\n%s", report_on(grading, failure));
    else if (count == lab->cases.count)
        put_format(&output, "\nAll %d cases pass. The %s lab is done.\n", count, lab->name);
    else
        put_format(&output, "\nWhat you chose passes: %d of %d cases.\n", count, lab->cases.count);
    return !failure;
}

// ---- In the Test Anything Protocol

// A bare # would start a directive, and "# TODO" turns a failure into a pass.
static void put_tap_line(const char *verdict, int number, const Case *test) {
    put_format(&output, "%s %d - part %d: ", verdict, number, test->part);
    for (const char *byte = test->name; *byte; byte++) {
        if (*byte == '#' || *byte == '\\') put_byte(&output, '\\');
        put_byte(&output, *byte);
    }
    put_byte(&output, '\n');
}

bool grade_as_tap(const Grading *grading) {
    int number = 0, passed = 0, timeouts = 0;
    put_format(&output, "1..%d\n", count_chosen(grading, 0));
    if (uses_seed(grading))
        put_format(&output, "# seed %llu\n", (unsigned long long)grading->lab->seed);
    for (int i = 0; i < grading->lab->cases.count; i++) {
        const Case *test = grading->lab->cases.items[i];
        if (!is_chosen(grading, test)) continue;
        flush_output();
        if (timeouts == MOST_TIMEOUTS) {
            put_tap_line("not ok", ++number, test);
            put_format(&output, "# not run, after %d time-outs\n", timeouts);
            continue;
        }
        const Failure *failure = judge_case(grading->lab, test, &grading->candidate);
        put_tap_line(failure ? "not ok" : "ok", ++number, test);
        if (failure) put_lines(&output, "# ", "# ", report_on(grading, failure));
        if (failure && failure->is_timeout) timeouts++;
        if (!failure) passed++;
    }
    return passed == number;
}
