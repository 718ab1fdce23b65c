// Reading whole files, and buffered standard output that notices when it cannot be written.
#ifndef LIB_BASE_IO_H
#define LIB_BASE_IO_H

#include <signal.h>
#include <sys/types.h>

#include "lib/base/buffer.h"

// What a shell reports for a program that was ended by its reader going away (128 + SIGPIPE).
enum { STATUS_CLOSED_PIPE = 141 };

// Opens a file, or fails with a message. NULL and "-" are standard input.
int open_for_reading(const char *path);

// Like read(), but waits even if the descriptor is non-blocking. A signal still gives EINTR.
ssize_t read_some(int descriptor, char *bytes, size_t room);

// Appends all that is left, but stops once there is more than `limit`. False if reading failed.
bool read_all(int descriptor, Buffer *into, size_t limit);

// Opens, reads as read_all does, and closes, or fails with a message.
void read_file(const char *path, Buffer *into, size_t limit);

// Waits even if the descriptor is non-blocking, and is safe in a signal handler. False on failure.
bool write_all(int descriptor, const char *bytes, size_t length);

// Standard output. Put text here, and flush it before the program ends.
extern Buffer output;
void flush_output(void);
extern void (*before_flush)(void); // if set, it may still rewrite `output`

// What a signal handler shares with the code that it interrupts (see lib/runtime/signals.c).
typedef struct {
    sig_atomic_t is_busy;   // `output` is being changed or written, so a handler must not touch it
    sig_atomic_t has_moved; // set whenever some bytes have been written
    sig_atomic_t stop_signal; // the signal that is ending the process, or 0
} OutputState;

extern volatile OutputState output_state;

static inline bool is_output_full(void) {
    return output.length >= (size_t)32 * 1024;
}

static inline void flush_if_full(void) {
    if (is_output_full()) flush_output();
}

#endif
