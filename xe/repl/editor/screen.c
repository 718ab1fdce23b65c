// After a key, the entry is drawn afresh: up to its first row, erase all below, write the rows.
//
// Terminals disagree on where the cursor is after a character in the last column. So this file
// breaks long lines into rows itself, and leaves the last column empty.
#include "xe/repl/editor/screen.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/repl/editor/editor.h"

enum { TAB_WIDTH = 4, PROMPT_WIDTH = sizeof FIRST_PROMPT - 1 };

typedef struct {
    int row, column;
} Cell;

static int rows_above_cursor; // in the drawing that is on the screen
static int first_shown_row;   // more than 0 only if the entry is taller than the screen

static Cell screen_size(void) {
    struct winsize size = {0};
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    return (Cell){size.ws_row > 0 ? size.ws_row : 24, size.ws_col > 0 ? size.ws_col : 80};
}

// Adds the character at the cursor as it is shown, and returns its width.
static int put_character(Buffer *buffer, const char **cursor) {
    if (**cursor != '\t') return (int)put_escaped_character(buffer, cursor);
    ++*cursor;
    put_repeated(buffer, ' ', TAB_WIDTH);
    return TAB_WIDTH;
}

// ---- Layout

typedef struct {
    Buffer rows; // with a line feed between two rows
    Cell end, cursor;
} Layout;

static void start_row(Layout *layout, const char *prompt) {
    put_format(&layout->rows, "\n%s", prompt);
    layout->end = (Cell){layout->end.row + 1, (int)strlen(prompt)};
}

static Layout lay_out(const char *text, const char *cursor, int columns) {
    Layout layout = {.end = {0, PROMPT_WIDTH}};
    Buffer character = {0};
    put_text(&layout.rows, FIRST_PROMPT);
    while (*text) {
        const char *start = text;
        character.length = 0;
        int width = *text == '\n' ? 0 : put_character(&character, &text);
        if (layout.end.column + width >= columns) start_row(&layout, "");
        if (start <= cursor) layout.cursor = layout.end;
        put_bytes(&layout.rows, character.bytes, character.length);
        layout.end.column += width;
        if (*start != '\n') continue;
        start_row(&layout, NEXT_PROMPT);
        text++;
    }
    if (text == cursor) layout.cursor = layout.end;
    buffer_free(&character);
    return layout;
}

// ---- Drawing

static void erase_drawing(void) {
    if (rows_above_cursor > 0) put_format(&output, "\033[%dA", rows_above_cursor);
    // Given an erase from the top left corner, some terminals save the screen in their scrollback.
    put_text(&output, "\r \033[J\r");
    rows_above_cursor = 0;
}

static void scroll_to_cursor(const Layout *layout, int height) {
    int row = layout->cursor.row;
    int last_useful = layout->end.row < height ? 0 : layout->end.row + 1 - height;
    if (first_shown_row > last_useful) first_shown_row = last_useful;
    if (first_shown_row > row) first_shown_row = row;
    if (first_shown_row + height <= row) first_shown_row = row + 1 - height;
}

// Returns the number of the last row that it wrote.
static int put_shown_rows(const char *rows, int height) {
    int row = 0;
    for (; *rows; rows++) {
        if (*rows == '\n' && row + 1 == first_shown_row + height) break;
        if (row >= first_shown_row) put_byte(&output, *rows);
        if (*rows == '\n') row++;
    }
    return row;
}

void draw_entry(const char *text, size_t cursor) {
    Cell size = screen_size();
    Layout layout = lay_out(text, text + cursor, size.column);
    scroll_to_cursor(&layout, size.row);
    erase_drawing();
    int rows_below_cursor = put_shown_rows(buffer_text(&layout.rows), size.row) - layout.cursor.row;
    if (rows_below_cursor > 0) put_format(&output, "\033[%dA", rows_below_cursor);
    put_format(&output, "\033[%dG", layout.cursor.column + 1);
    rows_above_cursor = layout.cursor.row - first_shown_row;
    buffer_free(&layout.rows);
    flush_output();
}

// Here the terminal breaks the long lines, so that each can be copied as one line.
void finish_drawing(const char *text, const char *ending) {
    erase_drawing();
    first_shown_row = 0;
    put_text(&output, FIRST_PROMPT);
    while (*text) {
        if (*text == '\n') {
            put_text(&output, "\n" NEXT_PROMPT);
            text++;
        } else {
            put_character(&output, &text);
        }
    }
    put_format(&output, "%s\n", ending);
    flush_output();
}

// A row of spaces reaches the next line only if the cursor was not at the start of its own. So the
// prompt never overwrites an unfinished line, such as the prompt of an input().
void start_on_fresh_line(void) {
    put_repeated(&output, ' ', (size_t)screen_size().column);
    put_text(&output, "\r\033[K");
    flush_output();
}

void clear_screen(void) {
    put_text(&output, "\033[H\033[2J");
    rows_above_cursor = 0;
}
