// `xe run`, `xe trace` and `xe check`: the whole pipeline, and the pipeline without a back end.
#include "lib/core/tree.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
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

int check_subcommand(const Arguments *arguments) {
    Buffer *tree = run_stages(program_operand(arguments), CHECK, NULL);
    // No later stage will read the output of a user's checker, so the driver validates it.
    if (settings.check) {
        require_format(format_of(buffer_text(tree)), FORMAT_CHECKED, NULL);
        read_program(reader_of(buffer_text(tree)));
    }
    return 0;
}
