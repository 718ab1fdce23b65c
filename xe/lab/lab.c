// The commands of `xe lab`. The rest of this folder, from the top down:
//
//     course.c, fields.c   read the labs          folder.c   a learner's own folder
//     grade.c              goes through cases     explain.c  the report on a failure
//     judge.c              judges one case, with errors.c, behaviour.c and folding.c
//     records.c            what a stream says     stages.c   runs our stages
//     limited.c            runs anything within limits
#include "xe/lab/lab.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/lab/report/explain.h"
#include "xe/lab/folder.h"
#include "xe/lab/grade.h"

enum { DEFAULT_SECONDS = 5, MOST_SECONDS = 3600 };

LabSettings lab_settings;

// The words after the action's name, and those after `--`.
typedef struct {
    Words words, command;
} Request;

static const char *word_at(const Request *request, int index) {
    return index < request->words.count ? request->words.items[index] : NULL;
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
        list_cases(lab_named(word_at(request, 0)));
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
    start_folder(lab, path);
    put_format(&output, "The %s lab is ready. Its handout is README.md in that folder.\n\n",
               lab->name);
    put_format(&output, "  cd %s\n  %s lab check\n", shell_quoted(path), spell_program("xe"));
    return 0;
}

static int input_action(const Request *request) {
    const Lab *lab = lab_named(word_at(request, 0));
    put_text(&output, input_of(lab, case_named(lab, word_at(request, 1))));
    return 0;
}

// ---- check

static double time_limit(void) {
    if (!lab_settings.timeout) return DEFAULT_SECONDS;
    char *end;
    double seconds = strtod(lab_settings.timeout, &end);
    if (*end || !(seconds > 0 && seconds <= MOST_SECONDS))
        fail_usage("--timeout needs seconds, above 0 and at most %d, not '%s'", MOST_SECONDS,
                   lab_settings.timeout);
    return seconds;
}

static const char *find_program(const char *name) {
    if (find_on_path(name)) return name;
    const char *ours = own_folder() ? find_on_path(format("%s/%s", own_folder(), name)) : NULL;
    if (ours && starts_with(name, "xe")) return ours;
    if (find_on_path(format("./%s", name)))
        help("for a program in this folder, write ./%s", name);
    else if (access(name, F_OK) == 0)
        help("make it executable, or name the program that runs it, as in: -- sh %s", name);
    else if (strchr(name, ' '))
        help("for a shell command, write: -- sh -c %s", shell_quoted(name));
    fail("cannot run '%s'", name);
}

static Candidate given_candidate(Words command) {
    command.items[0] = find_program(command.items[0]);
    Buffer spelling = {0};
    for (int i = 0; i < command.count; i++)
        put_format(&spelling, "%s%s", i > 0 ? " " : "", shell_quoted(command.items[i]));
    return (Candidate){command, buffer_finish(&spelling), time_limit(), false};
}

static Candidate built_candidate(const Folder *folder) {
    Candidate candidate = {shell_command(folder->command), folder->command, time_limit(), true};
    if (build_folder(folder)) return candidate;
    if (lab_settings.tap) put_text(&output, "Bail out! The build failed.\n");
    flush_output();
    fail("the build failed, so nothing was graded; its command is: %s", folder->build);
}

static const Folder *required_folder(const char *name) {
    const Folder *folder = current_folder();
    if (folder && (!name || same_text(name, folder->lab))) return folder;
    help("'xe lab start %s DIR' makes a folder to work in", name ? name : "NAME");
    help("'xe lab check %s -- COMMAND' grades any program", name ? name : "NAME");
    if (folder) fail_usage("this folder is for the %s lab, not for '%s'", folder->lab, name);
    fail_usage("this is not a lab folder: it has no " MARKER);
}

static int part_number(const Lab *lab, const char *word) {
    return (int)number_option("the part", word, 1, (uint64_t)lab->parts.count);
}

static int check_action(const Request *request) {
    const char *name = word_at(request, 0);
    Grading grading = {.lab = lab_named(name ? name : required_folder(NULL)->lab)};
    if (lab_settings.part && lab_settings.only_case) fail_usage("give --part or --case, not both");
    if (lab_settings.part) grading.only_part = part_number(grading.lab, lab_settings.part);
    if (lab_settings.only_case) grading.only_case = case_named(grading.lab, lab_settings.only_case);
    grading.candidate = request->command.count > 0 ? given_candidate(request->command)
                                                   : built_candidate(required_folder(name));
    bool has_passed = lab_settings.tap ? grade_as_tap(&grading) : grade_for_learner(&grading);
    return has_passed ? 0 : STATUS_ERROR;
}

