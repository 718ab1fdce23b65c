// `xe help` lists the subcommands on one screen, and `xe help NAME` describes one of them.
// The completion scripts read this text: an entry is a line that starts with two spaces.
#include <ctype.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/settings.h"
#include "xe/subcommands.h"
#include "xe/suggestions.h"

static void put_entry(const char *name, const char *description) {
    put_format(&output, "  %-24s  %s\n", name, description);
}

static void put_overview(void) {
    put_text(&output, "Usage: xe COMMAND [OPTION]... [FILE]\n"
                      "Runs and inspects programs in XE (.xe), XEL (.xel) and XMLang (.xml).\n"
                      "\nCommands:\n");
    for (const Subcommand *subcommand = SUBCOMMANDS; subcommand->name; subcommand++)
        put_entry(format("%s %s", subcommand->name, subcommand->usage), subcommand->summary);
    put_text(&output, "\nOptions:\n");
    put_entry("-e CODE", "run the code, with no file");
    put_entry("-h, --help", "show this help, or after a command, its options");
    put_entry("--version", "show the version");
}

static void put_subcommand(const Subcommand *subcommand) {
    bool has_options = *subcommand->options != '\0';
    const char *summary = subcommand->summary;
    put_format(&output, "Usage: xe %s", subcommand->name);
    if (*subcommand->usage) put_format(&output, " %s", subcommand->usage);
    if (has_options) put_text(&output, " [OPTION]...");
    put_format(&output, "\n%c%s.\n", toupper(summary[0]), summary + 1);
    if (subcommand->put_details) subcommand->put_details();
    if (has_options) put_text(&output, "\nOptions:\n");
    const Option *options = subcommand->own_options ? subcommand->own_options : OPTIONS;
    for (const Option *option = options; option->name; option++)
        if (is_one_of(option->name, subcommand->options)) put_option_help(option);
    put_format(&output, "\nExample: %s\n", subcommand->example);
}

void print_help(const Subcommand *subcommand) {
    if (subcommand)
        put_subcommand(subcommand);
    else
        put_overview();
    flush_output();
}

int help_subcommand(const Arguments *arguments) {
    if (arguments->operands.count == 0) {
        print_help(NULL);
        return 0;
    }
    const char *name = arguments->operands.items[0];
    const Subcommand *subcommand = subcommand_named(name);
    if (!subcommand) {
        if (!suggest_subcommand(name)) help("'xe help' lists the commands");
        fail_usage("there is no command '%s'", name);
    }
    print_help(subcommand);
    return 0;
}
