// A draft is written beside its target, because rename() replaces a file in one step only within
// one file system. The draft has a folder of its own, since compilers scatter working files.
#include "xe/target.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/process.h"
#include "lib/core/tree.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/settings.h"

// ---- Which files may be replaced

static bool is_source(const char *target, const char *source) {
    if (same_text(source, "-")) source = "/dev/stdin";
    if (is_same_file(source, target)) return true;
    return settings.environment && is_same_file(settings.environment, target);
}

void check_target(const char *target, const char *source) {
    if (!*target) fail_usage("option '-o' needs the name of a file");
    if (ends_with(target, "/") || is_folder(target))
        fail("cannot write '%s': it is a folder", target);
    struct stat facts;
    if (stat(target, &facts) != 0) return;
    if (!S_ISREG(facts.st_mode)) fail("cannot write '%s': it is not a regular file", target);
    if (is_source(target, source)) {
        help("choose another name after -o");
        fail("'%s' is the program's own source, and will not be overwritten", target);
    }
}

void check_target_is_no_import(const char *target, Buffer *checked_tree) {
    Reader reader = reader_of(buffer_text(checked_tree));
    if (reader.format != FORMAT_CHECKED || access(target, F_OK) != 0) return;
    read_program(reader);
    for (int file = 1; file < source_file_count(); file++)
        check_target(target, source_file_name(file));
}

// ---- The draft

static struct {
    const char *target, *path;
    const char *folder; // NULL when there is no draft
} draft;

static _Noreturn void fail_to_write(void) {
    fail("cannot write '%s': %s", draft.target, strerror(errno));
}

// After Ctrl-C, a linker may go on making files for a moment, so one attempt is not always enough.
static void remove_temporary_folder(void) {
    enum { ATTEMPTS = 10 };
    if (!draft.folder) return;
    for (int i = 0; i < ATTEMPTS && access(draft.folder, F_OK) == 0; i++)
        remove_tree(draft.folder);
    draft.folder = NULL;
}

const char *start_draft(const char *target) {
    if (!draft.target) atexit(remove_temporary_folder);
    draft.target = target;
    hold_interrupts(remove_temporary_folder);
    // With "./" before it, no compiler takes the path for an option.
    const char *path = target[0] == '/' ? target : format("./%s", target);
    draft.folder = mkdtemp(format("%s.xe-draft-XXXXXX", folder_part(path)));
    if (!draft.folder) fail_to_write();
    draft.path = format("%s/program", draft.folder);
    return draft.path;
}

const char *write_draft(const char *target, const Buffer *content) {
    int descriptor = open(start_draft(target), O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor < 0 || !write_and_close(descriptor, content)) fail_to_write();
    return draft.path;
}

const char *temporary_folder(void) {
    return draft.folder;
}

void finish_draft(void) {
    if (rename(draft.path, draft.target) != 0) fail_to_write();
    remove_temporary_folder();
    release_interrupts();
}
