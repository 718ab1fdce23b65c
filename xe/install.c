// `xe install`: copies the programs into one folder, and the course into a folder inside it.
// Nothing more is needed, because each program looks for the others beside itself.
#include <stdlib.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/native.h"
#include "lib/report/report.h"
#include "xe/copy.h"
#include "xe/files.h"
#include "xe/settings.h"
#include "xe/stages.h"
#include "xe/subcommands.h"

static void plan_program(CopyPlan *plan, const char *name, const char *folder) {
    const char *path = stage_command(name).items[0];
    plan_copy(plan, path, format("%s/%s", folder, name));
}

static void install_programs(const char *folder) {
    CopyPlan plan = {0};
    plan_folder(&plan, folder);
    for (StageId id = 0; id < STAGE_COUNT; id++)
        plan_program(&plan, stage_program(id), folder);
    plan_copy(&plan, find_runtime_archive(), format("%s/" RUNTIME_ARCHIVE, folder));
    plan_program(&plan, "xe", folder); // last, so that xe is never there without its stages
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
    Words folders = folders_on_path();
    for (int i = 0; i < folders.count; i++)
        if (is_same_file(folders.items[i], folder)) return true;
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
