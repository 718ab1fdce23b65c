// Errors and warnings that point into the source. lib/base/diagnostic.h prints them, as it prints
// every other error. The first error ends the program, unless recovery.h catches it.
//
//     help("did you mean '%s'?", nearest);
//     fail_at(place, "undefined variable '%s'", name);
#ifndef LIB_REPORT_REPORT_H
#define LIB_REPORT_REPORT_H

#include "lib/base/diagnostic.h"
#include "lib/report/source.h"

_Noreturn void fail_at(Place place, const char *pattern, ...) PRINTF_LIKE(2);

// Warnings wait for print_warnings, so an error leaves them out. They come in source order.
void warn_at(Place place, const char *pattern, ...) PRINTF_LIKE(2);
void print_warnings(void);

// An error or a warning, as fail_at and warn_at make it.
typedef struct {
    Place place;
    const char *message;
    const char *advice; // a line for each `help:`
    bool is_warning;
} Problem;

void print_problem(const Problem *problem);

extern const char *reports_as_json;               // the option --json; NULL if it was not given
extern void (*catch_error)(const Problem *error); // if set, fail_at calls it; it does not return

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

#endif
