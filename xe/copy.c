// Planning a copy, and the two ways to write it: `xe lab start` never replaces a file, and
// `xe install` does.
#include "xe/copy.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/files.h"
#include "xe/target.h"

// ---- Planning

void plan_folder(CopyPlan *plan, const char *path) {
    const char *slash = strrchr(path, '/');
    if (slash && slash > path) plan_folder(plan, copy_bytes(path, (size_t)(slash - path)));
    PUSH(plan->files, ((PlannedFile){.path = path}));
}

void plan_file(CopyPlan *plan, const char *path, const Buffer *content) {
    PUSH(plan->files, ((PlannedFile){.path = path, .content = content}));
}

static void plan_folder_copy(CopyPlan *plan, const char *from, const char *to) {
    if (is_same_file(from, to)) return;
    if (plan->left_out && is_same_file(from, plan->left_out)) return;
    PUSH(plan->files, ((PlannedFile){.path = to}));
    Words names = names_in(from);
    for (int i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        plan_copy(plan, format("%s/%s", from, name), format("%s/%s", to, name));
    }
}

void plan_copy(CopyPlan *plan, const char *from, const char *to) {
    struct stat facts;
    if (stat(from, &facts) != 0) fail("cannot read '%s': %s", from, strerror(errno));
    if (S_ISDIR(facts.st_mode)) {
        plan_folder_copy(plan, from, to);
        return;
    }
    Buffer *content = NEW(Buffer);
    read_file(from, content, SIZE_MAX);
    PUSH(plan->files, ((PlannedFile){to, content, .is_executable = facts.st_mode & S_IXUSR}));
}

// ---- Writing new files

// Adds the path to `created` as soon as it exists. Returns false, with errno set, on failure.
static bool create(const PlannedFile *file, Words *created) {
    if (!file->content) {
        if (access(file->path, F_OK) == 0) return true;
        if (mkdir(file->path, 0777) != 0) return false;
        PUSH(*created, file->path);
        return true;
    }
    mode_t mode = file->is_executable ? 0777 : 0666;
    int descriptor = open(file->path, O_WRONLY | O_CREAT | O_EXCL, mode); // never an old file
    if (descriptor < 0) return false;
    PUSH(*created, file->path);
    return write_and_close(descriptor, file->content);
}

void write_new_files(const CopyPlan *plan) {
    Words created = {0};
    for (int i = 0; i < plan->files.count; i++) {
        const PlannedFile *file = &plan->files.items[i];
        if (create(file, &created)) continue;
        int error = errno;
        for (int last = created.count - 1; last >= 0; last--)
            remove(created.items[last]);
        fail("cannot create '%s': %s", file->path, strerror(error));
    }
}

// ---- Writing over old files

static void make_folder(const char *path) {
    if (mkdir(path, 0755) == 0) return;
    int error = errno;
    if (!is_folder(path)) fail("cannot make the folder '%s': %s", path, strerror(error));
}

static void replace(const PlannedFile *file) {
    const char *draft = write_draft(file->path, file->content);
    mode_t mode = file->is_executable ? 0755 : 0644;
    if (chmod(draft, mode) != 0) fail("cannot write '%s': %s", file->path, strerror(errno));
    finish_draft();
}

void write_over_files(const CopyPlan *plan) {
    for (int i = 0; i < plan->files.count; i++) {
        const PlannedFile *file = &plan->files.items[i];
        if (file->content)
            replace(file);
        else
            make_folder(file->path);
    }
}
