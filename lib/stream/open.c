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

typedef struct InputBuffer {
    const char *path;
    int descriptor;
    bool is_at_end;
    Buffer lines; // what the reader is in
    Buffer rest;  // what has come in after those
} InputBuffer;

static void take_in(InputBuffer *input, size_t limit) {
    if (input->is_at_end) return;
    if (!read_all(input->descriptor, &input->rest, limit))
        fail("cannot read '%s': %s", input->path ? input->path : "<stdin>", strerror(errno));
    input->is_at_end = input->rest.length <= limit;
    if (input->is_at_end && input->descriptor != STDIN_FILENO) close(input->descriptor);
}

// No piece of a stream goes past the end of its line, so none is ever cut in two.
static size_t length_of_whole_lines(InputBuffer *input) {
    for (size_t limit = BLOCK_SIZE;; limit = 2 * input->rest.length) {
        take_in(input, limit);
        size_t length = input->rest.length;
        while (!input->is_at_end && length > 0 && input->rest.bytes[length - 1] != '\n')
            length--;
        if (length > 0 || input->is_at_end) return length;
    }
}

// Returns how much of the new lines is valid text.
static size_t take_lines(Reader *reader, size_t length) {
    InputBuffer *input = reader->input;
    input->lines.length = 0;
    put_bytes(&input->lines, input->rest.bytes, length);
    input->rest.length -= length;
    memmove(input->rest.bytes, input->rest.bytes + length, input->rest.length);
    size_t valid_length = tidy_text(&input->lines);
    reader->text = reader->cursor = input->lines.bytes;
    return valid_length;
}

static void require_valid(Reader *reader, size_t valid_length) {
    if (valid_length == reader->input->lines.length) return;
    for (; reader->cursor < reader->text + valid_length; reader->cursor++)
        reader->lines_passed += *reader->cursor == '\n';
    reader->cursor = "?"; // not the end, whatever the byte was
    help("save it as UTF-8");
    fail_reading(reader, "it is not valid UTF-8");
}

bool refill(Reader *reader) {
    size_t length = reader->input ? length_of_whole_lines(reader->input) : 0;
    if (length > 0) require_valid(reader, take_lines(reader, length));
    return length > 0;
}

// Only a stream that shows its header at once is taken in blocks. UTF-16, for one, does not.
static Reader open_in_blocks(const char *path, unsigned accepted, unsigned in_blocks) {
    InputBuffer *input = NEW(InputBuffer);
    *input = (InputBuffer){path, .descriptor = open_for_reading(path)};
    take_in(input, BLOCK_SIZE);
    if (!(format_of(buffer_text(&input->rest)) & in_blocks)) take_in(input, SIZE_MAX);
    Reader reader = {.input = input};
    Format early = format_of(buffer_text(&input->rest));
    size_t valid_length = take_lines(&reader, length_of_whole_lines(input));
    if (input->lines.length == 0) fail_empty_input(accepted);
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
