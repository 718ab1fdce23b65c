// What every case is judged on, and the judges that compare records: tokens and trees with ours,
// a formatter's round trip, and a script's figures.
#include "xe/lab/judge/judge.h"

#include <string.h>

#include "lib/base/command.h"
#include "xe/lab/course/fields.h"

// A verdict should not depend on how busy the machine is, so the limit is on processor time. The
// clock, which gets this many times as long, is there for a program that only waits.
enum { CLOCK_ALLOWANCE = 10 };

Failure *new_failure(Failure failure) {
    Failure *copy = NEW(Failure);
    *copy = failure;
    return copy;
}

Failure *judge_ending(const Run *run, const char *who) {
    const char *problem = NULL;
    if (run->ending == CRASHED)
        problem = format("crashed with signal %d (%s)", run->status, strsignal(run->status));
    else if (run->ending == TIMED_OUT)
        problem = "did not finish in time, and was stopped; does a loop fail to move on?";
    else if (run->ending == FLOODED)
        problem = format("wrote more than %d MiB, and was stopped; does a loop fail to move on?",
                         OUTPUT_LIMIT_MIB);
    else if (run->wrote_zero_byte)
        problem = "wrote a zero byte, which no stream or XE text can hold";
    if (!problem) return NULL;
    return new_failure((Failure){.problem = format("%s %s", who, problem),
                                 .errors = run->errors,
                                 .is_timeout = run->ending == TIMED_OUT});
}

static bool has_late_header(const char *text, Format wanted) {
    const char *header = strstr(text, format_name(wanted));
    return header && header > text + strspn(text, "( \t\n");
}

static Failure *judge_header(const Trial *trial) {
    const char *text = trial->run.output;
    Format wanted = format_at(trial->lab->writes);
    if (format_of(text) == wanted) return NULL;
    Failure failure = {.problem = *text ? "your output does not start with the right header"
                                        : LEARNER " wrote nothing"};
    if (wanted != FORMAT_SOURCE && has_late_header(text, wanted))
        failure.advice = "Nothing may come before the header. Print debugging on standard error.";
    failure.found = *text ? take_line(&text) : "nothing";
    failure.expected =
        format("%s%s 1 xe \"<stdin>\"", wanted == FORMAT_TOKENS ? "" : "(", format_name(wanted));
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
                                 .seen_at = records->level + 1});
}

Failure *judge_stream(const Trial *trial) {
    Failure *failure = judge_header(trial);
    if (failure || trial->lab->writes == LEVEL_SOURCE) return failure;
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

static Failure *compare_streams(const char *expected, const char *found, Level level,
                                bool with_places) {
    Records ours = read_records(expected, level), theirs = read_records(found, level);
    int index = 0;
    while (index < ours.list.count && index < theirs.list.count &&
           is_same_record(&ours.list.items[index], &theirs.list.items[index], with_places))
        index++;
    if (index < ours.list.count || index < theirs.list.count)
        return differing_record(&ours, &theirs, index);
    return theirs.complaint ? invalid_stream(&theirs) : NULL;
}

static Failure *judge_records(const Trial *trial) {
    const Case *test = trial->test;
    Level level = trial->lab->writes;
    Run ours = carry(test->meaning ? test->meaning : test->source, LEVEL_SOURCE, level).run;
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    if (failure || !succeeded(&ours)) return failure;
    failure = judge_header(trial);
    return failure ? failure
                   : compare_streams(ours.output, trial->run.output, level, !test->meaning);
}

// ---- A round trip: what the learner wrote must parse to the case's own tree

static Failure *judge_round_trip(const Trial *trial) {
    Run ours = carry(trial->test->source, LEVEL_SOURCE, LEVEL_AST).run;
    if (!succeeded(&ours)) fail_broken_case(trial->test, &ours);
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    if (!failure) failure = judge_stream(trial);
    if (failure) return failure;
    Run theirs = carry(trial->run.output, trial->lab->writes, LEVEL_AST).run;
    failure = succeeded(&theirs) ? compare_streams(ours.output, theirs.output, LEVEL_AST, false)
                                 : new_failure((Failure){.errors = theirs.errors});
    if (!failure) return NULL;
    failure->problem = !succeeded(&theirs)  ? "what you wrote does not parse"
                       : *trial->run.output ? "what you wrote parses to another tree"
                                            : LEARNER " wrote nothing";
    failure->written = trial->run.output;
    failure->seen_at = LEVEL_AST;
    return failure;
}

// ---- Figures

// One space between words, because `wc` and `uniq -c` pad their numbers on some systems.
static const char *squeezed(const char *line) {
    Buffer words = {0};
    for (line += strspn(line, " \t\r"); *line; line += strspn(line, " \t\r")) {
        size_t length = strcspn(line, " \t\r");
        if (words.length > 0) put_byte(&words, ' ');
        put_bytes(&words, line, length);
        line += length;
    }
    return buffer_finish(&words);
}

// All the lines that start with the word, so that printing several guesses does not pass.
static const char *lines_of_figure(const char *text, const char *figure) {
    Buffer lines = {0};
    for (const char *line; (line = take_line(&text));) {
        line = squeezed(line);
        if (same_text(line, figure) || starts_with(line, format("%s ", figure)))
            put_format(&lines, "%s%s", lines.length > 0 ? "\n" : "", line);
    }
    if (lines.length == 0) put_format(&lines, "no line that starts with '%s'", figure);
    return buffer_finish(&lines);
}

static Failure *judge_figure(const Trial *trial) {
    const char *script =
        format("cd %s && %s", shell_quoted(trial->lab->folder), trial->lab->reference);
    Run ours =
        run_limited((Task){shell_command(script), NULL, trial->input, .seconds = TRUSTED_SECONDS});
    if (!succeeded(&ours)) fail_broken_case(trial->test, &ours);
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    if (failure) return failure;
    const char *expected = lines_of_figure(ours.output, trial->test->figure);
    const char *found = lines_of_figure(trial->run.output, trial->test->figure);
    if (same_text(expected, found)) return NULL;
    return new_failure(
        (Failure){.problem = format("the figure '%s' differs from ours", trial->test->figure),
                  .expected = expected,
                  .found = found});
}

Failure *judge_case(const Lab *lab, const Case *test, const Candidate *candidate) {
    static Failure *(*const JUDGES[])(const Trial *) = {
        [BY_RECORDS] = judge_records,       [BY_BEHAVIOUR] = judge_behaviour,
        [BY_FOLDING] = judge_folding,       [BY_FIGURE] = judge_figure,
        [BY_ROUND_TRIP] = judge_round_trip,
    };
    Trial trial = {lab, test, .input = input_of(lab, test)};
    trial.run = run_limited((Task){.command = candidate->command,
                                   .input = trial.input,
                                   .seconds = candidate->seconds * CLOCK_ALLOWANCE,
                                   .processor_seconds = candidate->seconds});
    Failure *failure = judge_ending(&trial.run, LEARNER);
    if (failure && failure->is_timeout)
        failure->advice = format("The limit is %g s of processor time. If your program is only "
                                 "slow, raise it with --timeout.",
                                 candidate->seconds);
    if (!failure) failure = JUDGES[lab->judge](&trial);
    if (failure && !failure->errors) failure->errors = trial.run.errors;
    return failure;
}
