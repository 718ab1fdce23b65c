// Errors and warnings that point into the source. lib/base/diagnostic.h prints them, as it prints
// every other error. The first error ends the program.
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
