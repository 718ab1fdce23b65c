// `xe install`: copies the programs into one folder, and the course into a folder inside it. Since
// each program looks for the others beside itself, that is all that it takes.
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"

// xe comes last, so it is never there without its stages.
static const char *const PROGRAMS[] = {"xe-lex", "xe-parse", "xe-check", "xe-run", "xe-rust", "xe"};

// With the folders above it, as `mkdir -p` does.
static void make_folder(const char *path) {
    if (is_folder(path)) return;
    const char *slash = strrchr(path, '/');
    if (slash && slash > path) make_folder(copy_bytes(path, (size_t)(slash - path)));
    if (mkdir(path, 0755) == 0) return;
    int error = errno;
    if (!is_folder(path)) fail("cannot make the folder '%s': %s", path, strerror(error));
}

// The copy gets its name only when it is whole. That also works while the old one is running.
static void copy_file(const char *from, const char *to) {
    Buffer bytes = {0};
    read_file(from, &bytes, SIZE_MAX);
    char *draft = format("%s.XXXXXX", to);
    int descriptor = mkstemp(draft);
    bool is_copied = descriptor >= 0 && write_all(descriptor, bytes.bytes, bytes.length) &&
                     fchmod(descriptor, access(from, X_OK) == 0 ? 0755 : 0644) == 0 &&
                     close(descriptor) == 0 && rename(draft, to) == 0;
    int error = errno;
    buffer_free(&bytes);
    if (is_copied) return;
    if (descriptor >= 0) unlink(draft);
    fail("cannot write '%s': %s", to, strerror(error));
}

// The folder being installed to may lie inside the one being copied, and is then left out.
static void copy_folder(const char *from, const char *to, const char *left_out) {
    if (is_same_file(from, to) || is_same_file(from, left_out)) return;
    make_folder(to);
    DIR *folder = opendir(from);
    if (!folder) fail("cannot read '%s': %s", from, strerror(errno));
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_name[0] == '.') continue;
        const char *source = format("%s/%s", from, entry->d_name);
        const char *copy = format("%s/%s", to, entry->d_name);
        if (is_folder(source))
            copy_folder(source, copy, left_out);
        else
            copy_file(source, copy);
    }
    closedir(folder);
}

static void install_course(const char *folder) {
    const char *course = find_own_course(), *files = format("%s/" INSTALLED_FILES, folder);
    if (!course) {
        put_text(&output, "Note: this xe has no course beside it, so none was installed.\n");
        return;
    }
    copy_folder(course, format("%s/course", files), files);
    const char *docs = format("%s/../docs", course);
    if (is_folder(docs)) copy_folder(docs, format("%s/docs", files), files);
    put_format(&output, "The course and the docs are in %s\n", files);
}

static bool is_on_path(const char *folder) {
    for (const char *rest = getenv("PATH"); rest;) {
        size_t length = strcspn(rest, ":");
        if (is_same_file(length > 0 ? copy_bytes(rest, length) : ".", folder)) return true;
        rest = rest[length] ? rest + length + 1 : NULL;
    }
    return false;
}

static void advise_on_path(const char *folder) {
    char *whole_path = realpath(folder, NULL);
    put_format(
        &output,
        "Note: that folder is not on your PATH. Add this line to your shell's start-up file:\n"
        "    export PATH=%s:\"$PATH\"\n",
        shell_quoted(whole_path ? whole_path : folder));
    free(whole_path);
}

static const char *choose_folder(void) {
    const char *chosen = settings.install_folder;
    if (chosen && !*chosen) fail_usage("option '--to' needs a folder's name");
    if (chosen) return chosen;
    const char *home = getenv("HOME");
    if (!home || !*home) fail("HOME is not set, so name a folder with --to");
    return format("%s/.local/bin", home);
}

int install_subcommand(const Arguments *arguments) {
    if (arguments->operands.count > 0) {
        help("a folder is named as in: xe install --to DIR");
        fail_usage("unexpected argument '%s'", arguments->operands.items[0]);
    }
    const char *folder = choose_folder();
    const char *sources[COUNT_OF(PROGRAMS)];
    for (int i = 0; i < COUNT_OF(PROGRAMS); i++)
        sources[i] = stage_command(PROGRAMS[i]).items[0];
    make_folder(folder);
    for (int i = 0; i < COUNT_OF(PROGRAMS); i++)
        copy_file(sources[i], format("%s/%s", folder, PROGRAMS[i]));
    put_format(&output, "Installed xe and its stages in %s\n", folder);
    install_course(folder);
    if (!is_on_path(folder)) advise_on_path(folder);
    flush_output();
    return 0;
}
