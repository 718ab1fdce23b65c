// Judging by behaviour. There are many right checked trees for one program, so our stages run
// what the learner wrote, and it must print the same and fail the same as the case itself.
#include <string.h>

#include "lib/core/builtins.h"
#include "xe/lab/judge/judge.h"

// Stands before a place in the output of a program whose prints are marked.
#define MARK "\x01"

// The same tree, with each print told to say its own place first.
static const char *with_marked_prints(const char *ast) {
    Records records = read_records(ast, LEVEL_AST);
    Buffer tree = {0};
    put_text(&tree, "(xe-ast 1 xe \"\"");
    for (int i = 0; i < records.list.count; i++) {
        const Record *record = &records.list.items[i];
        put_text(&tree, is_closing(record) ? ")" : spell_record(&records, i));
        if (same_text(record->kind, "call") &&
            same_text(record->value, builtin_name_of(OP_XE_PRINT)))
            put_format(&tree, "(text \"" MARK "line %d, column %d\")", record->place.line,
                       record->place.column);
    }
    return buffer_finish(&tree);
}

// Which print wrote this line of the right output?
static Place printer_of(const Trial *trial, int line_number) {
    const char *ast = expected_outcome(trial->lab, trial->test, LEVEL_AST).run.output;
    const char *marked = with_marked_prints(ast);
    const char *printed = carry(trial->test, marked, LEVEL_AST, LEVEL_OUTPUT).run.output;
    Place place = NOWHERE;
    for (int number = 1; number <= line_number; number++) {
        const char *line = take_line(&printed);
        if (!line) return NOWHERE;
        if (strstr(line, MARK)) place = place_in_report(strstr(line, MARK));
    }
    if (is_rewritten(trial->lab, trial->test)) place.column = 0;
    return place;
}

static const char *spell_line(const char *text) {
    if (!*text) return "the end of the output";
    size_t length = strcspn(text, "\n");
    Buffer line = {0};
    put_string(&line, text, length);
    if (!text[length]) put_text(&line, " with no line end");
    return buffer_finish(&line);
}

static Failure *compare_output(const Trial *trial, const char *expected, const char *found) {
    if (same_text(expected, found)) return NULL;
    int number = 1;
    const char *after = NULL;
    for (; strncmp(expected, found, strcspn(expected, "\n") + 1) == 0; number++) {
        after = spell_line(expected);
        take_line(&expected);
        take_line(&found);
    }
    Place place = printer_of(trial, number);
    return new_failure(
        (Failure){.problem = format("line %d of the output differs from ours", number),
                  place,
                  after,
                  spell_line(expected),
                  spell_line(found)});
}

// Windows writes each line end as CRLF. A program may also print a CR of its own before a line end,
// so only an output in which every line end has a CR counts as translated.
static const char *without_windows_line_ends(const char *expected, const char *found) {
    if (same_text(expected, found)) return found;
    Buffer text = {0};
    for (const char *byte = found; *byte; byte++) {
        if (*byte == '\n' && (byte == found || byte[-1] != '\r')) {
            buffer_free(&text);
            return found;
        }
        if (!starts_with(byte, "\r\n")) put_byte(&text, *byte);
    }
    return buffer_finish(&text);
}

Failure *compare_runs(const Trial *trial, const Run *ours, const Run *theirs, const char *who) {
    // If the output only stops short, an error that stopped it is the better clue.
    Failure *error = judge_error(trial, ours, theirs, who);
    if (error && theirs->status && starts_with(ours->output, theirs->output)) return error;
    if (error && ours->status && starts_with(theirs->output, ours->output)) return error;
    Failure *failure = compare_output(trial, ours->output, theirs->output);
    return failure ? failure : error;
}

static bool failed_at_run_time(const Outcome *outcome) {
    return outcome->level == LEVEL_CHECKED || outcome->level == LEVEL_FLOW;
}

// Both reports are our own stages', so here the words must agree too.
static Failure *compare_runtime_errors(const Outcome *ours, const Outcome *theirs) {
    if (!failed_at_run_time(ours) && !failed_at_run_time(theirs)) return NULL;
    const char *expected = ours->run.errors, *found = theirs->run.errors;
    Failure failure = {.problem = "the program that you wrote out fails in another way",
                       (Place){.line = place_in_report(expected).line}};
    failure.expected = take_line(&expected);
    failure.found = take_line(&found);
    if (failure.found && same_text(failure.expected, failure.found)) return NULL;
    return new_failure(failure);
}

static Failure *judge_by_running(const Trial *trial, const Outcome *ours) {
    const char *who = "the program that you wrote out";
    Outcome theirs = carry(trial->test, trial->run.output, trial->lab->writes, LEVEL_OUTPUT);
    Failure *failure = judge_ending(&theirs.run, who);
    if (!failure) failure = compare_runs(trial, &ours->run, &theirs.run, who);
    if (!failure) failure = compare_runtime_errors(ours, &theirs);
    if (!failure) return NULL;
    failure->seen_at = LEVEL_OUTPUT;
    // A stream that our stages refuse is the cause of whatever else went wrong.
    Failure *refusal = judge_validity(trial);
    return refusal ? refusal : failure;
}

Failure *judge_behaviour(const Trial *trial) {
    Outcome ours = reference_outcome(trial->lab, trial->test);
    if (trial->lab->writes == LEVEL_OUTPUT) {
        Run theirs = trial->run;
        theirs.output = without_windows_line_ends(ours.run.output, theirs.output);
        return compare_runs(trial, &ours.run, &theirs, LEARNER);
    }

    // A compile error must be reported by the stage that is due to, and may be by an earlier one.
    bool is_due = ours.level < trial->lab->writes;
    bool is_compile_error = ours.level < LEVEL_CHECKED;
    if (is_compile_error && (is_due || trial->run.status != 0))
        return judge_error(trial, &ours.run, &trial->run, LEARNER);
    Failure *failure = judge_error(trial, &(Run){.errors = ""}, &trial->run, LEARNER);
    if (!failure) failure = judge_header(trial);
    return failure ? failure : judge_by_running(trial, &ours);
}
