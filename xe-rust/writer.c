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

void put(const char *text) {
    put_text(&output, text);
}

void put_formatted(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&output, pattern, arguments);
    va_end(arguments);
}

void new_line(void) {
    while (output.length > line_start && output.bytes[output.length - 1] == ' ')
        output.length--;
    put_byte(&output, '\n');
    flush_if_full();
    line_start = output.length;
    put_repeated(&output, ' ', 4 * (size_t)(depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT));
}

void put_line(const char *text) {
    new_line();
    put(text);
}

void put_comma(int index) {
    if (index == 0) return;
    put(", ");
    if (output.length - line_start > WRAP_AFTER) put_line("    ");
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

// rustc refuses the characters that turn the direction of text around, as they can disguise code.
static bool is_unsafe_to_show(int32_t character) {
    return is_control(character) || (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

// A file's name is the only text here that may not be UTF-8.
static void put_character(int32_t character) {
    if (character < 0) character = REPLACEMENT_CHARACTER;
    if (is_unsafe_to_show(character))
        put_formatted("\\u{%x}", (unsigned)character);
    else
        put_utf8(&output, character);
}

void put_literal(const char *text) {
    static const char SPECIAL[] = "\\\"\n\t\r", LETTERS[] = "\\\"ntr";
    put("\"");
    while (*text) {
        const char *special = strchr(SPECIAL, *text);
        int32_t character = decode_utf8(&text);
        if (special)
            put_formatted("\\%c", LETTERS[special - SPECIAL]);
        else
            put_character(character);
    }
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
