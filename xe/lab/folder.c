// A lab folder holds copies of all that it needs, so it still builds when it is moved, handed in,
// or opened again after xe has been updated.
#include "xe/lab/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/lab/fields.h"
#include "xe/lab/limited.h"

enum { BUILD_SECONDS = 300 };

// The pages of the reference that the handouts point to.
static const char *const PAGES[] = {"formats.md", "xe.md"};

// A file to write, or with no content a folder to make.
typedef struct {
    const char *path;
    Buffer *content;
    mode_t mode;
} Entry;

// All is read before anything is written, so that a fault in the course leaves nothing behind.
static VECTOR(Entry) plan;

static void plan_copy(const char *from, const char *to) {
    struct stat facts;
    if (stat(from, &facts) != 0) fail("cannot read '%s': %s", from, strerror(errno));
    Entry entry = {to, S_ISDIR(facts.st_mode) ? NULL : NEW(Buffer),
                   facts.st_mode & S_IXUSR ? 0777 : 0666};
    PUSH(plan, entry);
    if (entry.content) {
        read_file(from, entry.content, SIZE_MAX);
        return;
    }
    Words names = names_in(from);
    for (int i = 0; i < names.count; i++)
        plan_copy(format("%s/%s", from, names.items[i]), format("%s/%s", to, names.items[i]));
}

static void plan_parents(const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/'))
        PUSH(plan, ((Entry){copy_bytes(path, (size_t)(slash - path)), NULL, 0777}));
}

static void plan_pages(const char *path) {
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        const char *page = format("%s/../docs/%s", course_folder(), PAGES[i]);
        if (access(page, R_OK) != 0) continue; // an instructor's own course may have none
        PUSH(plan, ((Entry){format("%s/docs", path), NULL, 0777}));
        plan_copy(page, format("%s/docs/%s", path, PAGES[i]));
    }
}

static void plan_marker(const Lab *lab, const char *path) {
    Buffer *text = NEW(Buffer);
    put_format(text,
               "xe-lab-folder 1\n"
               "lab %s\n\n"
               "# `xe lab check` runs these two shell commands. To work in another language,\n"
               "# change them. If there is nothing to build, delete the first.\n"
               "build make -s\n"
               "command %s\n",
               lab->name, lab->command);
    PUSH(plan, ((Entry){format("%s/" MARKER, path), text, 0666}));
}

// O_EXCL makes the system itself refuse to overwrite anything.
static bool create(const Entry *entry, Words *created) {
    if (!entry->content) {
        if (access(entry->path, F_OK) == 0) return true;
        if (mkdir(entry->path, 0777) != 0) return false;
        PUSH(*created, entry->path);
        return true;
    }
    int file = open(entry->path, O_WRONLY | O_CREAT | O_EXCL, entry->mode);
    if (file < 0) return false;
    PUSH(*created, entry->path);
    bool is_written = write_all(file, entry->content->bytes, entry->content->length);
    return close(file) == 0 && is_written;
}

static void carry_out_plan(void) {
    Words created = {0};
    for (int i = 0; i < plan.count; i++) {
        if (create(&plan.items[i], &created)) continue;
        const char *reason = strerror(errno);
        while (created.count > 0)
            remove(created.items[--created.count]);
        fail("cannot create '%s': %s", plan.items[i].path, reason);
    }
}

void start_folder(const Lab *lab, const char *path) {
    if (!*path) fail_usage("the folder needs a name");
    if (access(path, F_OK) == 0 && names_in(path).count > 0) {
        help("name a new folder; nothing in this one was changed");
        fail("'%s' is not empty", path);
    }
    plan_parents(path);
    plan_copy(format("%s/starter", lab->folder), path);
    plan_copy(format("%s/README.md", lab->folder), format("%s/README.md", path));
    if (lab->support) plan_copy(format("%s/../%s", lab->folder, lab->support), path);
    plan_pages(path);
    plan_marker(lab, path);
    carry_out_plan();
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
