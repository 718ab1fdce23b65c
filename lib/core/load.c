// What xe-run and xe-rust both do before they part ways.
#include "lib/core/load.h"

#include "lib/base/command.h"
#include "lib/stream/stage.h"
#include "lib/stream/stream.h"

static const char *check(const char *ast, CheckerOptions options) {
    Words command = stage_command("xe-check");
    pass_option(&command, "--env", options.environment);
    pass_flag(&command, options.no_std);
    Buffer *stream = NEW(Buffer);
    put_text(stream, ast);
    pass_through("xe-check", command, stream);
    return buffer_text(stream);
}

void load_checked_stream(Reader stream, CheckerOptions options) {
    read_program(stream.format == FORMAT_AST ? reader_of(check(stream.text, options)) : stream);
    prune_unreachable(program.main);
    for (int i = 0; i < program.functions.count; i++)
        if (program.functions.items[i]->body) prune_unreachable(program.functions.items[i]);
    if (program.language == XEL && !options.keeps_copies) drop_constant_copies();
}

void load_checked_program(const char *path, CheckerOptions options) {
    load_checked_stream(open_stream(path, FORMAT_CHECKED, FORMAT_AST), options);
}
