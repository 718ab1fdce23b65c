// A lab folder holds copies of all that it needs, so it still builds when it is moved, handed in,
// or opened again after xe has been updated.
#include "xe/lab/folder.h"

#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/copy.h"
#include "xe/files.h"
#include "xe/lab/course/fields.h"
#include "xe/lab/run/limited.h"

enum { BUILD_SECONDS = 300 };

// The pages of the reference that the handouts point to.
static const char *const PAGES[] = {"formats.md", "xe.md"};

static void plan_pages(CopyPlan *plan, const char *path) {
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        const char *page = format("%s/../docs/%s", course_folder(), PAGES[i]);
        if (access(page, R_OK) != 0) continue; // an instructor's own course may have none
        plan_folder(plan, format("%s/docs", path));
        plan_copy(plan, page, format("%s/docs/%s", path, PAGES[i]));
    }
}

static void plan_marker(CopyPlan *plan, const Lab *lab, const char *path) {
    Buffer *text = NEW(Buffer);
    put_format(text,
               "xe-lab-folder 1\n"
               "lab %s\n\n"
               "# `xe lab check` runs these two shell commands. To work in another language,\n"
               "# change them. If there is nothing to build, delete the first.\n"
               "build make -s\n"
               "command %s\n",
               lab->name, lab->command);
    plan_file(plan, format("%s/" MARKER, path), text);
}

void start_folder(const Lab *lab, const char *path) {
    if (!*path) fail_usage("the folder needs a name");
    if (access(path, F_OK) == 0 && names_in(path).count > 0) {
        help("name a new folder; nothing in this one was changed");
        fail("'%s' is not empty", path);
    }
    CopyPlan plan = {0};
    plan_folder(&plan, path);
    plan_copy(&plan, format("%s/starter", lab->folder), path);
    plan_copy(&plan, format("%s/README.md", lab->folder), format("%s/README.md", path));
    if (lab->support) plan_copy(&plan, format("%s/../%s", lab->folder, lab->support), path);
    plan_pages(&plan, path);
    plan_marker(&plan, lab, path);
    write_new_files(&plan);
}

const Folder *current_folder(void) {
    if (access(MARKER, F_OK) != 0) return NULL;
    Fields fields = read_fields(MARKER, "xe-lab-folder");
    Folder *folder = NEW(Folder);
    for (const Field *field = fields.items; field < fields.items + fields.count; field++) {
        if (same_text(field->key, "lab"))
            folder->lab = field->value;
        else if (same_text(field->key, "build"))
            folder->build = field->value;
        else if (same_text(field->key, "command"))
            folder->command = field->value;
        else
            fail_field(field,
                       format("expected 'lab', 'build' or 'command', found '%s'", field->key));
    }
    if (!folder->lab || !folder->command) fail(MARKER " needs a 'lab' line and a 'command' line");
    return folder;
}

bool build_folder(const Folder *folder) {
    if (!folder->build) return true;
    Run run = run_limited((Task){shell_command(folder->build), NULL, "", .seconds = BUILD_SECONDS});
    if (!succeeded(&run)) write_all(STDERR_FILENO, run.output, strlen(run.output));
    write_all(STDERR_FILENO, run.errors, strlen(run.errors));
    if (run.ending == TIMED_OUT) help("it was stopped after %d seconds", BUILD_SECONDS);
    return succeeded(&run);
}
