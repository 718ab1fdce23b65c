// xe-opt: flow graphs in, better flow graphs out.
#include "lib/base/diagnostic.h"
#include "lib/base/options.h"
#include "lib/flow/load.h"

static CheckerOptions checker;

// clang-format off
static const Command COMMAND = {
    .name = "xe-opt",
    .usage = "[OPTION]... [FILE]",
    .description =
        "Optimises the flow stream that xe-flow wrote (from FILE, or standard input).\n"
        "A checked tree or an AST is lowered first.\n",
    .options = (const Option[]){
        {"--env", "FILE", "XEL: the host's structs and functions, for xe-check", &checker.environment},
        {"--no-std", NULL, "XEL: leave out the standard library, for xe-check", &checker.no_std},
        {0},
    },
};
// clang-format on

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    const char *path = only_operand(&arguments);
    writes_stream = true;
    load_flow(path, checker, (LoweringOptions){0});
    for (int i = 0; i < flow.graphs.count; i++)
        if (!is_native(flow.graphs.items[i])) remove_unreachable_blocks(flow.graphs.items[i]);
    write_flow();
    return 0;
}
