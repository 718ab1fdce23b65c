// The subcommands of xe. Each gets the words that follow its name, and returns the exit status.
#ifndef XE_SUBCOMMANDS_H
#define XE_SUBCOMMANDS_H

#include "lib/base/options.h"

int run_subcommand(const Arguments *arguments);
int check_subcommand(const Arguments *arguments);
int compile_subcommand(const Arguments *arguments);
int install_subcommand(const Arguments *arguments);
int show_subcommand(const Arguments *arguments);
int trace_subcommand(const Arguments *arguments);
int explain_subcommand(const Arguments *arguments);

// The one operand of a subcommand that needs a program.
const char *program_operand(const Arguments *arguments);

#endif
