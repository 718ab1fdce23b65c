// Judging errors. The wording is the learner's own. What counts is status 1 and the place.
#include "lib/base/diagnostic.h"
#include "xe/lab/judge/judge.h"

static const char *spell_place(Place place) {
    if (place.column == 0) return format("line %d", place.line);
    return format("line %d, column %d", place.line, place.column);
}

static const char *describe(const Run *run, Place place) {
    if (run->status == 0) return "status 0, no error";
    if (place.line == 0) return format("status %d, but no place on standard error", run->status);
    return format("status %d, an error at %s", run->status, spell_place(place));
}

static const char *problem_with(const Run *expected, Place ours, const Run *found, Place theirs) {
    if (expected->status == 0) return found->status == 0 ? NULL : "failed where ours succeeds";
    if (found->status == 0) return "reported no error, but there is one";
    if (found->status != STATUS_ERROR) return "must exit with status 1 after an error";
    if (theirs.line == 0) return "must name the error's place, as in 'line 2, column 7'";
    if (theirs.line != ours.line || (ours.column > 0 && theirs.column != ours.column))
        return "reported an error, but at another place";
    return NULL;
}

Failure *judge_error(const Trial *trial, const Run *expected, const Run *found, const char *who) {
    Place ours = expected->status ? place_in_report(expected->errors) : NOWHERE;
    Place theirs = found->status ? place_in_report(found->errors) : NOWHERE;
    if (expected->ending != EXITED || (expected->status && ours.line == 0))
        fail_broken_case(trial->test, expected);
    // Our error comes from the plain form, whose lines are the case's but whose columns are not.
    if (is_rewritten(trial->lab, trial->test)) ours.column = 0;
    const char *problem = problem_with(expected, ours, found, theirs);
    if (!problem) return NULL;
    Failure failure = {.problem = format("%s %s", who, problem),
                       ours.line > 0 ? ours : theirs,
                       .expected = describe(expected, ours),
                       .found = describe(found, theirs),
                       .errors = found->errors};
    // Then the report is that of one of our stages, which had no position to name.
    if (!same_text(who, LEARNER) && expected->status && found->status && theirs.line == 0)
        failure.advice =
            "Give each token or node that you write the position of the one it came from.";
    const char *report = expected->errors;
    if (expected->status)
        failure.expected = format("%s\n(ours says \"%s\")", failure.expected, take_line(&report));
    return new_failure(failure);
}
