// `xe lab grade`, and `xe lab check --gradescope`, which marks a class of one.
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "xe/lab/actions.h"
#include "xe/lab/class/marks.h"

enum { MOST_JOBS = 256 };

static int job_count(void) {
    if (lab_settings.jobs) return (int)number_option("--jobs", lab_settings.jobs, 1, MOST_JOBS);
    long processors = 1;
#ifdef _SC_NPROCESSORS_ONLN
    processors = sysconf(_SC_NPROCESSORS_ONLN);
#endif
    // Even on one processor, a hand-in that waits should not hold up the others.
    if (processors < 2) return 2;
    return processors < MOST_JOBS ? (int)processors : MOST_JOBS;
}

int grade_action(const Request *request) {
    int jobs = job_count();
    Marking marking = {open_lab(word_at(request, 0)), .seconds = time_limit()};
    Words folders = {0};
    for (int i = 1; i < request->words.count; i++)
        PUSH(folders, request->words.items[i]);
    const Marks *all = mark_all(&marking, folders, jobs, true);
    if (lab_settings.json)
        write_json(marking.lab, all, folders.count);
    else
        write_csv(marking.lab, all, folders.count);
    return 0;
}

// Gradescope wants results whatever was handed in, so with a lab's name no folder is an error.
int gradescope_action(const Request *request) {
    if (lab_settings.tap || lab_settings.part || lab_settings.only_case)
        fail_usage("--gradescope marks the whole lab, and takes no --tap, --part or --case");
    const char *name = word_at(request, 0);
    const Folder *folder = name ? NULL : required_folder(NULL);
    Marking marking = {open_lab(folder ? folder->lab : name), time_limit(), request->command, true};
    Words folders = {0};
    PUSH(folders, folder ? folder->path : ".");
    write_gradescope(marking.lab, mark_all(&marking, folders, 1, false));
    return 0;
}
