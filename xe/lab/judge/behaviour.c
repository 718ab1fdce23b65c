// Judging by behaviour. There are many right checked trees for one program, so our stages run
// what the learner wrote, and it must print the same and fail the same as the case itself.
#include <string.h>

#include "xe/lab/course/fields.h"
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
        if (same_text(record->kind, "call") && same_text(record->value, "print"))
            put_format(&tree, "(text \"" MARK "line %d, column %d\")", record->place.line,
                       record->place.column);
    }
    return buffer_finish(&tree);
}

// Which print wrote this line of the right output?
static Place printer_of(const char *source, int line_number) {
    const char *ast = carry(source, LEVEL_SOURCE, LEVEL_AST).run.output;
    const char *printed = carry(with_marked_prints(ast), LEVEL_AST, LEVEL_OUTPUT).run.output;
    Place place = NOWHERE;
    for (int number = 1; number <= line_number; number++) {
        const char *line = take_line(&printed);
        if (!line) return NOWHERE;
        if (strstr(line, MARK)) place = place_in_report(strstr(line, MARK));
    }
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

static Failure *compare_output(const Case *test, const char *expected, const char *found) {
    if (same_text(expected, found)) return NULL;
    int number = 1;
    const char *after = NULL;
    for (; strncmp(expected, found, strcspn(expected, "\n") + 1) == 0; number++) {
        after = spell_line(expected);
        take_line(&expected);
        take_line(&found);
    }
    Place place = printer_of(test->meaning ? test->meaning : test->source, number);
    if (test->meaning) place.column = 0;
    return new_failure(
        (Failure){.problem = format("line %d of the output differs from ours", number),
                  place,
                  after,
                  spell_line(expected),
                  spell_line(found)});
}

static Failure *compare_runs(const Trial *trial, const Run *ours, const Run *theirs,
                             const char *who) {
    // If the output only stops short, an error that stopped it is the better clue.
    Failure *error = judge_error(trial, ours, theirs, who);
    if (error && theirs->status && starts_with(ours->output, theirs->output)) return error;
    if (error && ours->status && starts_with(theirs->output, ours->output)) return error;
    Failure *failure = compare_output(trial->test, ours->output, theirs->output);
    return failure ? failure : error;
}

// Both reports are our own stages', so here the words must agree too.
static Failure *compare_runtime_errors(const Outcome *ours, const Outcome *theirs) {
    if (ours->level != LEVEL_CHECKED && theirs->level != LEVEL_CHECKED) return NULL;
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
    Outcome theirs = carry(trial->run.output, trial->lab->writes, LEVEL_OUTPUT);
    Failure *failure = judge_ending(&theirs.run, who);
    if (!failure) failure = compare_runs(trial, &ours->run, &theirs.run, who);
    if (!failure) failure = compare_runtime_errors(ours, &theirs);
    if (failure) failure->seen_at = LEVEL_OUTPUT;
    return failure;
}

Failure *judge_behaviour(const Trial *trial) {
    const Case *test = trial->test;
    Outcome ours = carry(test->meaning ? test->meaning : test->source, LEVEL_SOURCE, LEVEL_OUTPUT);
    if (trial->lab->writes == LEVEL_OUTPUT)
        return compare_runs(trial, &ours.run, &trial->run, LEARNER);

    // A compile error must be reported by the stage that is due to, and may be by an earlier one.
    bool is_due = ours.level < trial->lab->writes, is_compile_error = ours.level < LEVEL_CHECKED;
    if (is_due || (is_compile_error && trial->run.status != 0))
        return judge_error(trial, &ours.run, &trial->run, LEARNER);
    Failure *failure = judge_error(trial, &(Run){.errors = ""}, &trial->run, LEARNER);
    if (!failure) failure = judge_stream(trial);
    return failure ? failure : judge_by_running(trial, &ours);
}
