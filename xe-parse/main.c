// xe-parse: tokens in, a syntax tree out. The second stage of the pipeline.
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe-parse/parser.h"
#include "xe-parse/recovery.h"

static const Command COMMAND = {
    "xe-parse",
    "[OPTION]... [FILE]",
    "Reads the tokens that xe-lex wrote (from FILE, or standard input), and writes their\n"
    "abstract syntax tree (AST) with one node on each line.\n",
    (const Option[]){RECOVERY_OPTIONS, {0}},
};

static Ast *(*const PARSERS[])(void) = {
    [XE] = parse_xe,
    [XEL] = parse_xel,
    [XML] = parse_xml,
};

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    writes_stream = true;
    if (recovers) return parse_recovering(only_operand(&arguments), PARSERS);
    TokenStream stream = read_tokens(open_stream(only_operand(&arguments), FORMAT_TOKENS, 0));
    start_parsing(stream);
    write_ast(PARSERS[stream.language]());
    return 0;
}
