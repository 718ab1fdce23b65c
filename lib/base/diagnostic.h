// The one path by which every error and warning reaches standard error. This file has the errors
// that concern no line of the user's program; lib/report/report.h adds those that do.
//
//     help("put it on PATH");
//     fail("cannot find the program '%s'", name);
#ifndef LIB_BASE_DIAGNOSTIC_H
#define LIB_BASE_DIAGNOSTIC_H

#include "lib/base/buffer.h"

enum { STATUS_ERROR = 1, STATUS_USAGE = 2 };

extern const char *program_name;

// Set by a stage whose output is a stream. If the stage fails it writes `xe-failed`, so that the
// stages after it know that the error has been reported.
extern bool writes_stream;

// Adds a `help:` line to the next diagnostic.
void help(const char *pattern, ...) PRINTF_LIKE(1);
bool has_help(void);

_Noreturn void fail(const char *pattern, ...) PRINTF_LIKE(1);
_Noreturn void fail_usage(const char *pattern, ...) PRINTF_LIKE(1);
_Noreturn void fail_plainly(const char *message); // needs no memory
_Noreturn void fail_silently(void);               // another stage has reported the error

// True on a terminal, unless NO_COLOR is set.
bool wants_colour(int descriptor);

// Control characters are spelled out (\n, \r, \x1B), so that they cannot steer a terminal.
void put_escaped(Buffer *buffer, const char *text, size_t length);

// The same for the one character at the cursor. Returns the number of cells that it takes.
size_t put_escaped_character(Buffer *buffer, const char **cursor);

// ---- The pieces of a diagnostic, for lib/report/

#define COLOUR_ERROR "\033[1;31m"
#define COLOUR_WARNING "\033[1;33m"

void put_label(Buffer *buffer, const char *colour, const char *label);
void put_message(Buffer *buffer, const char *pattern, va_list arguments);
const char *take_advice(void);                      // the waiting lines of help(), with no labels
void put_advice(Buffer *buffer, const char *lines); // with the label `help:` before each
void print_diagnostic(Buffer *buffer); // adds the waiting advice, prints, and empties the buffer
_Noreturn void exit_failed(int status);

#endif
