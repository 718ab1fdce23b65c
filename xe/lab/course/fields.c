// A field is a word, a space and the rest of the line. An indented line continues the field above
// it, and empty lines and those that start with # are passed over.
#include "xe/lab/course/fields.h"

#include <string.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"

// Learners keep their folders for years, so a release that raises this must still read version 1.
#define VERSION "1"

enum { CONTINUATION_INDENT = 4 };

const char *take_line(const char **text) {
    if (!**text) return NULL;
    size_t length = strcspn(*text, "\n");
    const char *line = copy_bytes(*text, length);
    *text += length + ((*text)[length] == '\n');
    return line;
}

void fail_field(const Field *field, const char *complaint) {
    fail("%s:%d: %s", field->path, field->line, complaint);
}

static void add_line(Fields *fields, const char *line, const char *path, int number) {
    size_t indent = strspn(line, " \t"), length = strcspn(line, " ");
    if (!line[indent] || *line == '#') return;
    if (indent > 0 && fields->count > 0) {
        Field *last = &fields->items[fields->count - 1];
        line += indent < CONTINUATION_INDENT ? indent : CONTINUATION_INDENT;
        last->value = format("%s\n%s", last->value, line);
        return;
    }
    const char *value = line + length + (line[length] == ' ');
    PUSH(*fields, ((Field){copy_bytes(line, length), value, path, number}));
}

void take_header(Fields *fields, const char *path, const char *format_word) {
    if (fields->count == 0 || !same_text(fields->items[0].key, format_word))
        fail("'%s' must start with the line '%s " VERSION "'", path, format_word);
    if (!same_text(fields->items[0].value, VERSION)) {
        help("a later release of xe may have written it");
        fail("'%s' is of version %s, and this xe reads version " VERSION, path,
             fields->items[0].value);
    }
    fields->items++;
    fields->count--;
}

Fields read_bare_fields(const char *path) {
    Buffer *file = NEW(Buffer);
    read_file(path, file, SIZE_MAX);
    size_t valid_length = tidy_text(file);
    if (valid_length < file->length) fail("'%s' is not valid UTF-8", path);
    const char *text = buffer_finish(file);
    Fields fields = {0};
    for (int number = 1; *text; number++)
        add_line(&fields, take_line(&text), path, number);
    return fields;
}

Fields read_fields(const char *path, const char *format_word) {
    Fields fields = read_bare_fields(path);
    take_header(&fields, path, format_word);
    return fields;
}
