// The views of the bytecode, the assembly and the Rust. Only our own programs write these listings,
// so each line is read by its shape.
#include <stdlib.h>

#include "xe/show/views.h"

ViewLines cut_listing(const char *listing, ViewLine (*read_line)(const char *line)) {
    ViewLines lines = {0};
    while (*listing) {
        size_t length = strcspn(listing, "\n");
        PUSH(lines, read_line(copy_bytes(listing, length)));
        listing += length;
        if (*listing == '\n') listing++;
    }
    return lines;
}

// place = LINE [ ":" COLUMN ] [ "@" FILE ]
const char *scan_place(const char *text, Place *place) {
    *place = NOWHERE;
    if (!is_digit(*text)) return text;
    char *end;
    place->line = (int)strtol(text, &end, 10);
    if (*end == ':') place->column = (int)strtol(end + 1, &end, 10);
    if (*end == '@') place->file = (int)strtol(end + 1, &end, 10);
    return end;
}

static size_t indentation_of(const char *line) {
    return strspn(line, " ");
}

// ---- Bytecode

// line = ";" place "|" SOURCE  |  NUMBER place INSTRUCTION  |  a function's heading
static ViewLine read_bytecode_line(const char *text) {
    ViewLine line = {.text = text, .is_source = *text == ';'};
    const char *first_word = text + indentation_of(text);
    const char *gap = first_word + strcspn(first_word, " ");
    const char *second_word = gap + strspn(gap, " ");
    if (line.is_source || is_digit(*first_word)) scan_place(second_word, &line.place);
    return line;
}

ViewLines cut_bytecode(const char *listing) {
    return cut_listing(listing, read_bytecode_line);
}

// ---- Assembly

// A line comes from the place in the last `.loc FILE LINE` above it, up to an empty line.
static ViewLine read_assembly_line(const char *text) {
    static Place current;
    const char *code = text + strspn(text, " \t");
    bool is_loc = starts_with(code, ".loc");
    if (is_loc) {
        char *end;
        current.file = (int)strtol(code + strlen(".loc"), &end, 10) - 1;
        current.line = (int)strtol(end, NULL, 10);
    }
    if (*code == '\0' || starts_with(code, ".size")) current = NOWHERE;
    bool repeats_source = starts_with(text, "# line ") || starts_with(text, "// line ");
    return (ViewLine){text, current, .is_source = is_loc || repeats_source};
}

// A label belongs to the code that follows it.
ViewLines cut_assembly(const char *listing) {
    ViewLines lines = cut_listing(listing, read_assembly_line);
    Place below = NOWHERE;
    for (int i = lines.count - 1; i >= 0; i--) {
        ViewLine *line = &lines.items[i];
        if (line->is_source) continue;
        bool is_label = *line->text != '\t' && ends_with(line->text, ":");
        if (is_label) line->place = below;
        below = line->place;
    }
    return lines;
}

// ---- Rust

// comment = "// " [ FILE ":" ] LINE "|" SOURCE, where only an imported file is named
static bool is_source_comment(const char *comment) {
    const char *bar = strchr(comment, '|');
    return bar && is_digit(bar[-1]);
}

// NOWHERE, unless the comment repeats a line of the program's own file.
static Place place_in_comment(const char *comment) {
    Place place;
    const char *rest = scan_place(comment + strlen("// "), &place);
    return *rest == '|' ? place : NOWHERE;
}

// A line of Rust comes from the source line in the last comment above it. An empty line ends a
// function, and so ends the reach of that comment. A closing brace comes from the same place as
// its opening brace, which is on the last line that had the same indentation.
static ViewLine read_rust_line(const char *text) {
    static Place current;
    static Place last_at_indentation[128];
    Place *last = &last_at_indentation[indentation_of(text) % COUNT_OF(last_at_indentation)];
    const char *code = text + indentation_of(text);
    bool is_comment = starts_with(code, "// ");
    if (is_comment) current = place_in_comment(code);
    if (*code == '}') current = *last;
    if (*code == '\0') current = NOWHERE;
    *last = current;
    return (ViewLine){text, current, .is_source = is_comment && is_source_comment(code)};
}

ViewLines cut_rust(const char *listing) {
    return cut_listing(listing, read_rust_line);
}

// ---- Writing

void put_listing_lines(Buffer *text, ViewLines lines) {
    for (int i = 0; i < lines.count; i++)
        put_format(text, "%s\n", lines.items[i].text);
}

// Leaves out the indentation that all the lines share.
void put_unindented_lines(Buffer *text, ViewLines lines) {
    size_t margin = SIZE_MAX;
    for (int i = 0; i < lines.count; i++) {
        size_t indentation = indentation_of(lines.items[i].text);
        if (indentation < margin) margin = indentation;
    }
    for (int i = 0; i < lines.count; i++)
        put_format(text, "%s\n", lines.items[i].text + margin);
}
