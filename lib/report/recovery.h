// Going on after an error. A first reader can skip this, and every file called recovery.c.
//
// With --recover, a stage attempts a piece of its work, and gets the error back if that fails. The
// stage reports the error unless it only follows from an earlier one, repairs the input, and goes
// on.
//
//     while ((error = attempt(parse, &tree))) {
//         if (!is_follow_on(error)) report_caught(error);
//         repair();
//     }
#ifndef LIB_REPORT_RECOVERY_H
#define LIB_REPORT_RECOVERY_H

#include "lib/report/report.h"

extern const char *recovers; // the option --recover; NULL if it was not given

// The rows of those two options, which xe-lex, xe-parse and xe-check all have.
// clang-format off
#define RECOVERY_OPTIONS                                                                           \
    {"--recover", NULL, "go on after an error, and report each one", &recovers},                   \
    {"--json", NULL, "report each error and warning as a line of JSON", &reports_as_json}
// clang-format on

// Calls action(data). Returns NULL, or else the error with which fail_at cut the call short.
const Problem *attempt(void (*action)(void *data), void *data);

void report_caught(const Problem *error);

// Whether this stage has reported an error, or has found the mark of one in its input.
extern bool has_errors;

#endif
