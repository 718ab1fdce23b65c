// The judges that compare streams record by record: tokens and trees with ours, and the tree that a
// formatter's output parses to with the tree that it was given.
#include <string.h>

#include "lib/base/unicode.h"
#include "xe/lab/judge/judge.h"

// ---- Any stream

// The readers take any line ends, and so must the look at the header.
static const char *tidied(const char *text) {
    Buffer copy = {0};
    put_text(&copy, text);
    tidy_text(&copy);
    return buffer_finish(&copy);
}

static bool has_late_header(const char *text, Format wanted) {
    const char *header = strstr(text, format_name(wanted));
    return header && header > text + strspn(text, "( \t\n");
}

Failure *judge_header(const Trial *trial) {
    const char *text = tidied(trial->run.output);
    Format wanted = format_at(trial->lab->writes);
    if (format_of(text) == wanted) return NULL;
    Failure failure = {LEARNER " wrote nothing", .found = "nothing"};
    if (wanted != FORMAT_SOURCE && has_late_header(text, wanted))
        failure.advice = "Nothing may come before the header. Print debugging on standard error.";
    if (*text) {
        failure.problem = "your output does not start with the right header";
        failure.found = take_line(&text);
    }
    bool is_tree = wanted == FORMAT_AST || wanted == FORMAT_CHECKED;
    failure.expected = format("%s%s 1 xe \"<stdin>\"", is_tree ? "(" : "", format_name(wanted));
    if (wanted == FORMAT_SOURCE) {
        failure.problem = LEARNER " wrote a stream, not source code";
        failure.expected = "XE source code";
    }
    return new_failure(failure);
}

static Failure *invalid_stream(const Records *records) {
    return new_failure((Failure){.problem = "the next stage would refuse your output",
                                 .expected = "a valid stream",
                                 .found = records->complaint,
                                 .seen_at = level_after(records->level)});
}

Failure *judge_validity(const Trial *trial) {
    if (trial->lab->writes == LEVEL_SOURCE) return NULL;
    Records records = read_records(trial->run.output, trial->lab->writes);
    return records.complaint ? invalid_stream(&records) : NULL;
}

// ---- Records

static bool says_the_same(const Record *one, const Record *other) {
    return same_text(one->kind, other->kind) && same_text(one->value, other->value);
}

static bool is_same_record(const Record *one, const Record *other, bool with_places) {
    bool is_same_place =
        one->place.line == other->place.line && one->place.column == other->place.column;
    return says_the_same(one, other) && (is_same_place || !with_places);
}

// A closing parenthesis has no place, so it borrows that of the nearest record before it.
static Place place_near(const Records *records, int index) {
    if (index >= records->list.count) index = records->list.count - 1;
    while (index >= 0 && records->list.items[index].place.line == 0)
        index--;
    return index >= 0 ? records->list.items[index].place : NOWHERE;
}

static bool opens_node(const Records *records, int index) {
    return records->level == LEVEL_AST && index < records->list.count &&
           !is_closing(&records->list.items[index]);
}

// Two nodes can look alike and hold different children, so the whole of each is shown as well.
static void add_trees(Failure *failure, const Records *ours, const Records *theirs, int index) {
    if (!opens_node(ours, index) || !opens_node(theirs, index)) return;
    const char *expected = spell_node(ours, index, false),
               *found = spell_node(theirs, index, false);
    if (same_text(expected, found)) {
        failure->problem = "a node is right, but its position is not";
    } else if (after_node(ours, index) > index + 2 || after_node(theirs, index) > index + 2) {
        failure->expected_tree = expected;
        failure->found_tree = found;
    }
}

static Failure *differing_record(const Records *ours, const Records *theirs, int index) {
    Failure failure = {.problem = ours->level == LEVEL_TOKENS ? "a token differs from ours"
                                                              : "the tree differs from ours",
                       place_near(ours, index),
                       index > 0 ? spell_record(ours, index - 1) : NULL,
                       spell_record(ours, index),
                       spell_record(theirs, index)};
    if (index == theirs->list.count && theirs->complaint) {
        failure.problem = "your stream cannot be read beyond this point";
        failure.found = theirs->complaint;
    }
    if (index < ours->list.count && index < theirs->list.count && ours->level == LEVEL_TOKENS &&
        says_the_same(&ours->list.items[index], &theirs->list.items[index]))
        failure.problem = "a token is right, but its position is not";
    add_trees(&failure, ours, theirs, index);
    return new_failure(failure);
}

// Most right answers are ours to the letter, and reading records takes a process for each stream.
static bool is_plainly_same(const char *expected, const char *found) {
    if (strchr(found, '\r') || valid_utf8_length(found, strlen(found)) < strlen(found))
        return false;
    return same_text(without_comments(expected), without_comments(found));
}

static Failure *compare_streams(const char *expected, const char *found, Level level,
                                bool with_places) {
    if (is_plainly_same(expected, found)) return NULL;
    Records ours = read_records(expected, level), theirs = read_records(found, level);
    int index = 0;
    while (index < ours.list.count && index < theirs.list.count &&
           is_same_record(&ours.list.items[index], &theirs.list.items[index], with_places))
        index++;
    if (index < ours.list.count || index < theirs.list.count)
        return differing_record(&ours, &theirs, index);
    return theirs.complaint ? invalid_stream(&theirs) : NULL;
}

Failure *judge_records(const Trial *trial) {
    Run ours = reference_outcome(trial->lab, trial->test).run;
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    if (failure || !succeeded(&ours)) return failure;
    failure = judge_header(trial);
    if (failure) return failure;
    bool with_places = !is_rewritten(trial->lab, trial->test);
    return compare_streams(ours.output, trial->run.output, trial->lab->writes, with_places);
}

// ---- A round trip: what the learner wrote must parse to the case's own tree

static Failure *compare_parsed(const Trial *trial, const char *tree) {
    Run theirs = carry(trial->test, trial->run.output, trial->lab->writes, LEVEL_AST).run;
    if (!succeeded(&theirs))
        return new_failure((Failure){"what you wrote does not parse", .errors = theirs.errors});
    Failure *failure = compare_streams(tree, theirs.output, LEVEL_AST, false);
    if (!failure) return NULL;
    failure->problem = "what you wrote parses to another tree";
    if (!*trial->run.output) failure->problem = LEARNER " wrote nothing";
    return failure;
}

Failure *judge_round_trip(const Trial *trial) {
    Run ours = reference_outcome(trial->lab, trial->test).run;
    if (!succeeded(&ours)) fail_broken_case(trial->test, &ours);
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    if (!failure) failure = judge_header(trial);
    if (!failure) failure = judge_validity(trial);
    if (failure) return failure;
    failure = compare_parsed(trial, ours.output);
    if (!failure) return NULL;
    failure->written = trial->run.output;
    failure->seen_at = LEVEL_AST;
    return failure;
}
