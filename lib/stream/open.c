// Reading a stream in blocks of whole lines. That way a stage can start while the stage before it
// is still writing, and a long stream never has to be in memory at once.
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
    Buffer lines; // the block that the reader's cursor is in
    Buffer rest;  // bytes that have been read, and follow that block
} InputBuffer;

// Reads until `rest` holds more than `limit` bytes, or the input ends.
static void read_more(InputBuffer *input, size_t limit) {
    if (input->is_at_end) return;
    if (!read_all(input->descriptor, &input->rest, limit))
        fail("cannot read '%s': %s", input->path ? input->path : "<stdin>", strerror(errno));
    input->is_at_end = input->rest.length <= limit;
    if (input->is_at_end && input->descriptor != STDIN_FILENO) close(input->descriptor);
}

// No atom or comment goes past the end of its line, so a block of whole lines never splits one.
static size_t length_of_whole_lines(InputBuffer *input) {
    for (size_t limit = BLOCK_SIZE;; limit = 2 * input->rest.length) {
        read_more(input, limit);
        size_t length = input->rest.length;
        while (!input->is_at_end && length > 0 && input->rest.bytes[length - 1] != '\n')
            length--;
        if (length > 0 || input->is_at_end) return length;
    }
}

// Makes the first `length` bytes of `rest` the current block. Returns how many bytes of the block
// are valid UTF-8.
static size_t start_block(Reader *reader, size_t length) {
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
        if (*reader->cursor == '\n') reader->lines_passed++;
    reader->cursor = "?"; // so that fail_reading does not take a NUL byte for the end
    help("save it as UTF-8");
    fail_reading(reader, "it is not valid UTF-8");
}

bool refill(Reader *reader) {
    if (!reader->input) return false;
    size_t length = length_of_whole_lines(reader->input);
    if (length == 0) return false;
    require_valid(reader, start_block(reader, length));
    return true;
}

// A stream is read in blocks if its first bytes are the header of a format in `in_blocks`. Any
// other input is read whole: UTF-16, for example, shows its header only after it is converted.
static Reader open_in_blocks(const char *path, unsigned accepted, unsigned in_blocks) {
    InputBuffer *input = NEW(InputBuffer);
    *input = (InputBuffer){path, .descriptor = open_for_reading(path)};
    read_more(input, BLOCK_SIZE);
    if (!(format_of(buffer_text(&input->rest)) & in_blocks)) read_more(input, SIZE_MAX);
    Reader reader = {.input = input};
    Format raw_format = format_of(buffer_text(&input->rest));
    size_t valid_length = start_block(&reader, length_of_whole_lines(input));
    if (input->lines.length == 0) fail_empty_input(accepted);
    reader.format = raw_format & in_blocks ? raw_format : format_of(reader.text);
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
