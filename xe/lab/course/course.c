// Finding the course, its labs and their cases by name.
#include "xe/lab/course/course.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/advice/spelling.h"
#include "lib/base/diagnostic.h"
#include "xe/files.h"

const char *course_folder(void) {
    const char *chosen = getenv("XE_COURSE");
    if (chosen && *chosen) {
        if (!has_labs(chosen)) fail("XE_COURSE is '%s', which has no folder 'labs'", chosen);
        return chosen;
    }
    const char *ours = find_own_course();
    if (ours) return ours;
    help("set XE_COURSE to the folder 'course' of XE's source or of its installed files");
    fail("cannot find the course");
}

// NULL if the course has no such lab.
static Lab *read_lab(const char *name) {
    Lab *lab = NEW(Lab);
    *lab = (Lab){.name = name, .folder = format("%s/labs/%s", course_folder(), name)};
    const char *path = format("%s/lab.txt", lab->folder);
    if (strchr(name, '/') || access(path, F_OK) != 0) return NULL;
    read_lab_file(lab, path);
    return lab;
}

Labs all_labs(void) {
    Words names = names_in(format("%s/labs", course_folder()));
    Labs labs = {0};
    for (int i = 0; i < names.count; i++) {
        Lab *lab = read_lab(names.items[i]);
        if (!lab) continue;
        PUSH(labs, lab);
        for (int j = labs.count - 1; j > 0 && labs.items[j - 1]->order > lab->order; j--) {
            labs.items[j] = labs.items[j - 1];
            labs.items[j - 1] = lab;
        }
    }
    return labs;
}

Lab *lab_named(const char *name) {
    Lab *lab = read_lab(name);
    if (lab) return lab;
    Labs labs = all_labs();
    Spelling spelling = {.word = name};
    for (int i = 0; i < labs.count; i++)
        consider_name(&spelling, labs.items[i]->name);
    if (!suggest_nearest(&spelling)) help("'xe lab list' names them all");
    fail_usage("there is no lab '%s'", name);
}

const Case *case_named(const Lab *lab, const char *name) {
    Spelling spelling = {.word = name};
    for (int i = 0; i < lab->cases.count; i++) {
        if (same_text(lab->cases.items[i]->name, name)) return lab->cases.items[i];
        consider_name(&spelling, lab->cases.items[i]->name);
    }
    if (!suggest_nearest(&spelling)) help("'xe lab list %s' names them all", lab->name);
    fail_usage("the %s lab has no case '%s'", lab->name, name);
}
