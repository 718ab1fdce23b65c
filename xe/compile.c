// `xe compile`: the pipeline with xe-rust at its end, and with -o also rustc after that.
//
// rustc scatters working files beside its output. So it works in a folder of its own next to OUT,
// from which the finished program is renamed into place: OUT is either as it was, or complete.
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/core/tree.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"

static const char *workshop; // the folder that rustc works in

static const char *find_rustc(void) {
    const char *chosen = getenv("RUSTC");
    const char *name = chosen && *chosen ? chosen : "rustc";
    const char *path = find_on_path(name);
    if (path) return path;
    help("install Rust 1.63 or later from https://rustup.rs or with 'apt install rustc', or set "
         "RUSTC to its path");
    help("'xe run' runs the program without rustc");
    fail("cannot find the Rust compiler '%s'", name);
}

void check_target(const char *target, const char *source) {
    struct stat facts;
    if (!*target) fail_usage("option '-o' needs the name of a file");
    bool exists = stat(target, &facts) == 0;
    if (ends_with(target, "/") || (exists && !S_ISREG(facts.st_mode)))
        fail("cannot write '%s': it is %s", target,
             exists && !S_ISDIR(facts.st_mode) ? "not a regular file" : "a folder");
    if (!exists) return;
    if (is_same_file(same_text(source, "-") ? "/dev/stdin" : source, target) ||
        (settings.environment && is_same_file(settings.environment, target))) {
        help("choose another name after -o");
        fail("'%s' is the program's own source, and will not be overwritten", target);
    }
}

// Only the checked tree knows which files an XEL program imports.
static void check_target_is_no_import(const char *target, Buffer *tree) {
    Reader reader = reader_of(buffer_text(tree));
    if (reader.format != FORMAT_CHECKED || access(target, F_OK) != 0) return;
    read_program(reader);
    for (int file = 1; file < source_file_count(); file++)
        check_target(target, source_file_name(file));
}

// ---- The workshop

static void remove_tree(const char *path) {
    if (remove(path) == 0) return;
    DIR *folder = opendir(path);
    if (!folder) return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (!same_text(entry->d_name, ".") && !same_text(entry->d_name, ".."))
            remove_tree(format("%s/%s", path, entry->d_name));
    closedir(folder);
    rmdir(path);
}

// After an interrupt, a linker that rustc started may still be writing for a moment.
static void close_workshop(void) {
    for (int attempt = 0; attempt < 10 && access(workshop, F_OK) == 0; attempt++)
        remove_tree(workshop);
}

static void open_workshop(const char *target) {
    const char *slash = strrchr(target, '/');
    char *folder = format("%s%.*s.xe-compile-XXXXXX", target[0] == '/' ? "" : "./",
                          slash ? (int)(slash - target) + 1 : 0, target);
    if (!mkdtemp(folder)) fail("cannot write '%s': %s", target, strerror(errno));
    workshop = folder;
    on_interrupt = close_workshop;
    atexit(close_workshop);
}

// ---- Building

static void run_rustc(const char *rustc, const Buffer *rust, const char *executable) {
    Words command = {0};
    PUSH(command, rustc);
    PUSH(command, "-");
    pass_option(&command, "--edition", "2021");
    pass_option(&command, "--crate-name", "program");
    pass_option(&command, "-C", "opt-level=3");
    pass_option(&command, "-C", "codegen-units=1"); // so that the runtime can be inlined
    pass_option(&command, "-C", "panic=abort");     // nothing panics, so nothing need unwind
    pass_option(&command, "-C", "strip=debuginfo");
    pass_option(&command, "-o", executable);
    // rustc recurses over the program, and a chain of elifs is as deep as it is long.
    setenv("RUST_MIN_STACK", "1073741824", false);
    setenv("TMPDIR", workshop, true);
    int status = run_job(&(Job){rustc, command, .input = rust});
    if (status == 0) return;
    help("xe needs Rust 1.63 or later, and a linker (cc); 'xe run' needs neither");
    fail("%s failed with status %d", rustc, status);
}

static void build(const char *rustc, const Buffer *rust, const char *target) {
    // An interrupt waits until run_job is ready to clean up after it, or until all is done.
    hold_interrupts();
    open_workshop(target);
    const char *executable = format("%s/program", workshop);
    run_rustc(rustc, rust, executable);
    if (rename(executable, target) != 0) fail("cannot write '%s': %s", target, strerror(errno));
}

int compile_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Stage back_end = rust_stage((Words){0});
    if (settings.output) check_target(settings.output, path);
    Buffer *stream = run_front_end(path, CHECK, &back_end);
    if (!settings.output) return run_back_end(&back_end, stream);
    check_target_is_no_import(settings.output, stream);
    const char *rustc = find_rustc();
    Buffer *rust = NEW(Buffer);
    int status = run_job(&(Job){back_end.name, back_end.command, .input = stream, .output = rust});
    if (status == 0) build(rustc, rust, settings.output);
    return status;
}
