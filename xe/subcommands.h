// The subcommands of xe. Each gets the words that follow its name, and returns the exit status.
#ifndef XE_SUBCOMMANDS_H
#define XE_SUBCOMMANDS_H

#include "lib/base/options.h"

typedef struct {
    const char *name;
    const char *usage;         // the operands, as help shows them
    const char *summary;       // at most 52 characters, so that `xe help` is 80 wide
    const char *options;       // the options that it takes, with spaces between them
    const Option *own_options; // in place of the table in settings.c; usually NULL
    const char *example;       // a whole command line
    int (*run)(const Arguments *arguments);
    void (*put_details)(void); // adds lines to `xe help NAME`; may be NULL
    // `xe NAME` runs a file called NAME, if there is one. This is true of every subcommand that
    // came after version 0.1.0, because that command line ran the file in 0.1.0.
    bool yields_to_file;
} Subcommand;

extern const Subcommand SUBCOMMANDS[]; // ends with a zeroed row

const Subcommand *subcommand_named(const char *name); // NULL if there is none

int run_subcommand(const Arguments *arguments);
int repl_subcommand(const Arguments *arguments);
int check_subcommand(const Arguments *arguments);
int build_subcommand(const Arguments *arguments);
int compile_subcommand(const Arguments *arguments);
int install_subcommand(const Arguments *arguments);
int show_subcommand(const Arguments *arguments);
int trace_subcommand(const Arguments *arguments);
int explain_subcommand(const Arguments *arguments);
int lsp_subcommand(const Arguments *arguments);
int help_subcommand(const Arguments *arguments);

// Prints the help of one subcommand, or for NULL the list of them all.
void print_help(const Subcommand *subcommand);

// The one operand of a subcommand that needs a program.
const char *program_operand(const Arguments *arguments);

#endif
