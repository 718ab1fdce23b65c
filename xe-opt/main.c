// xe-opt: flow graphs in, flow graphs out that do the same with less work.
//
//     passes.c     the table of passes, and the loop that runs them
//     passes/      one file for each pass; dead.c is the shortest
//     analyses/    what the passes need to know, and --show, which prints it
//     effects.h    what an instruction may do besides giving a value, which limits every pass
//     fold.h       running an operation on constants
//     tell.h       -v
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/options.h"
#include "lib/flow/load.h"
#include "xe-opt/analyses/show.h"
#include "xe-opt/effects.h"
#include "xe-opt/fold.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

static struct {
    const char *passes, *list, *show, *verbose;
    CheckerOptions checker;
} settings;

// clang-format off
static const Command COMMAND = {
    .name = "xe-opt",
    .usage = "[OPTION]... [FILE]",
    .description =
        "Optimises the flow stream that xe-flow wrote (from FILE, or standard input).\n"
        "By default it runs all passes, until nothing changes. A tree is lowered first.\n"
        "An ANALYSIS is live, reaching, available, constants, dominators or loops.\n",
    .options = (const Option[]){
        {"--passes", "A,B", "run just these passes, once each, in this order", &settings.passes},
        {"--list", NULL, "list the passes", &settings.list},
        {"--show", "ANALYSIS", "change nothing, and add each block's facts as comments", &settings.show},
        {"-v", NULL, "tell on standard error what each pass changes, and why", &settings.verbose},
        {"--env", "FILE", "XEL: the host's structs and functions, for xe-check", &settings.checker.environment},
        {"--no-std", NULL, "XEL: leave out the standard library, for xe-check", &settings.checker.no_std},
        {0},
    },
};
// clang-format on

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    const char *path = only_operand(&arguments);
    if (settings.list) {
        put_pass_list();
        flush_output();
        return 0;
    }
    writes_stream = true;
    is_verbose = settings.verbose != NULL;
    Passes chosen = passes_named(settings.passes ? settings.passes : "");
    Annotate *annotate = settings.show ? analysis_named(settings.show) : NULL;

    load_flow(path, settings.checker, (LoweringOptions){0});
    give_ids();
    start_folding();
    find_globals_that_calls_set();
    for (int i = 0; i < flow.graphs.count; i++) {
        Graph *graph = flow.graphs.items[i];
        if (is_native(graph)) continue;
        if (settings.passes || settings.show)
            run_passes(graph, chosen);
        else
            optimise(graph);
    }
    write_annotated_flow(annotate);
    return 0;
}
