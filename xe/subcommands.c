// The one table of subcommands. Help, suggestions and the shells' completion all come from it.
#include "xe/subcommands.h"

#include "lib/base/buffer.h"
#include "xe/fmt/fmt.h"
#include "xe/lab/lab.h"
#include "xe/show/views.h"

#define READING_OPTIONS "-e -v --lang --lex --parse --check --no-infer --env --no-std"
#define RUNNING_OPTIONS READING_OPTIONS " --input --max-depth --max-steps --seed --host --entry"
#define FLOW_OPTIONS " --flow --opt"
#define ASM_OPTIONS FLOW_OPTIONS " --asm --no-opt --registers"

const Subcommand SUBCOMMANDS[] = {
    {
        .name = "run",
        .usage = "FILE",
        .summary = "run a program (`xe FILE` does the same)",
        .options = RUNNING_OPTIONS FLOW_OPTIONS " --count",
        .example = "xe run game.xe --input moves.txt",
        .run = run_subcommand,
    },
    {
        .name = "repl",
        .usage = "",
        .summary = "try XE line by line (on a terminal, just `xe`)",
        .options = "--no-infer --input --max-depth --max-steps",
        .example = "xe repl --max-steps 1000000",
        .run = repl_subcommand,
        .yields_to_file = true,
    },
    {
        .name = "build",
        .usage = "FILE [-o OUT]",
        .summary = "build an executable, by way of assembly and cc",
        .options = READING_OPTIONS ASM_OPTIONS " -o",
        .example = "xe build game.xe -o game",
        .run = build_subcommand,
        .yields_to_file = true,
    },
    {
        .name = "compile",
        .usage = "FILE [-o OUT]",
        .summary = "print a program as Rust, or build the executable OUT",
        .options = READING_OPTIONS " -o",
        .example = "xe compile game.xe -o game",
        .run = compile_subcommand,
    },
    {
        .name = "check",
        .usage = "FILE",
        .summary = "report a program's errors and warnings",
        .options = READING_OPTIONS " --json",
        .example = "xe check game.xe",
        .run = check_subcommand,
    },
    {
        .name = "fmt",
        .usage = "FILE...",
        .summary = "tidy the indentation and spacing of XE files",
        .options = "--check",
        .own_options = FMT_OPTIONS,
        .example = "xe fmt game.xe",
        .run = fmt_subcommand,
        .yields_to_file = true,
    },
    {
        .name = "lsp",
        .usage = "",
        .summary = "serve an editor as its language server",
        .options = "--stdio --env --no-std",
        .example = "xe lsp --stdio",
        .run = lsp_subcommand,
        .yields_to_file = true,
    },
    {
        .name = "show",
        .usage = "[VIEW] FILE",
        .summary = "print what a stage, or each one, makes of a program",
        .options = READING_OPTIONS ASM_OPTIONS " --target --line --dot",
        .example = "xe show ast --line 2 game.xe",
        .run = show_subcommand,
        .put_details = put_view_help,
    },
    {
        .name = "trace",
        .usage = "FILE",
        .summary = "run a program, and print each step",
        .options = RUNNING_OPTIONS FLOW_OPTIONS,
        .example = "xe trace game.xe | grep call",
        .run = trace_subcommand,
    },
    {
        .name = "explain",
        .usage = "FILE -o PAGE",
        .summary = "write a web page of the stages and the run",
        .options = RUNNING_OPTIONS " -o --steps",
        .example = "xe explain game.xe -o game.html",
        .run = explain_subcommand,
    },
    {
        .name = "install",
        .usage = "[--to DIR]",
        .summary = "copy xe, its stages and the course to a folder",
        .options = "--to",
        .example = "xe install --to tools",
        .run = install_subcommand,
    },
    {
        .name = "lab",
        .usage = "ACTION ...",
        .summary = "list, start and grade the labs of the course",
        .options = "--seed --python --tap --part --case --gradescope --json --jobs --cases "
                   "--timeout",
        .example = "xe lab start lexer my-lexer",
        .run = lab_subcommand,
        .put_details = put_lab_help,
    },
    {
        .name = "help",
        .usage = "[COMMAND]",
        .summary = "show a command's options, with an example",
        .options = "",
        .example = "xe help show",
        .run = help_subcommand,
    },
    {0},
};

const Subcommand *subcommand_named(const char *name) {
    for (const Subcommand *subcommand = SUBCOMMANDS; subcommand->name; subcommand++)
        if (same_text(subcommand->name, name)) return subcommand;
    return NULL;
}
