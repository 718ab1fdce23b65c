// Reading the pieces of a stream: atoms, strings, places and parentheses. The input may come from a
// learner's program or an editor, so everything is checked, and each error names the stream's line.
#include <limits.h>
#include <string.h>

#include "lib/base/limits.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"

void fail_reading(const Reader *reader, const char *pattern, ...) {
    bool is_past_last_line =
        !*reader->cursor && reader->cursor > reader->text && reader->cursor[-1] == '\n';
    size_t line = is_past_last_line ? reader->lines_passed : reader->lines_passed + 1;
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&message, pattern, arguments);
    va_end(arguments);
    fail("invalid %s stream, line %zu: %s", format_name(reader->format), line,
         buffer_finish(&message));
}

static _Noreturn void fail_expecting(const Reader *reader, const char *wanted) {
    if (!*reader->cursor) fail_reading(reader, "it is cut off where %s should be", wanted);
    enum { MOST_QUOTED = 30 };
    const char *end = reader->cursor;
    for (int count = 0; count < MOST_QUOTED && *end && *end != '\n'; count++)
        decode_utf8(&end);
    fail_reading(reader, "expected %s, found '%.*s'", wanted, (int)(end - reader->cursor),
                 reader->cursor);
}

static bool is_space(char byte) {
    return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\f';
}

static bool ends_atom(char byte) {
    static const bool ENDS[UCHAR_MAX + 1] = {
        [0] = true,   [' '] = true, ['\n'] = true, ['\t'] = true, ['\f'] = true,
        ['('] = true, [')'] = true, ['"'] = true,  [';'] = true};
    return ENDS[(unsigned char)byte];
}

static size_t length_of_atom(const char *start) {
    size_t length = 0;
    while (!ends_atom(start[length]))
        length++;
    return length;
}

// Steps over a decimal number. Returns -1 if there are no digits, or too many for an int.
static int scan_count(const char **cursor) {
    enum { MOST_DIGITS = 9 };
    const char *start = *cursor;
    const char *end = start;
    unsigned count = 0;
    for (; is_digit(*end); end++)
        count = count * 10 + (unsigned)(*end - '0');
    *cursor = end;
    if (end == start || end - start > MOST_DIGITS) return -1;
    return (int)count;
}

// file = [ "@" COUNT ]
static int scan_file(const Reader *reader, const char **cursor) {
    bool has_imports = reader->format == FORMAT_CHECKED || reader->format == FORMAT_FLOW;
    if (**cursor != '@' || !has_imports) return reader->file;
    ++*cursor;
    return scan_count(cursor);
}

// source_line = ";" LINE file "|" [ " " TEXT ]
static void read_comment(Reader *reader) {
    const char *cursor = reader->cursor + 1;
    reader->cursor += strcspn(reader->cursor, "\n");
    cursor += strspn(cursor, " \t");
    int line = scan_count(&cursor);
    int file = scan_file(reader, &cursor);
    if (line < 1 || file < 0 || *cursor != '|') return;
    cursor += cursor[1] == ' ' ? 2 : 1;
    add_source_line(file, line, copy_bytes(cursor, (size_t)(reader->cursor - cursor)));
}

char skip_white_space(Reader *reader) {
    for (;;) {
        const char *cursor = reader->cursor;
        while (*cursor == ' ')
            cursor++;
        reader->cursor = cursor;
        if (*cursor == ';') {
            read_comment(reader);
        } else if (is_space(*cursor)) {
            if (*cursor == '\n') reader->lines_passed++;
            reader->cursor++;
        } else if (*cursor || !refill(reader)) {
            return *cursor;
        }
    }
}

// The cursor is on the x of \xHH;
static int32_t decode_hex_escape(const char **cursor) {
    int32_t character = 0;
    ++*cursor;
    while (hex_digit_value(**cursor) >= 0 && character <= 0x10FFFF) {
        character = character * 16 + hex_digit_value(**cursor);
        ++*cursor;
    }
    if (**cursor != ';' || character == 0 || !is_scalar_value(character)) return -1;
    ++*cursor;
    return character;
}

// The character that a backslash and this letter stand for, or -1.
static int32_t escaped_character(char letter) {
    switch (letter) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'r': return '\r';
    case '"': return '"';
    case '\\': return '\\';
    default: return -1;
    }
}

int32_t decode_escape(const char **cursor) {
    ++*cursor;
    if (**cursor == 'x') return decode_hex_escape(cursor);
    int32_t character = escaped_character(**cursor);
    if (character >= 0) ++*cursor;
    return character;
}

