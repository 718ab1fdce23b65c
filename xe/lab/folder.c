// A lab folder holds copies of all that it needs, so it still builds when it is moved, handed in,
// or opened again after xe has been updated.
#include "xe/lab/folder.h"

#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"
#include "xe/copy.h"
#include "xe/files.h"

// ---- Starting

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

static void plan_marker(CopyPlan *plan, const Lab *lab, const char *path, bool is_in_python) {
    Buffer *text = NEW(Buffer);
    put_format(text, "xe-lab-folder 1\nlab %s\n\n", lab->name);
    if (is_in_python)
        put_format(text, "# `xe lab check` runs this shell command.\ncommand %s\n",
                   lab->python_command);
    else
        put_format(text,
                   "# `xe lab check` runs these two shell commands. To work in another language,\n"
                   "# change them. If there is nothing to build, delete the first.\n"
                   "build make -s\n"
                   "command %s\n",
                   lab->command);
    plan_file(plan, format("%s/" MARKER, path), text);
}

void start_folder(const Lab *lab, const char *path, bool is_in_python) {
    if (!*path) fail_usage("the folder needs a name");
    if (is_in_python && !lab->python_command) {
        help("start it without --python, and name any command in its " MARKER);
        fail_usage("the %s lab has no starter in Python", lab->name);
    }
    if (access(path, F_OK) == 0 && names_in(path).count > 0) {
        help("name a new folder; nothing in this one was changed");
        fail("'%s' is not empty", path);
    }
    const char *variant = is_in_python ? "-python" : "";
    CopyPlan plan = {0};
    plan_folder(&plan, path);
    plan_copy(&plan, format("%s/starter%s", lab->folder, variant), path);
    plan_copy(&plan, format("%s/README.md", lab->folder), format("%s/README.md", path));
    if (lab->support)
        plan_copy(&plan, format("%s/../%s%s", lab->folder, lab->support, variant), path);
    if (lab->judge == BY_LINKING)
        plan_copy(&plan, format("%s/runtime", lab->folder), format("%s/runtime", path));
    plan_pages(&plan, path);
    plan_marker(&plan, lab, path, is_in_python);
    write_new_files(&plan);
}

// ---- Reading

static const char *marker_in(const char *path) {
    return same_text(path, ".") ? MARKER : format("%s/" MARKER, path);
}

bool is_lab_folder(const char *path) {
    return access(marker_in(path), F_OK) == 0;
}

// An editor may leave spaces at the end of a line, where nobody sees them.
static const char *without_trailing_spaces(const char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t", text[length - 1]))
        length--;
    return copy_bytes(text, length);
}

const Folder *read_folder(const char *path) {
    Fields fields = read_fields(marker_in(path), "xe-lab-folder");
    Folder *folder = NEW(Folder);
    folder->path = path;
    for (const Field *field = fields.items; field < fields.items + fields.count; field++) {
        if (same_text(field->key, "lab"))
            folder->lab = without_trailing_spaces(field->value);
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

const Folder *enclosing_folder(void) {
    const char *path = ".";
    while (!is_lab_folder(path)) {
        const char *parent = same_text(path, ".") ? ".." : format("%s/..", path);
        if (!is_folder(parent) || is_same_file(parent, path)) return NULL; // the root is its own
        path = parent;
    }
    return read_folder(path);
}

// ---- Building

// A folder that was copied or unpacked may hold an executable from another machine, or from older
// source, and with any date. So make is told to build everything, whatever the dates say.
Run build_folder(const Folder *folder, Limits limits) {
    if (!folder->build) return (Run){.output = "", .errors = ""};
    Words command = shell_command(format("export MAKEFLAGS=-B\n%s", folder->build));
    Run run = run_limited((Task){command, .folder = folder->path, .input = "", .limits = limits});
    if (!succeeded(&run)) run.errors = format("%s%s", run.output, run.errors);
    if (ran_out_of_time(&run))
        run.errors = format("%sThe build did not finish in time, and was stopped.\n", run.errors);
    return run;
}