// ---- hint

// In a folder for this lab, that is the first part that fails.
static int part_in_hand(const Lab *lab) {
    const Folder *folder = current_folder();
    if (!folder || !same_text(folder->lab, lab->name) || !build_folder(folder)) return 1;
    Candidate candidate = {shell_command(folder->command), folder->command, time_limit(), true};
    return first_failing_part(&(Grading){.lab = lab, .candidate = candidate});
}

static void show_hints(const Lab *lab, int number, int steps) {
    const Part *part = &lab->parts.items[number - 1];
    put_format(&output, "Part %d: %s\n", number, part->title);
    for (int i = 0; i < steps; i++) {
        put_format(&output, "\nHint %d of %d\n", i + 1, part->hints.count);
        put_lines(&output, "  ", "  ", part->hints.items[i]);
    }
    const char *again = format("%s lab hint %s", spell_program("xe"), lab->name);
    if (steps < part->hints.count)
        put_format(&output, "\nThe next hint: %s %d %d\n", again, number, steps + 1);
    else
        put_format(&output, "\nThat was the last hint for this part. A whole solution is in %s\n",
                   shell_quoted(format("%s/solution", lab->folder)));
}

static int hint_action(const Request *request) {
    // In a lab folder the name may be left out, as in `xe lab hint 5`.
    const char *first = word_at(request, 0);
    bool is_named = first && (first[strspn(first, "0123456789")] || request->words.count == 3);
    const char *part = word_at(request, is_named), *step = word_at(request, is_named + 1);
    const Lab *lab = lab_named(is_named ? first : required_folder(NULL)->lab);
    int number = part ? part_number(lab, part) : part_in_hand(lab);
    if (number == 0) {
        put_text(&output, "Every case passes, so you need no hint.\n");
        return 0;
    }
    int count = lab->parts.items[number - 1].hints.count;
    if (count == 0) fail("part %d of the %s lab has no hints", number, lab->name);
    show_hints(lab, number, step ? (int)number_option("the step", step, 1, (uint64_t)count) : 1);
    return 0;
}

// ---- Choosing the action

typedef struct {
    const char *name, *usage;
    int fewest, most; // words
    int (*run)(const Request *request);
} Action;

static const Action ACTIONS[] = {
    {"list", "[NAME]", 0, 1, list_action},
    {"start", "NAME DIR", 2, 2, start_action},
    {"check", "[NAME] [--part N | --case NAME] [--tap] [-- COMMAND...]", 0, 1, check_action},
    {"hint", "[NAME] [PART [STEP]]", 0, 3, hint_action},
    {"input", "NAME CASE", 2, 2, input_action},
};

static const Action *action_named(const char *name) {
    for (int i = 0; name && i < COUNT_OF(ACTIONS); i++)
        if (same_text(name, ACTIONS[i].name)) return &ACTIONS[i];
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        help("xe lab %s %s", ACTIONS[i].name, ACTIONS[i].usage);
    if (name) fail_usage("'xe lab' has no command '%s'", name);
    fail_usage("'xe lab' needs a command");
}

static void require_usage(const Action *action, const Request *request) {
    bool is_for_check = lab_settings.tap || lab_settings.part || lab_settings.only_case ||
                        request->command.count > 0;
    int count = request->words.count;
    if (count >= action->fewest && count <= action->most &&
        (!is_for_check || action->run == check_action))
        return;
    help("xe lab %s %s", action->name, action->usage);
    if (count > action->most)
        fail_usage("unexpected argument '%s'", word_at(request, action->most));
    if (count < action->fewest) fail_usage("'xe lab %s' needs %s", action->name, action->usage);
    fail_usage("only 'xe lab check' takes --tap, --part, --case or a command");
}

void put_lab_help(void) {
    put_text(&output, "\nActions:\n");
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        put_format(&output, "  %s %s\n", ACTIONS[i].name, ACTIONS[i].usage);
}

int lab_subcommand(const Arguments *arguments) {
    int count = arguments->operands.count - arguments->rest.count;
    const Action *action = action_named(count > 0 ? arguments->operands.items[0] : NULL);
    Request request = {{arguments->operands.items + 1, count - 1, count - 1}, arguments->rest};
    require_usage(action, &request);
    // The labs are about XE, read from standard input, whatever the user's shell has set.
    unsetenv("XE_FILE");
    unsetenv("XE_LANG");
    // The starters free nothing, and a learner who is hunting a crash should not fail for that.
    setenv("ASAN_OPTIONS", "detect_leaks=0", false);
    int status = action->run(&request);
    flush_output();
    return status;
}
