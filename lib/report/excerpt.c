// Showing a source line with a caret under one character. On screen a character may take no cell
// (an accent), two cells (Chinese) or any number (a tab). So the margin before the caret is built
// along with the line, one character at a time.
#include "lib/report/excerpt.h"

#include <string.h>

#include "lib/base/unicode.h"

// A line longer than LONG_LINE characters is cut to a window around the place.
enum { LONG_LINE = 160, SHOWN_BEFORE = 60, SHOWN_AFTER = 40 };

static bool is_long(const char *line) {
    for (int count = 0; *line && count < LONG_LINE; count++)
        decode_utf8(&line);
    return *line != '\0';
}

void put_excerpt(Buffer *buffer, Place place, bool in_colour) {
    const char *cursor = source_line(place);
    if (!cursor) cursor = "";
    bool is_cut = is_long(cursor);
    Buffer margin = {0};
    int column = 1;
    if (is_cut && place.column > SHOWN_BEFORE + 1) {
        column = place.column - SHOWN_BEFORE;
        cursor = source_at((Place){place.line, column, place.file});
        put_text(buffer, "...");
        put_text(&margin, "   ");
    }
    for (; *cursor; column++) {
        if (is_cut && column - place.column > SHOWN_AFTER) break;
        char filler = *cursor == '\t' ? '\t' : ' ';
        size_t width = put_escaped_character(buffer, &cursor);
        if (column < place.column) put_repeated(&margin, filler, width);
    }
    if (*cursor) put_text(buffer, "...");
    const char *caret = in_colour ? "\033[1;32m^\033[0m" : "^";
    put_format(buffer, "\n%s%s\n", buffer_text(&margin), caret);
    buffer_free(&margin);
}

void put_location(Buffer *buffer, Place place) {
    const char *name = source_file_name(place.file);
    put_escaped(buffer, name, strlen(name));
    if (place.line > 0) put_format(buffer, ":%d:%d", place.line, place.column);
}
