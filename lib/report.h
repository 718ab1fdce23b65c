// The one path for every error and warning. The first error ends the program.
//
//     help("did you mean '%s'?", nearest);
//     fail_at(place, "undefined variable '%s'", name);
#ifndef LIB_REPORT_H
#define LIB_REPORT_H

#include "lib/buffer.h"
#include "lib/source.h"

enum { STATUS_ERROR = 1, STATUS_USAGE = 2 };

extern const char *program_name;

// Set by a stage whose output is a stream. If it fails it writes `xe-failed`, so that the stages
// after it know that the error has been reported.
extern bool writes_stream;

// Adds a `help:` line to the next report.
void help(const char *pattern, ...) PRINTF_LIKE(1);
bool has_help(void);

_Noreturn void fail_at(Place place, const char *pattern, ...) PRINTF_LIKE(2);
_Noreturn void fail(const char *pattern, ...) PRINTF_LIKE(1); // an error with no place
_Noreturn void fail_usage(const char *pattern, ...) PRINTF_LIKE(1);
_Noreturn void fail_plainly(const char *message); // needs no memory
_Noreturn void fail_silently(void);               // another stage has reported the error

// Warnings wait for print_warnings, so an error leaves them out. They come in source order.
void warn_at(Place place, const char *pattern, ...) PRINTF_LIKE(2);
void print_warnings(void);

// A place in the chain of calls. `function` is NULL outside any function.
typedef struct {
    Place place;
    const char *function;
} CallSite;

// Of a long chain, only this many of the innermost and outermost calls are shown.
enum { INNER_CALLS_SHOWN = 5, OUTER_CALLS_SHOWN = 3 };

typedef struct {
    const char *message; // may hold zero bytes, and ends in one
    size_t message_length;
    CallSite site;
    size_t call_count;
    CallSite (*call_at)(size_t index); // 0 is the innermost call
} RuntimeReport;

void report_runtime_error(const RuntimeReport *error);

// True on a terminal, unless NO_COLOR is set.
bool wants_colour(int descriptor);

#endif
