// No expected result is stored anywhere. Each comes from running the real stages on the case, so
// the labs cannot drift away from the compiler.
#include "xe/lab/run/stages.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "xe/lab/course/fields.h"

// By the level that each one reads.
static const struct {
    Format format;
    const char *program, *options[5];
} STAGES[] = {
    {FORMAT_SOURCE, "xe-lex", {NULL}},
    {FORMAT_TOKENS, "xe-parse", {NULL}},
    // Without inference a tree uses few operations, so a learner's back end can be small.
    {FORMAT_AST, "xe-check", {"--no-infer"}},
    // A wrong stage can turn a case into an endless loop.
    {FORMAT_CHECKED, "xe-run", {"--input", "/dev/null", "--max-steps", "1000000"}},
};

Format format_at(Level level) {
    return STAGES[level].format;
}

Outcome carry(const char *text, Level from, Level to) {
    Outcome outcome = {{.output = text, .errors = ""}, from};
    for (; outcome.level < to; outcome.level++) {
        Words command = stage_command(STAGES[outcome.level].program);
        for (const char *const *option = STAGES[outcome.level].options; *option; option++)
            PUSH(command, *option);
        outcome.run =
            run_limited((Task){command, NULL, outcome.run.output, .seconds = TRUSTED_SECONDS});
        if (succeeded(&outcome.run)) continue;
        if (outcome.level < LEVEL_CHECKED) outcome.run.output = ""; // it is only `xe-failed`
        break;
    }
    return outcome;
}

// The bare name will do only if the shell would find this very program by it.
const char *spell_program(const char *name) {
    const char *ours = stage_command(name).items[0], *found = find_on_path(name);
    char *real = found ? realpath(found, NULL) : NULL;
    bool is_on_path = real && same_text(real, ours);
    free(real);
    return is_on_path ? name : shell_quoted(ours);
}

const char *spell_stages(Level from, Level to) {
    Buffer text = {0};
    for (Level level = from; level < to; level++)
        put_format(&text, " | %s", spell_program(STAGES[level].program));
    return buffer_finish(&text);
}

void fail_broken_case(const Case *test, const Run *run) {
    const char *errors = run->errors;
    if (*errors) help("%s", take_line(&errors));
    fail("the case '%s' cannot be graded, because the reference fails on it", test->name);
}

static const char *without_comments(const char *stream) {
    Buffer kept = {0};
    for (const char *line; (line = take_line(&stream));)
        if (*line != ';') put_format(&kept, "%s\n", line);
    return buffer_finish(&kept);
}

const char *input_of(const Lab *lab, const Case *test) {
    Run run = carry(test->source, LEVEL_SOURCE, lab->reads).run;
    if (!succeeded(&run)) fail_broken_case(test, &run);
    // The comments hold the source, which is the very answer that a round trip asks for.
    return lab->judge == BY_ROUND_TRIP ? without_comments(run.output) : run.output;
}
