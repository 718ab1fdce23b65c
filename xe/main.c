// xe: the driver, for everyday use. It knows no language: it starts the stage programs that you
// could have joined with pipes yourself, and -v shows you how. It is built around four tables:
//
//     subcommands.c   what xe can do          settings.c     the options
//     stages.def      the stage programs      show/views.c   what `xe show` can print
//
// This file chooses the subcommand. Read run.c and pipeline.c next.
#include <string.h>
#include <unistd.h>

#include "lib/base/process.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/settings.h"
#include "xe/subcommands.h"
#include "xe/suggestions.h"

// The first option that was given although the subcommand does not take it, or NULL.
static const Option *unwanted_option(const Subcommand *subcommand) {
    for (const Option *option = OPTIONS; option->name; option++)
        if (*option->value && !is_one_of(option->name, subcommand->options)) return option;
    return NULL;
}

// Whether the whole command line makes sense as `xe FILE`, for a file that exists.
static bool runs_existing_file(const Arguments *arguments) {
    if (arguments->operands.count != 1 || arguments->wants_help || settings.code) return false;
    if (unwanted_option(subcommand_named("run"))) return false;
    const char *path = arguments->operands.items[0];
    return access(path, F_OK) == 0 && !is_folder(path);
}

// Takes the subcommand's name off the operands. Returns NULL if they start with no such name.
static const Subcommand *take_subcommand(Arguments *arguments) {
    Words *operands = &arguments->operands;
    if (operands->count == 0) return NULL;
    const Subcommand *subcommand = subcommand_named(operands->items[0]);
    if (!subcommand) return NULL;
    if (subcommand->yields_to_file && runs_existing_file(arguments)) return NULL;
    operands->items++;
    operands->count--;
    return subcommand;
}

// With no subcommand, the first operand must be a file. A word with a dot, a slash or a dash is
// taken for a file even if it is missing, so that the error says why it cannot be read.
static void require_file(const Words *operands) {
    if (operands->count == 0) {
        help("'xe run FILE' runs a program, and 'xe help' lists the rest");
        fail_usage("no command given");
    }
    const char *word = operands->items[0];
    if (strpbrk(word, "./-") || access(word, F_OK) == 0) return;
    suggest_subcommand_or_file(word, operands->count > 1);
    fail_usage("'%s' is neither a command nor a file", word);
}

static const Subcommand *implied_subcommand(const Words *operands, bool is_alone) {
    if (is_alone && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) return subcommand_named("repl");
    if (!settings.code) require_file(operands);
    return subcommand_named("run");
}

static void require_own_options(const Subcommand *subcommand) {
    const Option *option = unwanted_option(subcommand);
    if (!option) return;
    suggest_subcommands_with(option);
    fail_usage("'xe %s' has no option '%s'", subcommand->name, option->name);
}

// A subcommand's own options apply if it is the first word, unless the command line is one that
// runs a file of that name, as `xe fmt --input moves.txt` is.
static const Option *options_for(int argc, char **argv) {
    const Subcommand *subcommand = argc > 1 ? subcommand_named(argv[1]) : NULL;
    if (!subcommand || !subcommand->own_options) return OPTIONS;
    for (int i = 2; i < argc && access(argv[1], F_OK) == 0; i++) {
        const char *name = copy_bytes(argv[i], strcspn(argv[i], "="));
        if (option_named(OPTIONS, name) && !option_named(subcommand->own_options, name))
            return OPTIONS;
    }
    return subcommand->own_options;
}

int main(int argc, char **argv) {
    Command command = {.name = "xe", .options = options_for(argc, argv)};
    Arguments arguments = read_command_line(&command, argc, argv);
    const Subcommand *subcommand = take_subcommand(&arguments);
    if (arguments.wants_help) {
        print_help(subcommand);
        return 0;
    }
    if (arguments.unknown_option) {
        suggest_option(arguments.unknown_option, subcommand);
        fail_usage("unknown option '%s'", arguments.unknown_option);
    }
    if (!subcommand) subcommand = implied_subcommand(&arguments.operands, argc == 1);
    require_own_options(subcommand);
    if (subcommand->own_options && settings.check)
        fail_usage("'%s' must stand before --check", subcommand->name);
    check_limits();
    settings.entry_arguments = arguments.rest;
    start_watcher();
    return subcommand->run(&arguments);
}
