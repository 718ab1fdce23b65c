// Every report is a heading, perhaps the source line with a caret and the place, then advice:
//
//     Error at line 2, column 11: undefined variable 'totl'
//     print(1 + totl)
//               ^
//       at scores.xe:2:11
//       help: did you mean 'total'?
#include "lib/report/report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/memory.h"
#include "lib/report/excerpt.h"
#include "lib/report/json_report.h"

typedef struct {
    Problem problem;
    int order;
} Warning;

const char *reports_as_json;
void (*catch_error)(const Problem *error);

static Buffer report;
static VECTOR(Warning) warnings;

static void put_site(const char *introduction, CallSite site) {
    put_format(&report, "  %s ", introduction);
    put_location(&report, site.place);
    if (site.function) {
        put_text(&report, " in ");
        put_escaped(&report, site.function, strlen(site.function));
    }
    put_byte(&report, '\n');
}

static void put_problem(const Problem *problem) {
    Place place = problem->place;
    if (problem->is_warning)
        put_label(&report, COLOUR_WARNING, "Warning");
    else
        put_label(&report, COLOUR_ERROR, "Error");
    if (place.line > 0) put_format(&report, " at line %d, column %d", place.line, place.column);
    put_format(&report, ": %s", problem->message);
    if (place.file > 0) {
        const char *name = source_file_name(place.file);
        put_text(&report, " (in '");
        put_escaped(&report, name, strlen(name));
        put_text(&report, "')");
    }
    put_byte(&report, '\n');
    if (place.line > 0) {
        int known_lines;
        source_lines(place.file, &known_lines);
        if (known_lines > 0 || (place.line == 1 && place.column == 1))
            put_excerpt(&report, place, wants_colour(STDERR_FILENO));
        put_site("at", (CallSite){place, NULL});
    }
    put_advice(&report, problem->advice);
}

void print_problem(const Problem *problem) {
    if (reports_as_json)
        put_problem_as_json(&report, problem);
    else
        put_problem(problem);
    print_diagnostic(&report);
}

static Problem new_problem(Place place, const char *pattern, va_list arguments) {
    Buffer message = {0};
    put_message(&message, pattern, arguments);
    return (Problem){place, buffer_finish(&message), take_advice(), .is_warning = false};
}

void fail_at(Place place, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    Problem error = new_problem(place, pattern, arguments);
    va_end(arguments);
    if (catch_error) catch_error(&error);
    print_problem(&error);
    exit_failed(STATUS_ERROR);
}

void warn_at(Place place, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    Problem warning = new_problem(place, pattern, arguments);
    va_end(arguments);
    warning.is_warning = true;
    PUSH(warnings, ((Warning){warning, warnings.count}));
}

static int compare_warnings(const void *first, const void *second) {
    const Warning *one = first, *other = second;
    int order = compare_places(one->problem.place, other->problem.place);
    return order != 0 ? order : one->order - other->order;
}

void print_warnings(void) {
    if (warnings.count == 0) return;
    qsort(warnings.items, (size_t)warnings.count, sizeof(Warning), compare_warnings);
    for (int i = 0; i < warnings.count; i++)
        print_problem(&warnings.items[i].problem);
    warnings.count = 0;
}

static void put_calls(const RuntimeReport *error) {
    size_t shown = INNER_CALLS_SHOWN + OUTER_CALLS_SHOWN;
    // Hiding a single call would save no line.
    size_t hidden = error->call_count > shown + 1 ? error->call_count - shown : 0;
    for (size_t i = 0; i < error->call_count; i++) {
        if (i == INNER_CALLS_SHOWN && hidden > 0) {
            put_format(&report, "  ... %zu more calls\n", hidden);
            i += hidden;
        }
        put_site("called from", error->call_at(i));
    }
}

void report_runtime_error(const RuntimeReport *error) {
    put_label(&report, COLOUR_ERROR, "Runtime error");
    put_text(&report, ": ");
    put_escaped(&report, error->message, error->message_length);
    put_byte(&report, '\n');
    if (source_line(error->site.place))
        put_excerpt(&report, error->site.place, wants_colour(STDERR_FILENO));
    put_site("at", error->site);
    put_calls(error);
    print_diagnostic(&report);
}
