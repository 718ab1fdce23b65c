// The world as a fuzzed stage sees it: one file to read, a few lines of standard input, and two
// outputs in memory. There is no other file, no program can be started, and no pause takes time.
#include <errno.h>
#include <string.h>
#include <sys/types.h>
#include <unistd.h>

#include "tests/fuzz/fuzz.h"

// A stand-in declares only the parameters that it uses.
int fake_open(const char *path, int flags, ...);
ssize_t fake_read(int descriptor, void *bytes, size_t room);
ssize_t fake_write(int descriptor, const void *bytes, size_t length);
int fake_close(void);
int fake_isatty(void);
int fake_access(void);
char *fake_realpath(void);
int fake_pipe(void);
int fake_posix_spawnp(void);
int fake_nanosleep(void);
int fake_sigaction(void);

enum { INPUT_DESCRIPTOR = 100, MOST_OUTPUT = 1 << 20 };

typedef struct {
    char bytes[MOST_OUTPUT + 1];
    size_t length;
} Sink;

static const char TYPED[] = "3\nh\xC3\xA9llo\r\n\n-2.5\n\xFF\nlast";

static Span unread_file, unread_typing;
static Sink output, errors;
static bool has_overflowed;

// A stage's input is often the output of the one before, which this run will overwrite.
void open_world(Span input) {
    static char file[MOST_OUTPUT];
    unread_file = (Span){file, input.length < sizeof file ? input.length : sizeof file};
    memcpy(file, input.bytes, unread_file.length);
    unread_typing = (Span){TYPED, sizeof TYPED - 1};
    output.length = errors.length = 0;
    has_overflowed = false;
}

static Span text_of(Sink *sink) {
    sink->bytes[sink->length] = '\0';
    return (Span){sink->bytes, sink->length};
}

void close_world(Outcome *outcome) {
    outcome->output = text_of(&output);
    outcome->errors = text_of(&errors);
    outcome->was_cut_short |= has_overflowed;
}

static int refuse(int reason) {
    errno = reason;
    return -1;
}

int fake_open(const char *path, int flags, ...) {
    (void)flags;
    return strcmp(path, INPUT_FILE) == 0 ? INPUT_DESCRIPTOR : refuse(ENOENT);
}

ssize_t fake_read(int descriptor, void *bytes, size_t room) {
    Span *unread = descriptor == INPUT_DESCRIPTOR ? &unread_file : &unread_typing;
    size_t length = unread->length < room ? unread->length : room;
    memcpy(bytes, unread->bytes, length);
    *unread = (Span){unread->bytes + length, unread->length - length};
    return (ssize_t)length;
}

ssize_t fake_write(int descriptor, const void *bytes, size_t length) {
    Sink *sink = descriptor == STDOUT_FILENO ? &output : &errors;
    has_overflowed |= length > MOST_OUTPUT - sink->length;
    if (length > MOST_OUTPUT - sink->length) return refuse(ENOSPC);
    memcpy(sink->bytes + sink->length, bytes, length);
    sink->length += length;
    return (ssize_t)length;
}

int fake_close(void) {
    return 0;
}

int fake_isatty(void) {
    return 0;
}

int fake_access(void) {
    return refuse(ENOENT);
}

char *fake_realpath(void) {
    refuse(ENOENT);
    return NULL;
}

int fake_pipe(void) {
    return refuse(EMFILE);
}

int fake_posix_spawnp(void) {
    return ENOENT;
}

int fake_sigaction(void) {
    return 0;
}

int fake_nanosleep(void) {
    return 0;
}
