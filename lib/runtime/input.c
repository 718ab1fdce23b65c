// Reading lines for input() and <readline>.
#include "lib/runtime/input.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"

static int descriptor = -1;
static char block[16 * 1024];
static size_t block_start, block_end; // what is not used yet
static bool is_at_end;

void choose_input(const char *path, bool is_standard_input_free) {
    if (path || is_standard_input_free) descriptor = open_for_reading(path);
}

// This is the only place where the program waits, so here its prompt has to be on the screen.
static bool fill_block(void) {
    flush_output();
    if (descriptor < 0) descriptor = open("/dev/tty", O_RDONLY);
    if (descriptor < 0) RAISE(FAULT_NO_INPUT, "");
    ssize_t count = 0;
    while (!is_at_end && (count = read(descriptor, block, sizeof block)) < 0 && errno == EINTR)
        continue;
    is_at_end = count <= 0;
    block_start = 0;
    block_end = is_at_end ? 0 : (size_t)count;
    return !is_at_end;
}

Value read_line(void) {
    Buffer *line = start_text();
    const char *line_end = NULL;
    while (!line_end && (block_start < block_end || fill_block())) {
        line_end = memchr(block + block_start, '\n', block_end - block_start);
        size_t end = line_end ? (size_t)(line_end - block) : block_end;
        put_bytes(line, block + block_start, end - block_start);
        block_start = end + (line_end != NULL);
        require_text_length(line->length);
    }
    if (valid_utf8_length(buffer_text(line), line->length) < line->length)
        RAISE(FAULT_INPUT_NOT_UTF8, "");
    return finish_text();
}
