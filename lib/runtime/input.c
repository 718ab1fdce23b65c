// Reading lines for input() and <readline>.
#include "lib/runtime/input.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/text.h"

static struct {
    int descriptor;
    char *block;
    size_t start, end; // of the part of the block that is not used yet
    bool is_shared;
    bool is_past_first_line;
    bool is_closed;   // a file or a pipe has ended. A terminal never does, as Ctrl-D counts once.
    bool has_run_out; // the latest read found nothing
    bool has_warned;
} input = {.descriptor = -1};

void choose_input(const char *path, bool is_standard_input_free) {
    if (path || is_standard_input_free) input.descriptor = open_for_reading(path);
}

void share_input(void) {
    input.is_shared = true;
}

bool has_input_run_out(void) {
    return input.has_run_out;
}

static size_t read_block(void) {
    enum { BLOCK_SIZE = 16 * 1024 };
    if (!input.block) input.block = allocate(BLOCK_SIZE);
    for (;;) {
        check_for_signal_while_waiting();
        ssize_t count = read_some(input.descriptor, input.block, input.is_shared ? 1 : BLOCK_SIZE);
        if (count >= 0) return (size_t)count;
        if (errno != EINTR) RAISE(FAULT_INPUT_FAILED, strerror(errno));
    }
}

// False at the end of the input. The program may have to wait here, so its prompt is written first.
static bool fill_block(void) {
    flush_output();
    if (input.is_closed) return false;
    if (input.descriptor < 0) input.descriptor = open("/dev/tty", O_RDONLY);
    if (input.descriptor < 0) RAISE(FAULT_NO_INPUT, "");
    input.end = read_block();
    input.start = 0;
    input.is_closed = input.end == 0 && !isatty(input.descriptor);
    return input.end > 0;
}

// Returns whether the line ended in LF, which is left out.
static bool take_line(Buffer *line) {
    while (input.start < input.end || fill_block()) {
        const char *rest = input.block + input.start;
        const char *line_end = memchr(rest, '\n', input.end - input.start);
        size_t length = line_end ? (size_t)(line_end - rest) : input.end - input.start;
        put_bytes(line, rest, length);
        input.start += line_end ? length + 1 : length;
        require_text_length(line->length);
        if (line_end) return true;
    }
    return false;
}

// Some editors put a byte-order mark at the start of a file.
static void drop_byte_order_mark(Buffer *line) {
    if (!starts_with(buffer_text(line), BYTE_ORDER_MARK)) return;
    line->length -= strlen(BYTE_ORDER_MARK);
    memmove(line->bytes, line->bytes + strlen(BYTE_ORDER_MARK), line->length);
}

static void warn_of_end(void) {
    static Buffer warning;
    const Fault *wording = fault_in(running_language, FAULT_INPUT_ENDED);
    put_label(&warning, COLOUR_WARNING, "Warning");
    put_format(&warning, ": %s\n", wording->message);
    help("%s", wording->advice);
    print_diagnostic(&warning);
    input.has_warned = true;
}

// Reading until the first empty line is a fair way to find the end, so only a read after that one
// earns the warning.
Value read_line(void) {
    if (input.is_closed && input.has_run_out && !input.has_warned) {
        flush_output();
        warn_of_end();
    }
    Buffer *line = start_text();
    bool has_line_end = take_line(line);
    if (!input.is_past_first_line) drop_byte_order_mark(line);
    input.is_past_first_line = true;
    input.has_run_out = !has_line_end && line->length == 0;
    if (valid_utf8_length(buffer_text(line), line->length) < line->length)
        RAISE(FAULT_INPUT_NOT_UTF8, "");
    return finish_text();
}
