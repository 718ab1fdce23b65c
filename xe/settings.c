// The one table of xe's options. A subcommand names those that it takes (subcommands.c), and a
// stage names those that are passed on to it (stages.def).
#include "xe/settings.h"

#include "lib/base/buffer.h"
#include "lib/base/command.h"
#include "lib/base/limits.h"
#include "xe/lab/lab.h"

Settings settings;

// A description has room for 57 characters. --entry takes the rest of a command line, so it has to
// come after every other option that is passed on to a stage.
// clang-format off
const Option OPTIONS[] = {
    {"-e", "CODE", "take the program from this argument, in place of FILE", &settings.code},
    {"-o", "OUT", "the file to write", &settings.output},
    {"--line", "N", "show only what came from this source line", &settings.line},
    {"--dot", NULL, "write the view for Graphviz", &settings.dot},
    {"--steps", "N", "record N steps of the run, in place of 10000", &settings.steps},
    {"-v", NULL, "print the equivalent shell pipeline on standard error", &settings.verbose},
    {"--lang", "xe|xel|xml", "the language; by default the file's ending, or else xe", &settings.language},
    {"--lex", "CMD", "use this shell command as the lexer", &settings.lex},
    {"--parse", "CMD", "use this shell command as the parser", &settings.parse},
    {"--check", "CMD", "use this shell command as the checker", &settings.check},
    {"--flow", "CMD", "use this shell command to make the flow graphs", &settings.flow},
    {"--opt", "CMD", "pass the flow graphs through this command, as xe-opt", &settings.opt},
    {"--asm", "CMD", "use this shell command to write the assembly", &settings.assembler},
    {"--no-opt", NULL, "write the assembly without xe-opt", &settings.no_opt},
    {"--target", "T", "asm: x86-64-linux, arm64-linux, or either with -macos", &settings.target},
    {"--registers", "N", "asm: allocate only N registers of each kind", &settings.registers},
    {"--no-infer", NULL, "infer no types", &settings.no_infer},
    {"--env", "FILE", "XEL: the host's structs and functions", &settings.environment},
    {"--no-std", NULL, "XEL: leave out the standard library", &settings.no_std},
    {"--input", "FILE", "where the program's input comes from", &settings.input},
    {"--max-depth", "N", "allow N calls at once", &settings.max_depth},
    {"--max-steps", "N", "stop after N calls and loop passes", &settings.max_steps},
    {"--count", NULL, "tell how many flow instructions ran, on standard error", &settings.count},
    {"--host", "CMD", "XEL: the shell command that answers native calls", &settings.host},
    {"--seed", "N", "repeat XMLang's <rand>, or a lab's generated programs", &settings.seed},
    {"--entry", "NAME ARG...", "XEL: the entry to run; last on the line", &settings.entry},
    {"--stdio", NULL, "talk on standard input and output, as it always does", &settings.stdio},
    {"--to", "DIR", "the folder to install in (default ~/.local/bin)", &settings.install_folder},
    {"--python", NULL, "start: give the starter in Python", &lab_settings.python},
    {"--tap", NULL, "check: grade every case, and report in TAP", &lab_settings.tap},
    {"--part", "N", "check: grade only this part", &lab_settings.part},
    {"--case", "NAME", "check: grade only this case", &lab_settings.only_case},
    {"--gradescope", NULL, "check: print Gradescope's results.json", &lab_settings.gradescope},
    {"--json", NULL, "print each error, or each graded case, as a line of JSON", &lab_settings.json},
    {"--jobs", "N", "grade: mark N folders at once", &lab_settings.jobs},
    {"--cases", "FILE", "add an instructor's own cases", &lab_settings.cases},
    {"--timeout", "SECONDS", "processor time for each run (default 5)", &lab_settings.timeout},
    {0},
};
// clang-format on

const char *option_value(const char *name) {
    const Option *option = option_named(OPTIONS, name);
    return option ? *option->value : NULL;
}

void pass_options(Words *command, const char *names) {
    for (const Option *option = OPTIONS; option->name; option++) {
        if (!*option->value || !is_one_of(option->name, names)) continue;
        PUSH(*command, option->name);
        if (option->placeholder) PUSH(*command, *option->value);
        if (takes_the_rest(option)) pass_words(command, settings.entry_arguments);
    }
}

void check_limits(void) {
    if (settings.max_depth) number_option("--max-depth", settings.max_depth, 1, MAX_CALL_DEPTH);
    if (settings.max_steps) number_option("--max-steps", settings.max_steps, 0, UINT64_MAX);
}
