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

typedef struct {
    Place place;
    int order;
    const char *report;
} Warning;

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

// What follows the label of an error or a warning.
static void put_located(Place place, const char *pattern, va_list arguments) {
    if (place.line > 0) put_format(&report, " at line %d, column %d", place.line, place.column);
    put_text(&report, ": ");
    put_message(&report, pattern, arguments);
    if (place.file > 0) {
        const char *name = source_file_name(place.file);
        put_text(&report, " (in '");
        put_escaped(&report, name, strlen(name));
        put_text(&report, "')");
    }
    put_byte(&report, '\n');
    if (place.line == 0) return;
    int known_lines;
    source_lines(place.file, &known_lines);
    if (known_lines > 0 || (place.line == 1 && place.column == 1))
        put_excerpt(&report, place, wants_colour(STDERR_FILENO));
    put_site("at", (CallSite){place, NULL});
}

void fail_at(Place place, const char *pattern, ...) {
    put_label(&report, COLOUR_ERROR, "Error");
    va_list arguments;
    va_start(arguments, pattern);
    put_located(place, pattern, arguments);
    va_end(arguments);
    print_diagnostic(&report);
    exit_failed(STATUS_ERROR);
}

void warn_at(Place place, const char *pattern, ...) {
    put_label(&report, COLOUR_WARNING, "Warning");
    va_list arguments;
    va_start(arguments, pattern);
    put_located(place, pattern, arguments);
    va_end(arguments);
    put_advice(&report);
    PUSH(warnings, ((Warning){place, warnings.count, buffer_finish(&report)}));
}

static int compare_warnings(const void *first, const void *second) {
    const Warning *one = first, *other = second;
    if (one->place.file != other->place.file) return one->place.file - other->place.file;
    if (one->place.line != other->place.line) return one->place.line - other->place.line;
    if (one->place.column != other->place.column) return one->place.column - other->place.column;
    return one->order - other->order;
}

void print_warnings(void) {
    if (warnings.count == 0) return;
    qsort(warnings.items, (size_t)warnings.count, sizeof(Warning), compare_warnings);
    for (int i = 0; i < warnings.count; i++)
        put_text(&report, warnings.items[i].report);
    warnings.count = 0;
    print_diagnostic(&report);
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