static int32_t read_escape(Reader *reader) {
    bool is_hex = reader->cursor[1] == 'x';
    int32_t character = decode_escape(&reader->cursor);
    if (character >= 0) return character;
    if (is_hex) fail_reading(reader, "a \\x escape is a character's number in hex and then ';'");
    fail_expecting(reader, "one of \\ \" n t r x after a backslash");
}

static const char *read_string(Reader *reader) {
    static Buffer text;
    text.length = 0;
    reader->cursor++;
    while (*reader->cursor != '"') {
        if (!*reader->cursor) fail_expecting(reader, "the end of a string");
        if (*reader->cursor == '\n') fail_reading(reader, "a string is not closed on its line");
        if (*reader->cursor == '\\')
            put_utf8(&text, read_escape(reader));
        else
            put_byte(&text, *reader->cursor++);
    }
    reader->cursor++;
    return copy_bytes(text.bytes, text.length);
}

bool is_atom_next(Reader *reader) {
    char next = peek_byte(reader);
    return next == '"' || !ends_atom(next);
}

const char *read_temporary_atom(Reader *reader, const char *wanted) {
    static Buffer atom;
    if (!is_atom_next(reader)) fail_expecting(reader, wanted);
    if (*reader->cursor == '"') return read_string(reader);
    size_t length = length_of_atom(reader->cursor);
    atom.length = 0;
    put_bytes(&atom, reader->cursor, length + 1);
    atom.bytes[length] = '\0';
    reader->cursor += length;
    return atom.bytes;
}

const char *read_atom(Reader *reader, const char *wanted) {
    if (!is_atom_next(reader)) fail_expecting(reader, wanted);
    if (*reader->cursor == '"') return read_string(reader);
    const char *start = reader->cursor;
    reader->cursor += length_of_atom(start);
    return copy_bytes(start, (size_t)(reader->cursor - start));
}

const char *read_word(Reader *reader, const char *wanted) {
    if (!peek_byte(reader)) fail_expecting(reader, wanted);
    if (*reader->cursor == '"') return read_string(reader);
    const char *start = reader->cursor;
    while (*reader->cursor && !is_space(*reader->cursor))
        reader->cursor++;
    return copy_bytes(start, (size_t)(reader->cursor - start));
}

// place = LINE ":" COLUMN file
Place read_place(Reader *reader) {
    Place place = {.file = reader->file};
    if (!is_digit(peek_byte(reader))) return place;
    const char *cursor = reader->cursor;
    int line = scan_count(&cursor);
    if (*cursor != ':') return place; // this number is a value, not a place
    cursor++;
    place.line = line;
    place.column = scan_count(&cursor);
    place.file = scan_file(reader, &cursor);
    bool is_known_file = place.file >= 0 && place.file < source_file_count();
    if (place.line < 1 || place.column < 1 || !is_known_file || !ends_atom(*cursor))
        fail_expecting(reader, "a position such as 2:7");
    reader->cursor = cursor;
    return place;
}

const char *read_opening(Reader *reader) {
    if (peek_byte(reader) != '(') fail_expecting(reader, *reader->cursor ? "'('" : "')'");
    int limit = reader->format == FORMAT_CHECKED ? MAX_CORE_DEPTH : MAX_AST_DEPTH;
    if (++reader->depth > limit) fail_reading(reader, "nodes are nested more than %d deep", limit);
    reader->cursor++;
    return read_temporary_atom(reader, "the name of a node");
}

bool take_closing(Reader *reader) {
    if (peek_byte(reader) != ')') return false;
    reader->cursor++;
    reader->depth--;
    return true;
}

void read_closing(Reader *reader) {
    if (!take_closing(reader)) fail_expecting(reader, "')'");
}

// header = [ "(" ] FORMAT VERSION LANGUAGE FILE
void read_header(Reader *reader, Format format) {
    reader->format = format;
    reader->file = source_file_count();
    const char *name =
        is_tree_format(format) ? read_opening(reader) : read_atom(reader, "a header");
    if (!same_text(name, format_name(format))) fail_reading(reader, "it has no header");
    const char *version = read_atom(reader, "a version");
    const char *digits = version;
    if (scan_count(&digits) != FORMAT_VERSION || *digits)
        fail_reading(reader, "it is of version %s, and %s reads version %d", version, program_name,
                     FORMAT_VERSION);
    const char *language = read_atom(reader, "a language");
    reader->language = language_named(language);
    if (!reader->language) fail_reading(reader, "unknown language '%s'", language);
    if (peek_byte(reader) != '"') fail_expecting(reader, "a file name in quotes");
    add_source_file(read_string(reader));
}

void finish_reading(Reader *reader) {
    if (peek_byte(reader)) fail_expecting(reader, "the end of the stream");
}
