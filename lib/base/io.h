// Reading whole files, and buffered standard output that notices when it cannot be written.
#ifndef LIB_BASE_IO_H
#define LIB_BASE_IO_H

#include "lib/base/buffer.h"

// What a shell reports for a program that was ended by its reader going away (128 + SIGPIPE).
enum { STATUS_CLOSED_PIPE = 141 };

// Opens a file, or fails with a message. NULL and "-" are standard input.
int open_for_reading(const char *path);

// Appends all that is left, but stops once there is more than `limit`. False if reading failed.
bool read_all(int descriptor, Buffer *into, size_t limit);

// Opens, reads as read_all does, and closes, or fails with a message.
void read_file(const char *path, Buffer *into, size_t limit);

bool write_all(int descriptor, const char *bytes, size_t length);

// Standard output. Put text here, and flush it before the program ends.
extern Buffer output;
void flush_output(void);
extern void (*before_flush)(void); // if set, it may still rewrite `output`

static inline void flush_if_full(void) {
    if (output.length >= (size_t)32 * 1024) flush_output();
}

#endif
