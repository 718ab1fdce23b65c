// Every report is a heading, perhaps the source line with a caret and the place, then advice:
//
//     Error at line 2, column 11: undefined variable 'totl'
//     print(1 + totl)
//               ^
//       at scores.xe:2:11
//       help: did you mean 'total'?
#include "lib/report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/excerpt.h"
#include "lib/io.h"
#include "lib/memory.h"

#define RED "\033[1;31m"
#define YELLOW "\033[1;33m"
#define CYAN "\033[1;36m"
#define PLAIN "\033[0m"

typedef struct {
    Place place;
    int order;
    const char *report;
} Warning;

const char *program_name = "xe";
bool writes_stream;

static Buffer report;
static Buffer advice;
static VECTOR(Warning) warnings;

bool wants_colour(int descriptor) {
    const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
    if ((refusal && *refusal) || (terminal && same_text(terminal, "dumb"))) return false;
    return isatty(descriptor);
}

static void put_label(Buffer *buffer, const char *colour, const char *label) {
    if (wants_colour(STDERR_FILENO))
        put_format(buffer, "%s%s" PLAIN, colour, label);
    else
        put_text(buffer, label);
}

// Messages quote the user's text, so all of each is escaped.
static void put_message(Buffer *buffer, const char *pattern, va_list arguments) {
    Buffer message = {0};
    put_format_list(&message, pattern, arguments);
    put_escaped(buffer, buffer_text(&message), message.length);
    buffer_free(&message);
}

void help(const char *pattern, ...) {
    put_text(&advice, "  ");
    put_label(&advice, CYAN, "help:");
    put_byte(&advice, ' ');
    va_list arguments;
    va_start(arguments, pattern);
    put_message(&advice, pattern, arguments);
    va_end(arguments);
    put_byte(&advice, '\n');
}

bool has_help(void) {
    return advice.length > 0;
}

static void put_advice(void) {
    put_bytes(&report, advice.bytes, advice.length);
    advice.length = 0;
}

static void print_report(void) {
    put_advice();
    write_all(STDERR_FILENO, report.bytes, report.length);
    report.length = 0;
}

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

static _Noreturn void exit_failed(int status) {
    static const char FAILED[] = "xe-failed\n";
    if (writes_stream) write_all(STDOUT_FILENO, FAILED, strlen(FAILED));
    exit(status);
}

void fail_silently(void) {
    exit_failed(STATUS_ERROR);
}

void fail_at(Place place, const char *pattern, ...) {
    put_label(&report, RED, "Error");
    va_list arguments;
    va_start(arguments, pattern);
    put_located(place, pattern, arguments);
    va_end(arguments);
    print_report();
    exit_failed(STATUS_ERROR);
}

void fail(const char *pattern, ...) {
    put_label(&report, RED, "Error");
    va_list arguments;
    va_start(arguments, pattern);
    put_located(NOWHERE, pattern, arguments);
    va_end(arguments);
    print_report();
    exit_failed(STATUS_ERROR);
}

void fail_usage(const char *pattern, ...) {
    put_format(&report, "%s: ", program_name);
    va_list arguments;
    va_start(arguments, pattern);
    put_message(&report, pattern, arguments);
    va_end(arguments);
    put_byte(&report, '\n');
    if (!has_help()) help("'%s --help' shows how to use it", program_name);
    print_report();
    exit_failed(STATUS_USAGE);
}

void fail_plainly(const char *message) {
    write_all(STDERR_FILENO, "Error: ", strlen("Error: "));
    write_all(STDERR_FILENO, message, strlen(message));
    write_all(STDERR_FILENO, "\n", 1);
    exit_failed(STATUS_ERROR);
}

void warn_at(Place place, const char *pattern, ...) {
    put_label(&report, YELLOW, "Warning");
    va_list arguments;
    va_start(arguments, pattern);
    put_located(place, pattern, arguments);
    va_end(arguments);
    put_advice();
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
    print_report();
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
    put_label(&report, RED, "Runtime error");
    put_text(&report, ": ");
    put_escaped(&report, error->message, error->message_length);
    put_byte(&report, '\n');
    if (source_line(error->site.place))
        put_excerpt(&report, error->site.place, wants_colour(STDERR_FILENO));
    put_site("at", error->site);
    put_calls(error);
    print_report();
}
