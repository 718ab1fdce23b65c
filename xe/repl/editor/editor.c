// What each key does to the entry. Start reading at edit_entry, at the bottom.
#include "xe/repl/editor/editor.h"

#include <stdlib.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "xe/repl/editor/keys.h"
#include "xe/repl/editor/screen.h"

static Buffer text;
static size_t cursor; // an offset in the text

static Words history;
static int recalled;      // the index of the entry that is shown; history.count for a new one
static const char *draft; // the new one, while an earlier one is shown

bool can_edit(void) {
    const char *terminal = getenv("TERM");
    if (terminal && same_text(terminal, "dumb")) return false;
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

// ---- Positions in the text

static char byte_at(size_t position) {
    return buffer_text(&text)[position];
}

static int width_at(size_t position) {
    const char *character = buffer_text(&text) + position;
    return display_width(decode_utf8(&character));
}

// An accent takes no cell of its own, so the cursor passes it together with its letter.
static bool is_inside_character(size_t position) {
    if (position == 0 || position >= text.length) return false;
    if (is_continuation_byte(byte_at(position))) return true;
    return (unsigned char)byte_at(position) >= 0x80 && width_at(position) == 0;
}

static size_t before(size_t position) {
    if (position > 0) position--;
    while (is_inside_character(position))
        position--;
    return position;
}

static size_t after(size_t position) {
    if (position < text.length) position++;
    while (is_inside_character(position))
        position++;
    return position;
}

static size_t line_start(size_t position) {
    while (position > 0 && byte_at(position - 1) != '\n')
        position--;
    return position;
}

static size_t line_end(size_t position) {
    return position + strcspn(buffer_text(&text) + position, "\n");
}

static bool is_in_word(size_t position) {
    unsigned char byte = (unsigned char)byte_at(position);
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_' || byte >= 0x80;
}

static size_t word_start(size_t position) {
    while (position > 0 && !is_in_word(position - 1))
        position--;
    while (position > 0 && is_in_word(position - 1))
        position--;
    return position;
}

static size_t word_end(size_t position) {
    while (position < text.length && !is_in_word(position))
        position++;
    while (is_in_word(position))
        position++;
    return position;
}

// The position that is in the cursor's column, in the line that has this start.
static size_t same_column_in(size_t start) {
    int cells = 0;
    for (size_t position = line_start(cursor); position < cursor; position = after(position))
        cells += width_at(position);
    size_t end = line_end(start);
    size_t position = start;
    for (; position < end && cells > 0; position = after(position))
        cells -= width_at(position);
    return position;
}

// ---- Changing the text

static void insert(char byte) {
    put_byte(&text, byte);
    memmove(text.bytes + cursor + 1, text.bytes + cursor, text.length - 1 - cursor);
    text.bytes[cursor++] = byte;
}

static void erase(size_t start, size_t end) {
    if (start == end) return;
    memmove(text.bytes + start, text.bytes + end, text.length - end);
    text.length -= end - start;
    cursor = start;
}

// After the indentation a tab stays a tab, since it may be part of a text.
static void insert_tab(void) {
    size_t start = line_start(cursor);
    bool is_indentation = start + strspn(buffer_text(&text) + start, " \t") >= cursor;
    for (const char *bytes = is_indentation ? "    " : "\t"; *bytes; bytes++)
        insert(*bytes);
}

static bool is_text(int key) {
    return key >= ' ' && key < KEY_UNKNOWN;
}

// Pasted text is only inserted, empty lines included. It runs when the user presses Enter.
static void paste(void) {
    for (int key = read_key(); key != KEY_PASTE_END && key != KEY_CLOSED; key = read_key())
        if (is_text(key) || key == '\n' || key == '\t') insert((char)key);
}

// ---- History

static void remember(const char *entry) {
    size_t length = strlen(entry);
    while (length > 0 && strchr(" \t\n", entry[length - 1]))
        length--;
    if (length == 0) return;
    entry = copy_bytes(entry, length);
    if (history.count == 0 || !same_text(entry, history.items[history.count - 1]))
        PUSH(history, entry);
}

static void recall(int index) {
    if (index < 0 || index > history.count) return;
    if (recalled == history.count) draft = copy_text(buffer_text(&text));
    recalled = index;
    text.length = 0;
    put_text(&text, index == history.count ? draft : history.items[index]);
    cursor = text.length;
}

static void go_up(void) {
    if (line_start(cursor) == 0)
        recall(recalled - 1);
    else
        cursor = same_column_in(line_start(line_start(cursor) - 1));
}

static void go_down(void) {
    if (line_end(cursor) == text.length)
        recall(recalled + 1);
    else
        cursor = same_column_in(line_end(cursor) + 1);
}

// ---- Keys

// Ctrl-Z is only a key in raw mode, so the editor stops the job itself.
static void suspend(void) {
    finish_drawing(buffer_text(&text), "^Z");
    leave_raw_mode();
    kill(0, SIGTSTP);
    enter_raw_mode();
}

static void edit(int key) {
    switch (key) {
    case KEY_LEFT: cursor = before(cursor); break;
    case KEY_RIGHT: cursor = after(cursor); break;
    case KEY_UP: go_up(); break;
    case KEY_DOWN: go_down(); break;
    case KEY_HOME: cursor = line_start(cursor); break;
    case KEY_END: cursor = line_end(cursor); break;
    case KEY_WORD_LEFT: cursor = word_start(cursor); break;
    case KEY_WORD_RIGHT: cursor = word_end(cursor); break;
    case KEY_BACKSPACE: erase(before(cursor), cursor); break;
    case KEY_DELETE:
    case CONTROL('D'): erase(cursor, after(cursor)); break;
    case KEY_DELETE_WORD: erase(word_start(cursor), cursor); break;
    case CONTROL('U'): erase(line_start(cursor), cursor); break;
    case CONTROL('K'): erase(cursor, line_end(cursor)); break;
    case CONTROL('L'): clear_screen(); break;
    case CONTROL('Z'): suspend(); break;
    case KEY_PASTE_START: paste(); break;
    case '\t': insert_tab(); break;
    case '\n': insert('\n'); break;
    default:
        if (is_text(key)) insert((char)key);
    }
}

// Not every terminal marks a paste. But nobody types so fast that the next line is already waiting,
// so an empty line does not end a block if more of the block has arrived.
static bool is_rest_of_block_waiting(void) {
    static const char *const STARTS[] = {" ", "\t", "\n", "else:", "elif "};
    if (line_start(cursor) == 0) return false;
    for (int i = 0; i < COUNT_OF(STARTS); i++)
        if (is_text_waiting(STARTS[i])) return true;
    return false;
}

// For Enter. Above the last line it only splits a line.
static bool ends_entry(bool (*needs_more_lines)(const char *text)) {
    if (line_end(cursor) < text.length) return false;
    cursor = text.length;
    return !is_rest_of_block_waiting() && !needs_more_lines(buffer_text(&text));
}

static Reading read_keys(bool (*needs_more_lines)(const char *text)) {
    for (;;) {
        if (!is_key_waiting()) draw_entry(buffer_text(&text), cursor);
        int key = read_key();
        if (key == KEY_CLOSED) return READ_NOTHING_LEFT;
        if (key == CONTROL('C')) return READ_CANCELLED;
        if (key == CONTROL('D') && text.length == 0) return READ_NOTHING_LEFT;
        if (key == CONTROL('D') && line_start(cursor) == text.length) return READ_ENTRY;
        if (key == '\n' && ends_entry(needs_more_lines)) return READ_ENTRY;
        edit(key);
    }
}

Reading edit_entry(Buffer *entry, bool (*needs_more_lines)(const char *text)) {
    text.length = 0;
    cursor = 0;
    recalled = history.count;
    enter_raw_mode();
    start_on_fresh_line();
    Reading reading = read_keys(needs_more_lines);
    leave_raw_mode();
    finish_drawing(buffer_text(&text), reading == READ_CANCELLED ? "^C" : "");
    if (reading == READ_ENTRY) remember(buffer_text(&text));
    put_text(entry, buffer_text(&text));
    return reading;
}
