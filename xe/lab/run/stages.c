// No expected result is stored anywhere. Each comes from running the real stages on the case, so
// the labs cannot drift away from the compiler.
#include "xe/lab/run/stages.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "lib/base/table.h"

// A wrong stage can turn a case into an endless loop. A generated program has to be much shorter
// than that, so that a slow interpreter too is done with it at once.
#define MOST_STEPS "1000000"
#define MOST_GENERATED_STEPS "3000"

typedef struct {
    Level from, to;
    const char *program, *flag;
} LabStage;

static const LabStage STAGES[] = {
    {LEVEL_SOURCE, LEVEL_TOKENS, "xe-lex", NULL},
    {LEVEL_TOKENS, LEVEL_AST, "xe-parse", NULL},
    // Without inference a tree uses few operations, so a learner's back end can be small.
    {LEVEL_AST, LEVEL_CHECKED, "xe-check", "--no-infer"},
    // With inference a flow graph has operations that cannot fail, and numbers that need no tag.
    {LEVEL_AST, LEVEL_FLOW, "xe-flow", NULL},
    {LEVEL_AST, LEVEL_TYPED, "xe-check", NULL},
    {LEVEL_CHECKED, LEVEL_OUTPUT, "xe-run", NULL},
    {LEVEL_CHECKED, LEVEL_FLOW, "xe-flow", NULL},
    {LEVEL_TYPED, LEVEL_OUTPUT, "xe-run", NULL},
    {LEVEL_TYPED, LEVEL_FLOW, "xe-flow", NULL},
    {LEVEL_FLOW, LEVEL_OUTPUT, "xe-run", NULL},
};

// The stage that leads straight to the goal, or else the first that reads this level.
static const LabStage *next_stage(Level level, Level goal) {
    const LabStage *next = NULL;
    for (const LabStage *stage = STAGES; stage < STAGES + COUNT_OF(STAGES); stage++)
        if (stage->from == level && (!next || stage->to == goal)) next = stage;
    return next;
}

Level level_after(Level level) {
    return next_stage(level, LEVEL_OUTPUT)->to;
}

Format format_at(Level level) {
    static const Format FORMATS[] = {FORMAT_SOURCE,  FORMAT_TOKENS,  FORMAT_AST,
                                     FORMAT_CHECKED, FORMAT_CHECKED, FORMAT_FLOW};
    return FORMATS[level];
}

// ---- Running our programs

// Starting a process is most of what grading costs, so each run is remembered. `purpose` tells
// apart all that the result depends on besides the task's input.
static Run run_once(const char *purpose, Task task) {
    static Table by_purpose;
    Table *by_input = table_get(&by_purpose, purpose);
    if (!by_input) {
        by_input = NEW(Table);
        table_set(&by_purpose, purpose, by_input);
    }
    Run *run = table_get(by_input, task.input);
    if (!run) {
        run = NEW(Run);
        task.limits = TRUSTED_LIMITS;
        *run = run_limited(task);
        table_set(by_input, task.input, run);
    }
    return *run;
}

// The paths are looked up together and only once, since PATH changes while a class is marked.
static Words command_of_stage(const LabStage *stage) {
    static const char *paths[COUNT_OF(STAGES)];
    for (int i = 0; i < COUNT_OF(STAGES); i++)
        if (!paths[i]) paths[i] = stage_command(STAGES[i].program).items[0];
    Words command = {0};
    PUSH(command, paths[stage - STAGES]);
    pass_flag(&command, stage->flag);
    return command;
}

static Run run_stage(const LabStage *stage, const char *text, const char *input,
                     const char *steps) {
    Task task = {command_of_stage(stage), .input = text};
    if (stage->to != LEVEL_OUTPUT) return run_once(format("to level %d", stage->to), task);
    task.side_input = input;
    pass_option(&task.command, "--input", input ? SIDE_INPUT : "/dev/null");
    pass_option(&task.command, "--max-steps", steps);
    if (stage->from == LEVEL_FLOW) pass_flag(&task.command, "--count");
    return run_once(format("level %d, %s steps, input %s", stage->from, steps, input ? input : ""),
                    task);
}

