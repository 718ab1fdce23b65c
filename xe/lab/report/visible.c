// Showing text so that a reader sees what matters in it. "a b" and "a b" differ if one space is a
// no-break space, and a report that shows the two side by side has to say so.
#include <string.h>

#include "lib/base/diagnostic.h"
#include "lib/base/unicode.h"
#include "xe/lab/report/explain.h"

// A compiler names the fault at the start of its report, and Python at the end.
enum { FIRST_LINES = 5, LAST_LINES = 8, LONGEST_LINE = 300, BYTES_BEFORE_DIFFERENCE = 40 };

void put_lines(Buffer *buffer, const char *first, const char *other, const char *text) {
    for (const char *line, *margin = first; (line = take_line(&text)); margin = other) {
        put_text(buffer, margin);
        put_escaped(buffer, line, strlen(line));
        put_byte(buffer, '\n');
    }
}

// ---- Long text

static const char *start_of_character(const char *text, const char *byte) {
    while (byte > text && is_continuation_byte(*byte))
        byte--;
    return byte;
}

static void put_short_line(Buffer *buffer, const char *line, size_t length) {
    if (length > LONGEST_LINE) {
        const char *cut = start_of_character(line, line + LONGEST_LINE / 2);
        put_format(buffer, "%.*s ... ", (int)(cut - line), line);
        cut = start_of_character(line, line + length - LONGEST_LINE / 2);
        length -= (size_t)(cut - line);
        line = cut;
    }
    put_bytes(buffer, line, length);
    put_byte(buffer, '\n');
}

static const char *next_line(const char *text) {
    const char *end = text + strcspn(text, "\n");
    return *end ? end + 1 : end;
}

const char *shortened(const char *text) {
    int count = 0;
    for (const char *line = text; *line; line = next_line(line))
        count++;
    int left_out = count - FIRST_LINES - LAST_LINES;
    Buffer kept = {0};
    for (int i = 0; i < count; i++, text = next_line(text)) {
        if (left_out < 2 || i < FIRST_LINES || i >= FIRST_LINES + left_out)
            put_short_line(&kept, text, strcspn(text, "\n"));
        else if (i == FIRST_LINES)
            put_format(&kept, "... (%d more lines)\n", left_out);
    }
    return buffer_finish(&kept);
}

// ---- Invisible characters

static bool is_invisible(int32_t character) {
    if (character < 0 || character == ' ' || character == '\n') return false;
    return is_white_space(character) || is_control(character) || display_width(character) == 0 ||
           character == 0xAD || character == 0xFEFF; // a soft hyphen, and the byte-order mark
}

// The escapes are those of the streams.
const char *made_visible(const char *text) {
    Buffer shown = {0};
    while (*text) {
        const char *start = text;
        int32_t character = decode_utf8(&text);
        if (character == '\t')
            put_text(&shown, "\\t");
        else if (character == '\r')
            put_text(&shown, "\\r");
        else if (is_invisible(character))
            put_format(&shown, "\\x%02X;", (unsigned)character);
        else
            put_bytes(&shown, start, (size_t)(text - start));
    }
    return buffer_finish(&shown);
}

bool holds_invisible(const char *line) {
    return ends_with(line, " ") || !same_text(line, made_visible(line));
}

// ---- The difference between two lines

static size_t length_in_common(const char *one, const char *other) {
    size_t length = 0;
    while (one[length] && one[length] == other[length])
        length++;
    return (size_t)(start_of_character(one, one + length) - one);
}

const char *from_near_difference(const char *line, const char *other) {
    size_t common = length_in_common(line, other);
    if (common <= 2 * (size_t)BYTES_BEFORE_DIFFERENCE) return NULL;
    return format("...%s", start_of_character(line, line + common - BYTES_BEFORE_DIFFERENCE));
}

static const char *name_of_character(int32_t character) {
    if (character < 0) return "a byte that is not UTF-8";
    if (character == 0) return "nothing more";
    if (character == ' ') return "a space";
    if (character > ' ' && character < 0x7F) return format("'%c'", (char)character);
    return format("U+%04X", (unsigned)character);
}

static bool is_easily_missed(int32_t character) {
    return character < 0 || character == ' ' || character >= 0x7F;
}

// A line of output is shown in quotes, and the closing one is no part of it.
static int32_t first_character_of(const char *rest) {
    return same_text(rest, "\"") ? 0 : decode_utf8(&rest);
}

const char *describe_difference(const char *expected, const char *found) {
    size_t common = length_in_common(expected, found);
    int32_t ours = first_character_of(expected + common);
    int32_t theirs = first_character_of(found + common);
    if (common == 0 || (!is_easily_missed(ours) && !is_easily_missed(theirs))) return NULL;
    return format("where we have %s, you have %s", name_of_character(ours),
                  name_of_character(theirs));
}
