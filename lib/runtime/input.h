// The running program's input.
#ifndef LIB_RUNTIME_INPUT_H
#define LIB_RUNTIME_INPUT_H

#include "lib/runtime/value.h"

// Input comes from `path` if it is given; otherwise from standard input if the tree did not use
// that up; otherwise from the terminal.
void choose_input(const char *path, bool is_standard_input_free);

// For an input that another process reads too: a read then takes no byte beyond its line.
void share_input(void);

// The next line as a text, without its LF; the empty text at the end.
Value read_line(void);

// Whether the latest read found the end of the input.
bool has_input_run_out(void);

#endif
