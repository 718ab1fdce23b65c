// A stage takes any earlier tree, and does the missing steps itself.
#include "lib/flow/load.h"

Format load_flow(const char *path, CheckerOptions checker, LoweringOptions options) {
    Reader stream = open_stream(path, FORMAT_CHECKED | FORMAT_FLOW, FORMAT_AST);
    if (stream.format == FORMAT_FLOW) {
        read_flow(stream);
    } else {
        load_checked_stream(stream, checker);
        lower_program(options);
    }
    return stream.format;
}
