// Input and output by the block, straight through the system calls.
#include "lib/base/io.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"

Buffer output;
void (*before_flush)(void);
volatile OutputState output_state;

int open_for_reading(const char *path) {
    if (!path || same_text(path, "-")) return STDIN_FILENO;
    // The driver hands a stream over as /dev/fd/3, and not every system has that folder.
    int descriptor = same_text(path, "/dev/fd/3") ? 3 : open(path, O_RDONLY);
    if (descriptor < 0) fail("cannot read '%s': %s", path, strerror(errno));
    return descriptor;
}

// Call this after a read or a write has failed. If the descriptor was only not ready, it waits
// until the descriptor is, and returns true.
static bool wait_until_ready(int descriptor, short event) {
    if (errno != EAGAIN && errno != EWOULDBLOCK) return false;
    return poll(&(struct pollfd){descriptor, .events = event}, 1, -1) >= 0;
}

ssize_t read_some(int descriptor, char *bytes, size_t room) {
    for (;;) {
        ssize_t count = read(descriptor, bytes, room);
        if (count >= 0 || !wait_until_ready(descriptor, POLLIN)) return count;
    }
}

bool read_all(int descriptor, Buffer *into, size_t limit) {
    while (into->length <= limit) {
        buffer_reserve(into, 4096);
        size_t room = into->capacity - into->length - 1;
        ssize_t count = read_some(descriptor, into->bytes + into->length, room);
        if (count == 0) break;
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) into->length += (size_t)count;
    }
    return true;
}

void read_file(const char *path, Buffer *into, size_t limit) {
    int descriptor = open_for_reading(path);
    if (!read_all(descriptor, into, limit))
        fail("cannot read '%s': %s", path ? path : "<stdin>", strerror(errno));
    if (descriptor != STDIN_FILENO) close(descriptor);
}

bool write_all(int descriptor, const char *bytes, size_t length) {
    while (length > 0) {
        ssize_t count = write(descriptor, bytes, length);
        if (count < 0 && (wait_until_ready(descriptor, POLLOUT) || errno == EINTR)) continue;
        if (count < 0) return false;
        output_state.has_moved = true;
        bytes += count;
        length -= (size_t)count;
    }
    return true;
}

void flush_output(void) {
    sig_atomic_t was_busy = output_state.is_busy;
    output_state.is_busy = true;
    if (before_flush) before_flush();
    bool is_written = write_all(STDOUT_FILENO, output.bytes, output.length);
    output.length = 0;
    output_state.is_busy = was_busy;
    // Ctrl-C may well have ended our reader too, and the process must still end by that signal.
    if (is_written || output_state.stop_signal) return;
    // A reader such as `head` that has seen enough is no error to tell anyone about.
    if (errno == EPIPE) exit(STATUS_CLOSED_PIPE);
    writes_stream = false;
    fail("cannot write the output: %s", strerror(errno));
}
