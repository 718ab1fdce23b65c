// `xe run`, `xe trace` and `xe check`: the whole pipeline, and the pipeline without a back end.
#include "lib/core/tree.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe/analysis.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"

const char *program_operand(const Arguments *arguments) {
    const char *path = only_operand(arguments);
    if (settings.code && path) fail_usage("give either -e or a file, but '%s' came with -e", path);
    if (settings.code) return "<code>";
    if (!path) fail_usage("name the file that holds the program");
    return path;
}

int run_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Stage vm = make_stage(RUN);
    return run_pipeline(path, &vm);
}

int trace_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Stage vm = make_stage_with(RUN, "--trace", NULL);
    return run_pipeline(path, &vm);
}

// A user's stage knows no --recover, so with one of those the first error is the last.
static int check_with_own_stages(const char *path) {
    if (option_value("--json")) fail_usage("--json cannot be combined with a stage of your own");
    Buffer *tree = run_stages(path, CHECK, NULL);
    // No later stage will read the output of a user's checker, so the driver validates it.
    if (settings.check) {
        require_format(format_of(buffer_text(tree)), FORMAT_CHECKED, NULL);
        read_program(reader_of(buffer_text(tree)));
    }
    return 0;
}

int check_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Stage checker = make_stage(CHECK);
    if (has_custom_stage(&checker)) return check_with_own_stages(path);
    if (settings.verbose) print_pipeline(path, &checker);
    Analysis analysis = analyse(load_program(path), CHECK);
    print_findings(&analysis, option_value("--json"));
    return analysis.error_count > 0 ? STATUS_ERROR : 0;
}
