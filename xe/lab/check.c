// `xe lab check` and `xe lab hint`: the two commands that build a learner's folder and try it.
#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/lab/actions.h"
#include "xe/lab/report/explain.h"
#include "xe/lab/report/progress.h"

enum { BUILD_SECONDS = 300 };

const Folder *required_folder(const char *name) {
    const Folder *folder = enclosing_folder();
    if (folder && (!name || same_text(name, folder->lab))) return folder;
    help("'xe lab start %s DIR' makes a folder to work in", name ? name : "NAME");
    help("'xe lab check %s -- COMMAND' grades any program", name ? name : "NAME");
    if (folder) fail_usage("this folder is for the %s lab, not for '%s'", folder->lab, name);
    fail_usage("this is not a lab folder: it has no " MARKER);
}

// Passes the build's messages on to standard error.
static bool build(const Folder *folder) {
    Run run = build_folder(folder, (Limits){.in_all = BUILD_SECONDS});
    write_all(STDERR_FILENO, run.errors, strlen(run.errors));
    return succeeded(&run);
}

static Candidate at_a_desk(Candidate candidate) {
    candidate.is_watched = true;
    if (strstr(candidate.spelling, "python") || strstr(candidate.spelling, ".py"))
        bypass_python_launcher(candidate.folder);
    return candidate;
}

static Candidate candidate_in(const Folder *folder) {
    return at_a_desk(candidate_from_folder(folder->path, folder->command, time_limit()));
}

// ---- check

static Candidate chosen_candidate(const Request *request) {
    if (request->command.count > 0)
        return at_a_desk(candidate_from_words(request->command, time_limit()));
    const Folder *folder = required_folder(word_at(request, 0));
    if (build(folder)) return candidate_in(folder);
    if (lab_settings.tap) put_text(&output, "Bail out! The build failed.\n");
    flush_output();
    fail("the build failed, so nothing was graded; its command is: %s", folder->build);
}

int check_action(const Request *request) {
    if (lab_settings.gradescope) return gradescope_action(request);
    if (lab_settings.part && lab_settings.only_case) fail_usage("give --part or --case, not both");
    const char *name = word_at(request, 0);
    Grading grading = {.lab = open_lab(name ? name : required_folder(NULL)->lab)};
    if (lab_settings.part) grading.only_part = part_number(grading.lab, lab_settings.part);
    if (lab_settings.only_case) grading.only_case = case_named(grading.lab, lab_settings.only_case);
    grading.candidate = chosen_candidate(request);
    bool has_passed = lab_settings.tap ? grade_as_tap(&grading) : grade_for_learner(&grading);
    return has_passed ? 0 : STATUS_ERROR;
}

// ---- hint

// In a folder for this lab, that is the first part that fails.
static int current_part(const Lab *lab) {
    const Folder *folder = enclosing_folder();
    if (!folder || !same_text(folder->lab, lab->name) || !build(folder)) return 1;
    return first_failing_part(&(Grading){.lab = lab, .candidate = candidate_in(folder)});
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

int hint_action(const Request *request) {
    // In a lab folder the name may be left out, as in `xe lab hint 5`.
    const char *first = word_at(request, 0);
    bool is_named = first && (first[strspn(first, "0123456789")] || request->words.count == 3);
    int numbers_from = is_named ? 1 : 0;
    const char *part = word_at(request, numbers_from), *step = word_at(request, numbers_from + 1);
    const Lab *lab = open_lab(is_named ? first : required_folder(NULL)->lab);
    int number = part ? part_number(lab, part) : current_part(lab);
    if (number == 0) {
        put_text(&output, "Every case passes, so you need no hint.\n");
        return 0;
    }
    int count = lab->parts.items[number - 1].hints.count;
    if (count == 0) fail("part %d of the %s lab has no hints", number, lab->name);
    show_hints(lab, number, step ? (int)number_option("the step", step, 1, (uint64_t)count) : 1);
    return 0;
}
