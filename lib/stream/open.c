// Taking in a stream, a block of whole lines at a time. That way a stage is already reading while
// the one before it is still writing, and a long stream never has to be in memory at once.
#include <errno.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"

enum { BLOCK_SIZE = 32 * 1024 };

typedef struct Supply {
    const char *path;
    int descriptor;
    bool is_at_end;
    Buffer lines; // what the reader is in
    Buffer rest;  // what has come in after those
} Supply;

static void take_in(Supply *supply, size_t limit) {
    if (supply->is_at_end) return;
    if (!read_all(supply->descriptor, &supply->rest, limit))
        fail("cannot read '%s': %s", supply->path ? supply->path : "<stdin>", strerror(errno));
    supply->is_at_end = supply->rest.length <= limit;
    if (supply->is_at_end && supply->descriptor != STDIN_FILENO) close(supply->descriptor);
}

// No piece of a stream goes past the end of its line, so none is ever cut in two.
static size_t length_of_whole_lines(Supply *supply) {
    for (size_t limit = BLOCK_SIZE;; limit = 2 * supply->rest.length) {
        take_in(supply, limit);
        size_t length = supply->rest.length;
        while (!supply->is_at_end && length > 0 && supply->rest.bytes[length - 1] != '\n')
            length--;
        if (length > 0 || supply->is_at_end) return length;
    }
}

// Returns how much of the new lines is valid text.
static size_t take_lines(Reader *reader, size_t length) {
    Supply *supply = reader->supply;
    supply->lines.length = 0;
    put_bytes(&supply->lines, supply->rest.bytes, length);
    supply->rest.length -= length;
    memmove(supply->rest.bytes, supply->rest.bytes + length, supply->rest.length);
    size_t valid_length = tidy_text(&supply->lines);
    reader->text = reader->cursor = supply->lines.bytes;
    return valid_length;
}

static void require_valid(Reader *reader, size_t valid_length) {
    if (valid_length == reader->supply->lines.length) return;
    for (; reader->cursor < reader->text + valid_length; reader->cursor++)
        reader->lines_passed += *reader->cursor == '\n';
    reader->cursor = "?"; // not the end, whatever the byte was
    help("save it as UTF-8");
    fail_reading(reader, "it is not valid UTF-8");
}

bool refill(Reader *reader) {
    size_t length = reader->supply ? length_of_whole_lines(reader->supply) : 0;
    if (length > 0) require_valid(reader, take_lines(reader, length));
    return length > 0;
}

// Only a stream that shows its header at once is taken in blocks. UTF-16, for one, does not.
static Reader open_in_blocks(const char *path, unsigned accepted, unsigned in_blocks) {
    Supply *supply = NEW(Supply);
    *supply = (Supply){path, .descriptor = open_for_reading(path)};
    take_in(supply, BLOCK_SIZE);
    if (!(format_of(buffer_text(&supply->rest)) & in_blocks)) take_in(supply, SIZE_MAX);
    Reader reader = {.supply = supply};
    Format early = format_of(buffer_text(&supply->rest));
    size_t valid_length = take_lines(&reader, length_of_whole_lines(supply));
    if (supply->lines.length == 0) fail_empty_input(accepted);
    reader.format = early & in_blocks ? early : format_of(reader.text);
    require_format(reader.format, accepted, path);
    require_valid(&reader, valid_length);
    return reader;
}

Reader open_stream(const char *path, Format format, unsigned also_accepted) {
    return open_in_blocks(path, format | also_accepted, format);
}

const char *load_stream(const char *path, unsigned accepted) {
    return open_in_blocks(path, accepted, 0).text;
}

Reader reader_of(const char *text) {
    return (Reader){text, text, .format = format_of(text)};
}
