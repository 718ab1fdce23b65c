// Advice on a mistyped command line. Each function adds `help:` lines to the next diagnostic, and
// one that returns a bool says whether it had any. A first reader can skip suggestions.c.
#ifndef XE_SUGGESTIONS_H
#define XE_SUGGESTIONS_H

#include "xe/subcommands.h"

bool suggest_file(const char *missing_path);
bool suggest_subcommand(const char *word);

// For a first operand that is neither. If more operands follow, it was meant as a subcommand.
void suggest_subcommand_or_file(const char *word, bool has_more_operands);

// `subcommand` is NULL if none had been named before the unknown option.
void suggest_option(const char *unknown, const Subcommand *subcommand);

// For an option that belongs to other subcommands.
void suggest_subcommands_with(const Option *option);

#endif
