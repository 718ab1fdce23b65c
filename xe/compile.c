// `xe compile`: the pipeline with xe-rust at its end, and with -o also rustc after that.
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/process.h"
#include "lib/report/report.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"
#include "xe/target.h"

static const char *find_rustc(void) {
    const char *chosen = getenv("RUSTC");
    const char *name = chosen && *chosen ? chosen : "rustc";
    const char *path = find_on_path(name);
    if (path) return path;
    help("install Rust 1.63 or later from https://rustup.rs or with 'apt install rustc', or set "
         "RUSTC to its path");
    help("'xe build' makes an executable without rustc, and 'xe run' runs the program");
    fail("cannot find the Rust compiler '%s'", name);
}

// rustc recurses over the program, and a chain of elifs is as deep as it is long. Each of rustc's
// threads gets a stack of this size, so under a cap on memory it must be a small share of the cap.
static unsigned long rustc_stack_size(void) {
    enum { LARGEST = 1 << 30, SHARES_OF_CAP = 48 };
    struct rlimit cap;
    if (getrlimit(RLIMIT_AS, &cap) != 0 || cap.rlim_cur == RLIM_INFINITY) return LARGEST;
    rlim_t share = cap.rlim_cur / SHARES_OF_CAP;
    return share < LARGEST ? (unsigned long)share : LARGEST;
}

static void announce_build(int number) {
    static const char MESSAGE[] = "Building with rustc; this takes a while...\n";
    (void)number;
    ssize_t written = write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
    (void)written; // the build goes on either way
}

static void announce_after_a_second(void) {
    struct sigaction action = {.sa_handler = announce_build, .sa_flags = SA_RESTART};
    sigaction(SIGALRM, &action, NULL);
    alarm(1);
}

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
    setenv("RUST_MIN_STACK", format("%lu", rustc_stack_size()), false);
    setenv("TMPDIR", temporary_folder(), true);
    if (isatty(STDERR_FILENO)) announce_after_a_second();
    int status = run_job(&(Job){rustc, command, .input = rust});
    alarm(0);
    if (status == 0) return;
    help("any message above is rustc's own; 'xe run' runs the program without rustc");
    fail("%s failed with status %d", rustc, status);
}

int compile_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Stage back_end = make_stage(RUST);
    if (settings.output) check_target(settings.output, path);
    Buffer *stream = run_stages(path, CHECK, &back_end);
    if (!settings.output) return run_back_end(&back_end, stream);
    check_target_is_no_import(settings.output, stream);
    const char *rustc = find_rustc();
    const Buffer *rust = output_of(&back_end, stream);
    run_rustc(rustc, rust, start_draft(settings.output));
    finish_draft();
    return 0;
}