// --count ends standard error with a line such as "121 instructions".
static void take_instruction_count(Outcome *outcome) {
    const char *errors = outcome->run.errors;
    if (!ends_with(errors, " instructions\n")) return;
    const char *line = errors + strlen(errors) - 1;
    while (line > errors && line[-1] != '\n')
        line--;
    outcome->instructions = strtol(line, NULL, 10);
    outcome->run.errors = copy_bytes(errors, (size_t)(line - errors));
}

static Outcome carry_on(Outcome outcome, Level to, const char *input, const char *steps) {
    while (outcome.level < to && succeeded(&outcome.run)) {
        const LabStage *stage = next_stage(outcome.level, to);
        outcome.run = run_stage(stage, outcome.run.output, input, steps);
        if (stage->from == LEVEL_FLOW) take_instruction_count(&outcome);
        if (succeeded(&outcome.run)) {
            outcome.level = stage->to;
        } else if (stage->to != LEVEL_OUTPUT) {
            outcome.run.output = ""; // it is only `xe-failed`
            outcome.run.output_length = 0;
        }
    }
    return outcome;
}

static Outcome outcome_of(const char *text, Level level) {
    return (Outcome){{.output = text, .errors = ""}, .level = level};
}

Outcome carry(const Case *test, const char *text, Level from, Level to) {
    return carry_on(outcome_of(text, from), to, test->input, MOST_STEPS);
}

// ---- A case's input and its right answer

const char *without_comments(const char *stream) {
    Buffer kept = {0};
    while (*stream) {
        size_t length = strcspn(stream, "\n");
        if (stream[length]) length++;
        if (*stream != ';') put_bytes(&kept, stream, length);
        stream += length;
    }
    return buffer_finish(&kept);
}

const char *input_of(const Lab *lab, const Case *test) {
    Run run = carry(test, test->source, LEVEL_SOURCE, lab->reads).run;
    if (!succeeded(&run)) fail_broken_case(test, &run);
    // The comments hold the source, which is the very answer that a round trip asks for.
    return lab->judge == BY_ROUND_TRIP ? without_comments(run.output) : run.output;
}

static Outcome run_reference(const Lab *lab, const Case *test) {
    Task task = {shell_command(lab->reference), .folder = lab->folder};
    task.input = input_of(lab, test);
    Run run = run_once(lab->reference, task);
    if (!succeeded(&run)) fail_broken_case(test, &run);
    return (Outcome){run, .level = lab->writes};
}

// A written case spells out its plain form. For a generated one, the lab's reference finds it.
static bool needs_reference(const Lab *lab, const Case *test) {
    return test->generator && lab->reference;
}

bool is_rewritten(const Lab *lab, const Case *test) {
    if (!needs_reference(lab, test)) return test->meaning != NULL;
    const char *plain = run_reference(lab, test).run.output;
    return !same_text(without_comments(plain), without_comments(input_of(lab, test)));
}

Outcome expected_outcome(const Lab *lab, const Case *test, Level to) {
    Outcome start = outcome_of(test->meaning ? test->meaning : test->source, LEVEL_SOURCE);
    if (needs_reference(lab, test)) start = run_reference(lab, test);
    return carry_on(start, to, test->input, test->generator ? MOST_GENERATED_STEPS : MOST_STEPS);
}

Outcome reference_outcome(const Lab *lab, const Case *test) {
    switch (lab->judge) {
    case BY_FIGURE: return run_reference(lab, test);
    case BY_RECORDS: return expected_outcome(lab, test, lab->writes);
    case BY_ROUND_TRIP: return carry(test, test->source, LEVEL_SOURCE, LEVEL_AST);
    default: return expected_outcome(lab, test, LEVEL_OUTPUT);
    }
}

void fail_broken_case(const Case *test, const Run *run) {
    const char *errors = run->errors;
    if (*errors && !test->is_hidden) help("%s", take_line(&errors));
    fail_field(
        test->definition,
        format("the case '%s' cannot be graded, because the reference fails on it", test->name));
}

// ---- Commands for the user to type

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
    while (from < to) {
        const LabStage *stage = next_stage(from, to);
        put_format(&text, " | %s", spell_program(stage->program));
        if (stage->flag) put_format(&text, " %s", stage->flag);
        from = stage->to;
    }
    return buffer_finish(&text);
}
