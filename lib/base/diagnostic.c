// A diagnostic is built in a buffer and written in one piece, so that the diagnostics of two stages
// that run side by side do not mix.
#include "lib/base/diagnostic.h"

#include <stdlib.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"

#define COLOUR_HELP "\033[1;36m"
#define COLOUR_OFF "\033[0m"

const char *program_name = "xe";
bool writes_stream;

static Buffer diagnostic;
static Buffer advice; // for the next diagnostic, one line for each call of help()

bool wants_colour(int descriptor) {
    const char *refusal = getenv("NO_COLOR");
    if (refusal && *refusal) return false;
    const char *terminal = getenv("TERM");
    if (terminal && same_text(terminal, "dumb")) return false;
    return isatty(descriptor);
}

size_t put_escaped_character(Buffer *buffer, const char **cursor) {
    const char *start = *cursor;
    int32_t character = decode_utf8(cursor);
    size_t before = buffer->length;
    if (character == '\t' || !is_control(character)) {
        put_bytes(buffer, start, (size_t)(*cursor - start));
        return (size_t)display_width(character);
    }
    if (character == '\n' || character == '\r')
        put_text(buffer, character == '\n' ? "\\n" : "\\r");
    else
        put_format(buffer, "\\x%02X", character < 0 ? (unsigned char)*start : (unsigned)character);
    return buffer->length - before;
}

void put_escaped(Buffer *buffer, const char *text, size_t length) {
    for (const char *cursor = text; cursor < text + length;)
        put_escaped_character(buffer, &cursor);
}

void put_label(Buffer *buffer, const char *colour, const char *label) {
    if (wants_colour(STDERR_FILENO))
        put_format(buffer, "%s%s" COLOUR_OFF, colour, label);
    else
        put_text(buffer, label);
}

// A message may quote the user's text, so the whole message is escaped.
void put_message(Buffer *buffer, const char *pattern, va_list arguments) {
    Buffer message = {0};
    put_format_list(&message, pattern, arguments);
    put_escaped(buffer, buffer_text(&message), message.length);
    buffer_free(&message);
}

void help(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    put_message(&advice, pattern, arguments);
    va_end(arguments);
    put_byte(&advice, '\n');
}

bool has_help(void) {
    return advice.length > 0;
}

const char *take_advice(void) {
    return buffer_finish(&advice);
}

void put_advice(Buffer *buffer, const char *lines) {
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        put_text(buffer, "  ");
        put_label(buffer, COLOUR_HELP, "help:");
        put_format(buffer, " %.*s\n", (int)length, lines);
        lines += length;
        if (*lines == '\n') lines++;
    }
}

void print_diagnostic(Buffer *buffer) {
    if (has_help()) put_advice(buffer, buffer_text(&advice));
    advice.length = 0;
    write_all(STDERR_FILENO, buffer->bytes, buffer->length);
    buffer->length = 0;
}

void exit_failed(int status) {
    static const char FAILED[] = "xe-failed\n";
    if (writes_stream) write_all(STDOUT_FILENO, FAILED, strlen(FAILED));
    exit(status);
}

void fail_silently(void) {
    exit_failed(STATUS_ERROR);
}

void fail(const char *pattern, ...) {
    put_label(&diagnostic, COLOUR_ERROR, "Error");
    put_text(&diagnostic, ": ");
    va_list arguments;
    va_start(arguments, pattern);
    put_message(&diagnostic, pattern, arguments);
    va_end(arguments);
    put_byte(&diagnostic, '\n');
    print_diagnostic(&diagnostic);
    exit_failed(STATUS_ERROR);
}

void fail_usage(const char *pattern, ...) {
    put_format(&diagnostic, "%s: ", program_name);
    va_list arguments;
    va_start(arguments, pattern);
    put_message(&diagnostic, pattern, arguments);
    va_end(arguments);
    put_byte(&diagnostic, '\n');
    if (!has_help()) help("'%s --help' shows how to use it", program_name);
    print_diagnostic(&diagnostic);
    exit_failed(STATUS_USAGE);
}

void fail_plainly(const char *message) {
    write_all(STDERR_FILENO, "Error: ", strlen("Error: "));
    write_all(STDERR_FILENO, message, strlen(message));
    write_all(STDERR_FILENO, "\n", 1);
    exit_failed(STATUS_ERROR);
}
