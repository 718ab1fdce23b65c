// xe: the driver, for everyday use. It knows no language: it starts the stage programs that you
// could have joined with pipes yourself, and -v shows you how.
#include <string.h>
#include <unistd.h>

#include "lib/report/report.h"
#include "xe/lab/lab.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"

// clang-format off
static const Option OPTIONS[] = {
    {"-v", NULL, "print the equivalent shell pipeline on standard error", &settings.verbose},
    {"-o", "OUT", "the file to write", &settings.output},
    {"--line", "N", "show: only what came from this source line", &settings.line},
    {"--dot", NULL, "show: write the tree for Graphviz", &settings.dot},
    {"--steps", "N", "explain: record N steps of the run, in place of 10000", &settings.steps},
    {"--lang", "xe|xel|xml", "the language; by default the file's ending, or else xe", &settings.language},
    {"--lex", "CMD", "use this shell command as the lexer", &settings.lex},
    {"--parse", "CMD", "use this shell command as the parser", &settings.parse},
    {"--check", "CMD", "use this shell command as the checker", &settings.check},
    {"--no-infer", NULL, "infer no types", &settings.no_infer},
    {"--input", "FILE", "where the program's input comes from", &settings.input},
    {"--max-depth", "N", "allow N calls at once", &settings.max_depth},
    {"--max-steps", "N", "stop after N calls and loop passes", &settings.max_steps},
    {"--seed", "N", "XMLang: make <rand> repeatable", &settings.seed},
    {"--env", "FILE", "XEL: the host's structs and functions", &settings.environment},
    {"--no-std", NULL, "XEL: leave out the standard library", &settings.no_std},
    {"--host", "CMD", "XEL: the shell command that answers native calls", &settings.host},
    {"--entry", "NAME ARG...", "XEL: the entry to run; last on the line", &settings.entry},
    {"--to", "DIR", "install: the folder (default ~/.local/bin)", &settings.install_folder},
    {"--tap", NULL, "lab check: grade every case, and report in TAP", &lab_settings.tap},
    {"--part", "N", "lab check: grade only this part", &lab_settings.part},
    {"--case", "NAME", "lab check: grade only this case", &lab_settings.only_case},
    {"--timeout", "SECONDS", "lab check: processor time per case (default 5)", &lab_settings.timeout},
    {0},
};
// clang-format on

#define CHECKING "-v --lang --lex --parse --check --no-infer --env --no-std"
#define RUNNING CHECKING " --input --max-depth --max-steps --seed --host --entry"

typedef struct {
    const char *name, *usage, *summary;
    int (*run)(const Arguments *arguments);
    const char *options; // those that it takes
} Subcommand;

static int help_subcommand(const Arguments *arguments);

static const Subcommand SUBCOMMANDS[] = {
    {"run", "FILE", "run a program (`xe FILE` does the same)", run_subcommand, RUNNING},
    {"compile", "FILE [-o OUT]", "print it as Rust, or build the executable OUT",
     compile_subcommand, CHECKING " -o"},
    {"check", "FILE", "report its errors and warnings", check_subcommand, CHECKING},
    {"show", "[VIEW] FILE", "print its tokens, ast, checked, bytecode or rust", show_subcommand,
     CHECKING " --line --dot"},
    {"trace", "FILE", "run it, and tell each step", trace_subcommand, RUNNING},
    {"explain", "FILE -o PAGE", "write a web page that links the stages and replays the run",
     explain_subcommand, RUNNING " -o --steps"},
    {"install", "[--to DIR]", "copy xe and its stages to a folder", install_subcommand, "--to"},
    {"lab", "list|start|check|hint", "the course's labs; `xe lab` alone says more", lab_subcommand,
     "--tap --part --case --timeout"},
    {"help", "", "show this help", help_subcommand, ""},
};

static Command describe_command(void) {
    Buffer text = {0};
    put_text(&text, "Runs and inspects programs in XE (.xe), XEL (.xel) and XMLang (.xml).\n\n");
    put_text(&text, "Commands:\n");
    for (const Subcommand *row = SUBCOMMANDS; row < SUBCOMMANDS + COUNT_OF(SUBCOMMANDS); row++)
        put_format(&text, "  %-28s %s\n", format("%s %s", row->name, row->usage), row->summary);
    return (Command){"xe", "COMMAND [OPTION]... [FILE]", buffer_finish(&text), OPTIONS};
}

static int help_subcommand(const Arguments *arguments) {
    (void)arguments;
    Command command = describe_command();
    show_help(&command);
}

// Takes the subcommand's name off the operands. A file's name in its place means `run`.
static const Subcommand *take_subcommand(Words *operands) {
    if (operands->count == 0) {
        help("'xe run FILE' runs a program, and 'xe help' lists the rest");
        fail_usage("no command given");
    }
    const char *word = operands->items[0];
    for (int i = 0; i < COUNT_OF(SUBCOMMANDS); i++) {
        if (!same_text(word, SUBCOMMANDS[i].name)) continue;
        operands->items++;
        operands->count--;
        return &SUBCOMMANDS[i];
    }
    if (!strpbrk(word, "./-") && access(word, F_OK) != 0)
        fail_usage("'%s' is neither a command nor a file", word);
    return &SUBCOMMANDS[0];
}

int main(int argc, char **argv) {
    Command command = describe_command();
    Arguments arguments = start_command(&command, argc, argv);
    const Subcommand *subcommand = take_subcommand(&arguments.operands);
    for (const Option *option = OPTIONS; option->name; option++)
        if (*option->value && !is_one_of(option->name, subcommand->options))
            fail_usage("'xe %s' has no option '%s'", subcommand->name, option->name);
    settings.entry_arguments = arguments.rest;
    start_watcher();
    return subcommand->run(&arguments);
}
