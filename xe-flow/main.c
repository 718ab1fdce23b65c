// xe-flow: a checked tree in, flow graphs out. The fourth stage of the pipeline.
//
// All of its work is in lib/flow/, since the back ends share it. Start with lib/flow/flow.h.
#include "lib/base/diagnostic.h"
#include "lib/base/options.h"
#include "lib/flow/load.h"

static CheckerOptions checker;

// clang-format off
static const Command COMMAND = {
    .name = "xe-flow",
    .usage = "[OPTION]... [FILE]",
    .description =
        "Lowers the checked tree that xe-check wrote (from FILE, or standard input) to flow graphs:\n"
        "three-address code in basic blocks. An AST from xe-parse is passed through xe-check first.\n"
        "A flow stream is checked and written again.\n",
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
    write_flow();
    return 0;
}
