// The store of source files. Lines are kept sorted, since a stream may bring any of them.
#include "lib/report/source.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/memory.h"
#include "lib/base/unicode.h"

enum { INDEX_STEP = 256 }; // characters from one entry of a line's index to the next

typedef struct {
    const char *name;
    VECTOR(SourceLine) lines;
    bool needs_sorting;
} SourceFile;

static VECTOR(SourceFile) files;

int compare_places(Place one, Place other) {
    if (one.file != other.file) return one.file - other.file;
    if (one.line != other.line) return one.line - other.line;
    return one.column - other.column;
}

int add_source_file(const char *name) {
    PUSH(files, ((SourceFile){.name = name}));
    return files.count - 1;
}

void forget_source_files(void) {
    files.count = 0;
}

int source_file_count(void) {
    return files.count;
}

const char *source_file_name(int file) {
    return file < files.count ? files.items[file].name : "<stdin>";
}

void add_source_line(int file, int number, const char *text) {
    if (file >= files.count) return;
    SourceFile *source = &files.items[file];
    if (source->lines.count > 0 && source->lines.items[source->lines.count - 1].number > number)
        source->needs_sorting = true;
    PUSH(source->lines, ((SourceLine){.number = number, .text = text}));
}

void add_source_text(int file, const char *text) {
    for (int number = 1; *text; number++) {
        size_t length = strcspn(text, "\n");
        add_source_line(file, number, copy_bytes(text, length));
        text += length;
        if (*text == '\n') text++;
    }
}

static int compare_lines(const void *one, const void *other) {
    return ((const SourceLine *)one)->number - ((const SourceLine *)other)->number;
}

const SourceLine *source_lines(int file, int *count) {
    *count = 0;
    if (file >= files.count) return NULL;
    SourceFile *source = &files.items[file];
    if (source->needs_sorting)
        qsort(source->lines.items, (size_t)source->lines.count, sizeof(SourceLine), compare_lines);
    source->needs_sorting = false;
    *count = source->lines.count;
    return source->lines.items;
}

const SourceLine *find_source_line(Place place) {
    int count;
    const SourceLine *lines = source_lines(place.file, &count);
    if (count == 0 || place.line == 0) return NULL;
    // Usually every line is known, and line N is at index N - 1.
    if (place.line <= count && lines[place.line - 1].number == place.line)
        return &lines[place.line - 1];
    SourceLine wanted = {.number = place.line};
    return bsearch(&wanted, lines, (size_t)count, sizeof *lines, compare_lines);
}

const char *source_line(Place place) {
    const SourceLine *line = find_source_line(place);
    return line ? line->text : NULL;
}

static const char *skip_characters(const char *text, int count) {
    for (; count > 0 && *text; count--)
        decode_utf8(&text);
    return text;
}

// Columns count characters, not bytes, so finding a column means walking the line. A whole program
// may stand on one line, so a long line gets an index, and the walk starts at the nearest entry.
static void build_index(SourceLine *line) {
    line->index = NEW_ARRAY(const char *, strlen(line->text) / INDEX_STEP + 1);
    for (const char *rest = line->text; *rest; rest = skip_characters(rest, INDEX_STEP))
        line->index[line->index_count++] = rest;
}

const char *source_at(Place place) {
    SourceLine *line = (SourceLine *)find_source_line(place);
    if (!line) return "";
    int before = place.column - 1;
    if (before < INDEX_STEP) return skip_characters(line->text, before);
    if (!line->index) build_index(line);
    if (before / INDEX_STEP >= line->index_count) return "";
    return skip_characters(line->index[before / INDEX_STEP], before % INDEX_STEP);
}
