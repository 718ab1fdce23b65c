// `xe build`: the pipeline with xe-asm at its end, and then cc to assemble and link.
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

#include "lib/base/command.h"
#include "lib/base/native.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"
#include "xe/target.h"

// The Makefile passes on those of its options that the archive cannot be linked without.
#ifndef ARCHIVE_FLAGS
#define ARCHIVE_FLAGS ""
#endif

static void require_known_machine(void) {
    if (own_target()) return;
    help("'xe run' runs the program anywhere, and 'xe compile -o' builds it with rustc");
    fail("'xe build' makes programs only for x86-64 and ARM64, on Linux and macOS");
}

// games/snake.xe gives games/snake.
static const char *default_target(const char *path) {
    const char *name = path + strlen(folder_part(path)), *dot = strrchr(name, '.');
    if (!dot || dot == name || settings.code) {
        help("name the executable, as in: -o program");
        fail_usage("the program has no file name with an ending to name the executable after");
    }
    return copy_bytes(path, (size_t)(dot - path));
}

static void pass_each_word(Words *command, const char *text) {
    for (text += strspn(text, " \t"); *text; text += strspn(text, " \t")) {
        size_t length = strcspn(text, " \t");
        PUSH(*command, copy_bytes(text, length));
        text += length;
    }
}

// As for make, $CC may have options after the compiler's name.
static Words find_compiler(void) {
    const char *chosen = getenv("CC");
    if (!chosen) chosen = "";
    Words command = {0};
    if (*chosen && find_on_path(chosen))
        PUSH(command, chosen);
    else
        pass_each_word(&command, chosen);
    if (command.count == 0) PUSH(command, "cc");
    if (find_on_path(command.items[0])) return command;
    help("install gcc or clang ('apt install gcc', or 'xcode-select --install'), or set CC");
    help("'xe run' runs the program without a C compiler");
    fail("cannot find the C compiler '%s', which assembles and links", command.items[0]);
}

static const char *write_assembly(const Buffer *assembly) {
    const char *path = format("%s/program.s", temporary_folder());
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor < 0 || !write_and_close(descriptor, assembly))
        fail("cannot write the assembly: %s", strerror(errno));
    return path;
}

static void assemble_and_link(const Buffer *assembly, const char *target) {
    Words command = find_compiler();
    const char *archive = find_runtime_archive();
    pass_option(&command, "-o", start_draft(target));
    PUSH(command, write_assembly(assembly));
    PUSH(command, archive);
    pass_each_word(&command, ARCHIVE_FLAGS " -lm");
    setenv("TMPDIR", temporary_folder(), true);
    int status = run_job(&(Job){.name = command.items[0], .command = command});
    if (status != 0) {
        help("any message above is the C compiler's own; 'xe show asm' prints what it was given");
        fail("%s failed with status %d", command.items[0], status);
    }
    finish_draft();
}

// Runs the stages after xe-check, up to and including this one.
static const Buffer *output_up_to(StageId id, const Buffer *checked_tree) {
    if (id == CHECK) return checked_tree;
    Stage stage = make_stage(id);
    return output_of(&stage, output_up_to(previous_stage(id), checked_tree));
}

int build_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    require_known_machine();
    const char *target = settings.output ? settings.output : default_target(path);
    check_target(target, path);
    Stage back_end = make_stage(ASM);
    Buffer *tree = run_stages(path, CHECK, &back_end);
    check_target_is_no_import(target, tree);
    assemble_and_link(output_up_to(ASM, tree), target);
    return 0;
}
