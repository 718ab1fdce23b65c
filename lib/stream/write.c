// Writing the pieces of a stream. Each piece starts its own line and leaves it open, so that a
// node's closing parenthesis can follow its last child.
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/stream/stream.h"

// Lines are indented no further than this, so that a stream's size stays proportional to its
// source.
enum { DEEPEST_INDENTATION = 60 };

typedef VECTOR(bool) Marks;

static VECTOR(Marks) written_lines; // by file and line: whether write_source_line has written it
static int lines_written;           // how many lines write_source_lines_through has written
static bool is_in_comment;          // the open line is a comment, so a `)` needs a new line

void put_place(Buffer *buffer, Place place) {
    put_unsigned(buffer, (uint64_t)place.line);
    put_byte(buffer, ':');
    put_unsigned(buffer, (uint64_t)place.column);
    if (place.file > 0) put_format(buffer, "@%d", place.file);
}

static void put_string_character(Buffer *buffer, int32_t character) {
    switch (character) {
    case '\\': put_text(buffer, "\\\\"); break;
    case '"': put_text(buffer, "\\\""); break;
    case '\n': put_text(buffer, "\\n"); break;
    case '\t': put_text(buffer, "\\t"); break;
    case '\r': put_text(buffer, "\\r"); break;
    default:
        if (is_control(character))
            put_format(buffer, "\\x%02X;", (unsigned)character);
        else
            put_utf8(buffer, character);
    }
}

void put_string(Buffer *buffer, const char *text, size_t length) {
    put_byte(buffer, '"');
    for (const char *cursor = text; cursor < text + length;) {
        int32_t character = decode_utf8(&cursor);
        // A file's name is the only text here that may not be valid UTF-8.
        if (character < 0) character = REPLACEMENT_CHARACTER;
        put_string_character(buffer, character);
    }
    put_byte(buffer, '"');
}

void write_string(const char *text) {
    put_byte(&output, ' ');
    put_string(&output, text, strlen(text));
}

static bool is_plain_atom(const char *atom) {
    if (!*atom || same_text(atom, ".")) return false;
    if (is_digit(*atom) && strchr(atom, ':')) return false; // it would read as a place
    while (*atom) {
        int32_t character = decode_utf8(&atom);
        if (is_ascii_letter(character) || is_digit(character)) continue;
        if (is_control(character) || is_white_space(character)) return false;
        if (character < 0x80 && strchr("()[]{}\"';`,|#\\", character)) return false;
    }
    return true;
}

void write_word(const char *word) {
    put_byte(&output, ' ');
    put_text(&output, word);
}

void write_atom(const char *atom) {
    if (is_plain_atom(atom))
        write_word(atom);
    else
        write_string(atom);
}

void write_header(Format format, Language language) {
    put_format(&output, "%s%s %d %s", is_tree_format(format) ? "(" : "", format_name(format),
               FORMAT_VERSION, language_name(language));
    write_string(source_file_name(0));
}

void write_opening(int depth, const char *name, Place place) {
    flush_if_full();
    put_byte(&output, '\n');
    if (depth > DEEPEST_INDENTATION) depth = DEEPEST_INDENTATION;
    put_repeated(&output, ' ', 2 * (size_t)depth);
    put_byte(&output, '(');
    put_text(&output, name);
    is_in_comment = false;
    if (place.line == 0) return;
    put_byte(&output, ' ');
    put_place(&output, place);
}

void write_closing(void) {
    if (is_in_comment) put_byte(&output, '\n');
    is_in_comment = false;
    put_byte(&output, ')');
}

void finish_writing(void) {
    put_byte(&output, '\n');
    flush_output();
}

static void write_comment(int file, int number, const char *text) {
    flush_if_full();
    put_text(&output, "\n; ");
    put_unsigned(&output, (uint64_t)number);
    if (file > 0) put_format(&output, "@%d", file);
    put_text(&output, *text ? "| " : "|");
    put_text(&output, text);
    is_in_comment = true;
}

void write_source_line(Place place) {
    const SourceLine *line = find_source_line(place);
    if (!line) return;
    int count;
    const SourceLine *lines = source_lines(place.file, &count);
    while (written_lines.count <= place.file)
        PUSH(written_lines, (Marks){0});
    Marks *marks = &written_lines.items[place.file];
    while (marks->count < count)
        PUSH(*marks, false);
    if (!marks->items[line - lines]) write_comment(place.file, line->number, line->text);
    marks->items[line - lines] = true;
}

void write_source_lines_through(int line) {
    int count;
    const SourceLine *lines = source_lines(0, &count);
    for (; lines_written < count && lines[lines_written].number <= line; lines_written++)
        write_comment(0, lines[lines_written].number, lines[lines_written].text);
}
