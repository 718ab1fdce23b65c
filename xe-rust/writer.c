// Laying out the Rust file, and putting the user's text where it cannot be taken for code.
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "xe-rust/generator.h"

enum {
    WRAP_AFTER = 100,
    // These keep the file in proportion to the program, however deep or wide that is.
    DEEPEST_INDENT = 30,
    LONGEST_COMMENT = 200,
};

static int depth;
static size_t line_start;
static Place last_shown;
static Buffer all_code;

void put(const char *code) {
    put_text(&output, code);
    put_text(&all_code, code);
}

void put_formatted(const char *pattern, ...) {
    size_t start = output.length;
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&output, pattern, arguments);
    va_end(arguments);
    put_bytes(&all_code, output.bytes + start, output.length - start);
}

const char *code_written(void) {
    return buffer_text(&all_code);
}

void new_line(void) {
    while (output.length > line_start && output.bytes[output.length - 1] == ' ')
        output.length--;
    put("\n");
    flush_if_full();
    line_start = output.length;
    size_t levels = depth < DEEPEST_INDENT ? (size_t)depth : DEEPEST_INDENT;
    put_repeated(&output, ' ', 4 * levels);
}

void put_line(const char *code) {
    new_line();
    put(code);
}

static bool is_line_full(void) {
    return output.length - line_start > WRAP_AFTER;
}

void put_comma(int index) {
    if (index == 0) return;
    put(", ");
    if (is_line_full()) put_line("    ");
}

void open_brace(void) {
    put("{");
    depth++;
}

void close_brace_before(Place place) {
    depth--;
    show_source(place);
    put_line("}");
}

void close_brace(void) {
    close_brace_before(NOWHERE);
}

// rustc refuses the characters that reverse the direction of text, as they can disguise code.
static bool is_unsafe_to_show(int32_t character) {
    return is_control(character) || (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

// A file's name is the only text here that may not be UTF-8.
static void put_character(int32_t character) {
    if (character < 0) character = REPLACEMENT_CHARACTER;
    if (is_unsafe_to_show(character))
        put_format(&output, "\\u{%x}", (unsigned)character);
    else
        put_utf8(&output, character);
}

void put_literal_part(const char *text) {
    static const char SPECIAL[] = "\\\"\n\t\r", LETTERS[] = "\\\"ntr";
    while (*text) {
        const char *special = strchr(SPECIAL, *text);
        int32_t character = decode_utf8(&text);
        if (special)
            put_format(&output, "\\%c", LETTERS[special - SPECIAL]);
        else
            put_character(character);
    }
}

// After a backslash, Rust skips the end of the line and the indentation of the next.
void wrap_literal(void) {
    if (!is_line_full()) return;
    put("\\");
    put_line("    ");
}

void put_literal(const char *text) {
    put("\"");
    put_literal_part(text);
    put("\"");
}

static void put_comment_text(const char *text) {
    for (int count = 0; *text && count < LONGEST_COMMENT; count++) {
        int32_t character = decode_utf8(&text);
        put_character(character == '\t' ? ' ' : character);
    }
    if (*text) put("...");
}

void show_source_again(Place place) {
    const char *line = source_line(place);
    if (!line) return;
    last_shown = place;
    put_line("// ");
    if (place.file > 0) {
        put_comment_text(source_file_name(place.file));
        put(":");
    }
    put_formatted("%d| ", place.line);
    put_comment_text(line + strspn(line, " \t"));
}

void show_source(Place place) {
    if (place.line == 0) return;
    if (place.line != last_shown.line || place.file != last_shown.file) show_source_again(place);
}
