// Putting together the command line of another program: a stage of ours, or a shell command.
#ifndef LIB_BASE_COMMAND_H
#define LIB_BASE_COMMAND_H

#include "lib/base/memory.h"

// The folder that holds this executable, with symbolic links followed. NULL if it is not known.
const char *own_folder(void);

Words folders_on_path(void);
const char *find_on_path(const char *program); // NULL if it is not there

// The stage is looked for beside this executable, then on PATH.
Words stage_command(const char *stage);
Words shell_command(const char *text);

// These add nothing if the value is NULL, so any option can be passed on, given or not.
void pass_option(Words *command, const char *name, const char *value);
void pass_flag(Words *command, const char *flag);

void pass_words(Words *command, Words words);

// The word as a user would have to type it in a shell.
const char *shell_quoted(const char *word);

#endif
