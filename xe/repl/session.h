// Passing an entry through the stages, in the light of the entries before it.
#ifndef XE_REPL_SESSION_H
#define XE_REPL_SESSION_H

#include "xe/show/views.h"

// Lines are numbered through the whole session, so that a report can point into any entry.
typedef struct {
    const char *source;
    int first_line;

    // How much of the session came before the entry.
    size_t definitions_length;
    int variable_count;
} Entry;

Entry new_entry(const char *source, int first_line);

// These report any error themselves. run_entry returns false if the entry did not compile.
bool run_entry(const Entry *entry);
void show_entry(const Entry *entry, const View *view); // runs nothing, and defines nothing

// Whether the lines so far start a block or leave a bracket open, so that more must follow.
bool is_unfinished(const char *source);

#endif
