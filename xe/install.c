// `xe install`: copies the programs into one folder, and the course into a folder inside it.
// Nothing more is needed, because each program looks for the others beside itself.
#include <stdlib.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/copy.h"
#include "xe/files.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"

// xe comes last, so it is never there without its stages.
static const char *const PROGRAMS[] = {"xe-lex", "xe-parse", "xe-check", "xe-run", "xe-rust", "xe"};

static void install_programs(const char *folder) {
    CopyPlan plan = {0};
    plan_folder(&plan, folder);
    for (int i = 0; i < COUNT_OF(PROGRAMS); i++) {
        const char *program = stage_command(PROGRAMS[i]).items[0];
        plan_copy(&plan, program, format("%s/%s", folder, PROGRAMS[i]));
    }
    write_over_files(&plan);
    put_format(&output, "Installed xe and its stages in %s\n", folder);
}

static void install_course(const char *folder) {
    const char *course = find_own_course();
    if (!course) {
        put_text(&output, "Note: this xe has no course beside it, so none was installed.\n");
        return;
    }
    const char *docs = format("%s/../docs", course);
    const char *files = format("%s/" INSTALLED_FILES, folder);
    CopyPlan plan = {.left_out = files}; // it may lie inside the course that is being copied
    plan_folder(&plan, files);
    plan_copy(&plan, course, format("%s/course", files));
    if (is_folder(docs)) plan_copy(&plan, docs, format("%s/docs", files));
    write_over_files(&plan);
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
    install_programs(folder);
    install_course(folder);
    if (!is_on_path(folder)) advise_on_path(folder);
    flush_output();
    return 0;
}
