// The options of xe, and the values that the command line gave them.
#ifndef XE_SETTINGS_H
#define XE_SETTINGS_H

#include "lib/base/options.h"

// An option that was not given is NULL.
typedef struct {
    const char *code, *language, *lex, *parse, *check, *flow, *opt, *verbose;
    const char *assembler, *no_opt, *target, *registers;
    const char *no_infer, *environment, *no_std;
    const char *input, *max_depth, *max_steps, *count, *host, *seed, *entry;
    const char *install_folder, *stdio;
    const char *output, *line, *dot, *steps;
    Words entry_arguments;
} Settings;

extern Settings settings;
extern const Option OPTIONS[]; // ends with a zeroed row

// The value of the option with this name, such as "--lex". NULL if it was not given.
const char *option_value(const char *name);

// Adds to a command those of the named options that were given. `names` has spaces between names.
void pass_options(Words *command, const char *names);

// Refuses a wrong limit before any stage runs.
void check_limits(void);

#endif
