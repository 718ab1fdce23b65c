// The commands of `xe lab`, and the three small ones themselves. The rest of this folder:
//
//     check.c     check and hint             folder.c    a learner's own folder
//     class/      grade, and Gradescope      course/     reads the labs
//     report/     what a learner is told     generate/   draws programs, and shrinks them
//     judge/      judges one program         run/        runs our stages and the learner's
#include "xe/lab/lab.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/lab/actions.h"
#include "xe/lab/generate/generator.h"
#include "xe/pipeline.h"

enum { DEFAULT_SECONDS = 5, MOST_SECONDS = 3600, NEW_SEEDS = 1000000000 };

LabSettings lab_settings;

// ---- Words and options

const char *word_at(const Request *request, int index) {
    return index < request->words.count ? request->words.items[index] : NULL;
}

double time_limit(void) {
    if (!lab_settings.timeout) return DEFAULT_SECONDS;
    char *end;
    double seconds = strtod(lab_settings.timeout, &end);
    if (*end || !(seconds > 0 && seconds <= MOST_SECONDS))
        fail_usage("--timeout needs seconds, above 0 and at most %d, not '%s'", MOST_SECONDS,
                   lab_settings.timeout);
    return seconds;
}

int part_number(const Lab *lab, const char *word) {
    return (int)number_option("the part", word, 1, (uint64_t)lab->parts.count);
}

static uint64_t chosen_seed(void) {
    if (settings.seed) return number_option("--seed", settings.seed, 0, UINT64_MAX);
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    uint64_t process = (uint64_t)getpid();
    return ((uint64_t)time.tv_nsec + (uint64_t)time.tv_sec * 7919 + process * 104729) % NEW_SEEDS;
}

// Each added case is tried on our stages here, so a mistake in one shows before any build.
const Lab *open_lab(const char *name) {
    Lab *lab = lab_named(name);
    lab->seed = chosen_seed();
    if (lab_settings.cases) read_added_cases(lab, lab_settings.cases);
    for (int i = 0; i < lab->cases.count; i++)
        if (lab->cases.items[i]->is_added) require_gradable_case(lab, lab->cases.items[i]);
    return lab;
}

// ---- list, start and input

static void list_cases(const Lab *lab) {
    for (int part = 1; part <= lab->parts.count; part++) {
        put_format(&output, "Part %d: %s\n", part, lab->parts.items[part - 1].title);
        for (int i = 0; i < lab->cases.count; i++)
            if (lab->cases.items[i]->part == part)
                put_format(&output, "  %s\n", lab->cases.items[i]->name);
    }
}

static int list_action(const Request *request) {
    if (word_at(request, 0)) {
        list_cases(open_lab(word_at(request, 0)));
        return 0;
    }
    Labs labs = all_labs();
    for (int i = 0; i < labs.count; i++)
        put_format(&output, "%-12s %s\n", labs.items[i]->name, labs.items[i]->summary);
    return 0;
}

static int start_action(const Request *request) {
    const Lab *lab = lab_named(word_at(request, 0));
    const char *path = word_at(request, 1);
    start_folder(lab, path, lab_settings.python != NULL);
    put_format(&output, "The %s lab is ready. Its handout is README.md in that folder.\n\n",
               lab->name);
    put_format(&output, "  cd %s\n  %s lab check\n", shell_quoted(path), spell_program("xe"));
    return 0;
}

static int input_action(const Request *request) {
    const Lab *lab = open_lab(word_at(request, 0));
    const Case *test = case_named(lab, word_at(request, 1));
    if (test->is_hidden) fail("the case '%s' is hidden", test->name);
    const char *word = word_at(request, 2);
    int number = word ? (int)number_option("the program", word, 1, INT32_MAX) : 1;
    const Case *program = program_of(test, number - 1);
    if (!program) fail("the case '%s' has fewer than %d programs", test->name, number);
    put_text(&output, input_of(lab, program));
    return 0;
}

// ---- Choosing the action

