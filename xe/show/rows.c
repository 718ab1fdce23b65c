// Cutting a stage's output into rows. Tokens and trees may come from a learner's stage in any
// layout, so they go through the stream reader. The bytecode and the Rust are read line by line.
#include <stdlib.h>
#include <string.h>

#include "lib/stream/stream.h"
#include "lib/stream/tokens.h"
#include "xe/show/show.h"

const char *const VIEW_NAMES[VIEW_COUNT] = {"tokens", "ast", "checked", "bytecode", "rust"};

Stage stage_of(View view) {
    Words options = {0};
    if (view == RUST) return rust_stage(options);
    if (view != BYTECODE) return front_stage((FrontStage)view);
    PUSH(options, "--bytecode");
    return run_stage(options);
}

// ---- Streams

// All the streams of one program are about the same file, which is number 0 in the source store.
static Reader start_stream(const char *text, Format format) {
    require_format(format_of(text), format, NULL);
    if (source_file_count() == 0) add_source_file(getenv("XE_FILE"));
    return (Reader){text, text, format, .file = 0};
}

// Copies the next word as the stream spells it, with its quotes if it has any.
static const char *copy_word(Reader *reader, Buffer *into) {
    peek_byte(reader);
    const char *start = reader->cursor;
    const char *word = (reader->format == FORMAT_TOKENS ? read_word : read_atom)(reader, "a word");
    if (into->length > 0) put_byte(into, ' ');
    put_bytes(into, start, (size_t)(reader->cursor - start));
    return word;
}

static void add_tokens(Rows *rows, const char *text) {
    enum { HEADER_WORDS = 4 };
    Reader reader = start_stream(text, FORMAT_TOKENS);
    for (int i = 0; i < HEADER_WORDS; i++)
        read_word(&reader, "a header");
    while (peek_byte(&reader)) {
        Buffer words = {0};
        Place place = read_place(&reader);
        if (token_has_value(copy_word(&reader, &words))) copy_word(&reader, &words);
        PUSH(*rows, ((Row){.text = buffer_finish(&words), .place = place}));
    }
}

static void add_node(Rows *rows, Reader *reader, int depth) {
    Buffer words = {0};
    put_text(&words, read_opening(reader));
    bool is_file = reader->format == FORMAT_CHECKED && same_text(buffer_text(&words), "file");
    const char *last = "";
    Place place = read_place(reader);
    while (is_atom_next(reader))
        last = copy_word(reader, &words);
    if (is_file) add_source_file(last);
    PUSH(*rows, ((Row){.text = buffer_finish(&words), .place = place, .depth = depth}));
    while (!take_closing(reader))
        add_node(rows, reader, depth + 1);
}

static void add_tree(Rows *rows, const char *text, Format format) {
    Reader reader = start_stream(text, format);
    add_node(rows, &reader, 0);
    finish_reading(&reader);
}

// ---- Listings

// place = LINE [ ":" COLUMN ] [ "@" FILE ]. Returns what follows it.
static const char *scan_place(const char *text, Place *place) {
    *place = NOWHERE;
    if (!is_digit(*text)) return text;
    char *end;
    place->line = (int)strtol(text, &end, 10);
    if (*end == ':') place->column = (int)strtol(end + 1, &end, 10);
    if (*end == '@') place->file = (int)strtol(end + 1, &end, 10);
    return end;
}

// A source line, an instruction (its number, then its place), or a function's heading.
static Row bytecode_row(const char *line) {
    Row row = {.text = line, .is_source = *line == ';'};
    const char *first = line + strspn(line, " "), *rest = first + strcspn(first, " ");
    if (row.is_source || is_digit(*first)) scan_place(rest + strspn(rest, " "), &row.place);
    return row;
}

// A line of Rust comes from the source line in the last `// N|` comment above it in its item, and a
// closing brace from where its opening one does. An imported file has its name before the number.
static Row rust_row(const char *line) {
    static Place current, by_indentation[128];
    size_t indentation = strspn(line, " ");
    Place *opened = &by_indentation[indentation % COUNT_OF(by_indentation)];
    const char *code = line + indentation, *bar = strchr(code, '|');
    bool is_comment = starts_with(code, "// "), is_source = is_comment && bar && is_digit(bar[-1]);
    if (*code == '}') current = *opened;
    if (!*code || (is_comment && scan_place(code + strlen("// "), &current) != bar))
        current = NOWHERE;
    *opened = current;
    return (Row){.text = line, .place = current, .is_source = is_source};
}

static void add_lines(Rows *rows, View view, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        const char *line = copy_bytes(text, length);
        PUSH(*rows, view == RUST ? rust_row(line) : bytecode_row(line));
        text += length + (text[length] == '\n');
    }
}

Rows rows_of(View view, const char *text) {
    Rows rows = {0};
    if (view == TOKENS)
        add_tokens(&rows, text);
    else if (is_tree(view))
        add_tree(&rows, text, view == AST ? FORMAT_AST : FORMAT_CHECKED);
    else
        add_lines(&rows, view, text);
    return rows;
}
