// xe-check: a syntax tree in, the checked tree out. The third stage of the pipeline, and the last
// that sees the syntax of a source language. checker.h lists its parts.
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe-check/advice/warnings.h"
#include "xe-check/checker.h"
#include "xe-check/recovery.h"
#include "xe-check/xe/repl/entry.h"

Settings settings;

static const Command COMMAND = {
    "xe-check",
    "[OPTION]... [FILE]",
    "Reads the AST that xe-parse wrote (from FILE, or standard input), reports errors and\n"
    "warnings, and writes the checked tree, in which names are resolved and all has a type.\n",
    (const Option[]){
        {"--no-infer", NULL, "infer no types: leave every variable as `any`", &settings.no_infer},
        {"--env", "FILE", "XEL: the host's structs and functions", &settings.environment},
        {"--no-std", NULL, "XEL: leave out the standard library", &settings.no_std},
        {"--repl", "LINE", "for xe repl: check the entry that starts there", &settings.repl},
        {"--keep-functions", NULL, "with --repl: write the entry's uncalled functions too",
         &settings.keep_functions},
        RECOVERY_OPTIONS,
        {0},
    },
};

// Each of these checks a syntax tree, and "lowers" it: builds its checked tree, in `program`.
static void (*const FRONT_ENDS[])(const Ast *root) = {
    [XE] = lower_xe,
    [XEL] = lower_xel,
    [XML] = lower_xml,
};

static void check_program(const Ast *root) {
    FRONT_ENDS[program.language](root);
    if (has_errors) finish_with_errors();
    warn_about_program();
    if (program.language != XEL && !settings.no_infer) infer_types();
}

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    writes_stream = true;
    Reader reader = open_stream(only_operand(&arguments), FORMAT_AST, 0);
    reader.accepts_errors = recovers;
    Ast *root = read_ast(reader);
    if (recovers) take_error_nodes(root);
    start_program(language_of(root));
    if (settings.repl)
        check_repl_entry(root, (int)number_option("--repl", settings.repl, 1, INT_MAX));
    else
        check_program(root);
    print_warnings();
    write_program();
    return 0;
}