typedef struct {
    const char *name, *usage;
    int fewest, most;    // words
    const char *options; // that it takes; `--` stands for a command
    int (*run)(const Request *request);
} Action;

static const Action ACTIONS[] = {
    {"list", "[NAME]", 0, 1, "--cases --timeout", list_action},
    {"start", "NAME DIR [--python]", 2, 2, "--python --timeout", start_action},
    {"check", "[NAME] [--part N | --case NAME] [--seed N] [--tap] [-- COMMAND...]", 0, 1,
     "--part --case --seed --cases --timeout --tap --gradescope --", check_action},
    {"hint", "[NAME] [PART [STEP]]", 0, 3, "--seed --timeout", hint_action},
    {"input", "NAME CASE [NUMBER]", 2, 3, "--seed --cases --timeout", input_action},
    {"grade", "NAME FOLDER... [--cases FILE] [--seed N] [--json]", 2, INT32_MAX,
     "--seed --cases --timeout --json --jobs", grade_action},
};

static const Action *action_named(const char *name) {
    for (int i = 0; name && i < COUNT_OF(ACTIONS); i++)
        if (same_text(name, ACTIONS[i].name)) return &ACTIONS[i];
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        help("xe lab %s %s", ACTIONS[i].name, ACTIONS[i].usage);
    if (name) fail_usage("'xe lab' has no command '%s'", name);
    fail_usage("'xe lab' needs a command");
}

static _Noreturn void fail_misplaced(const char *option) {
    Buffer takers = {0};
    for (const Action *action = ACTIONS; action < ACTIONS + COUNT_OF(ACTIONS); action++)
        if (is_one_of(option, action->options))
            put_format(&takers, "%s'xe lab %s'", takers.length > 0 ? ", " : "", action->name);
    fail_usage("%s is for only %s", same_text(option, "--") ? "a command" : option,
               buffer_finish(&takers));
}

static void require_options(const Action *action, const Request *request) {
    const struct {
        const char *name, *value;
    } GIVEN[] = {
        {"--python", lab_settings.python},  {"--part", lab_settings.part},
        {"--case", lab_settings.only_case}, {"--cases", lab_settings.cases},
        {"--seed", settings.seed},          {"--timeout", lab_settings.timeout},
        {"--tap", lab_settings.tap},        {"--gradescope", lab_settings.gradescope},
        {"--json", lab_settings.json},      {"--jobs", lab_settings.jobs},
    };
    for (int i = 0; i < COUNT_OF(GIVEN); i++)
        if (GIVEN[i].value && !is_one_of(GIVEN[i].name, action->options))
            fail_misplaced(GIVEN[i].name);
    if (request->command.count > 0 && !is_one_of("--", action->options)) fail_misplaced("--");
}

static void require_words(const Action *action, const Request *request) {
    int count = request->words.count;
    if (count >= action->fewest && count <= action->most) return;
    help("xe lab %s %s", action->name, action->usage);
    if (count > action->most)
        fail_usage("unexpected argument '%s'", word_at(request, action->most));
    fail_usage("'xe lab %s' needs %s", action->name, action->usage);
}

void put_lab_help(void) {
    put_text(&output, "\nActions:\n");
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        put_format(&output, "  %s %s\n", ACTIONS[i].name, ACTIONS[i].usage);
}

int lab_subcommand(const Arguments *arguments) {
    Words operands = arguments->operands;
    int count = operands.count - arguments->rest.count;
    const Action *action = action_named(count > 0 ? operands.items[0] : NULL);
    Request request = {.command = arguments->rest};
    // To `grade`, what follows `--` is more folders, whose names may start with a minus.
    if (action->run == grade_action) {
        count = operands.count;
        request.command.count = 0;
    }
    for (int i = 1; i < count; i++)
        PUSH(request.words, operands.items[i]);
    require_options(action, &request);
    require_words(action, &request);
    time_limit(); // refuses a wrong --timeout before anything is built
    prepare_environment();
    int status = action->run(&request);
    flush_output();
    return status;
}
