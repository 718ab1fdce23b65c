// The host: any program, started by the shell at the first native call. Each call is one line on
// its standard input, and it answers with one line on its standard output (see messages.c).
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/text.h"
#include "lib/runtime/xel/xel.h"

// A host may have state to save when its input ends, so the run waits for it, but not for ever.
enum { MILLISECONDS_TO_END = 2000 };

const char *host_command;

static struct {
    pid_t process;
    int calls, answers; // our ends of the two pipes; -1 once closed
    Buffer received;
    size_t used; // how much of `received` earlier answers took up
} host;

static void close_end(int *end) {
    if (*end >= 0) close(*end);
    *end = -1;
}

static void stop_host(void) {
    close_end(&host.calls);
    close_end(&host.answers);
    for (int i = 0; i < MILLISECONDS_TO_END && waitpid(host.process, NULL, WNOHANG) == 0; i++)
        nanosleep(&(struct timespec){.tv_nsec = 1000L * 1000}, NULL);
}

static void start_host(void) {
    int calls[2], answers[2];
    open_pipe(calls);
    open_pipe(answers);
    host.process =
        start_process(shell_command(host_command), (int[]){calls[0], answers[1], -1, -1});
    close(calls[0]);
    close(answers[1]);
    host.calls = calls[1];
    host.answers = answers[0];
    fcntl(host.calls, F_SETFL, O_NONBLOCK);
    atexit(stop_host);
}

static void receive(void) {
    const size_t block = 4096;
    require_text_length(host.received.length - host.used);
    buffer_reserve(&host.received, block);
    check_for_signal_while_waiting();
    ssize_t count = read(host.answers, host.received.bytes + host.received.length, block);
    if (count > 0) host.received.length += (size_t)count;
    if (count == 0 || (count < 0 && errno != EINTR)) close_end(&host.answers);
    check_for_signal_while_waiting(); // Ctrl-C ends the host too, which is no error of the host's
}

// A host may start to answer before it has read a long call, so both pipes are served. A host
// that has stopped reading is no error yet, since it may have answered already.
static void send_call(const Buffer *line) {
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    for (size_t sent = 0; sent < line->length && host.calls >= 0;) {
        ssize_t count = write(host.calls, line->bytes + sent, line->length - sent);
        if (count >= 0) {
            sent += (size_t)count;
        } else if (errno == EAGAIN || errno == EINTR) {
            check_for_signal_while_waiting();
            struct pollfd ends[] = {{host.calls, .events = POLLOUT},
                                    {host.answers, .events = POLLIN}};
            if (poll(ends, 2, -1) > 0 && ends[1].revents) receive();
        } else {
            close_end(&host.calls);
        }
    }
    signal(SIGPIPE, on_closed_pipe);
}

// The line lasts until the next call. The host's last line needs no line end.
static Value await_answer(const Signature *function) {
    Buffer *received = &host.received;
    size_t start = host.used, end = start;
    for (;;) {
        while (end < received->length && received->bytes[end] != '\n')
            end++;
        if (end < received->length || host.answers < 0) break;
        receive();
    }
    if (start >= received->length) RAISE(FAULT_HOST_ENDED, function->name);
    received->bytes[end] = '\0';
    host.used = end + 1;
    if (host.used >= received->length) received->length = host.used = 0;
    return read_answer(received->bytes + start, end - start, function);
}

Value call_native(const Site *site, const Value *arguments) {
    static Buffer line;
    const Signature *function = site->native;
    if (!host_command) RAISE(FAULT_HOST_MISSING, function->name);
    flush_output(); // what the host prints on standard error then comes in the right order
    if (!host.process) start_host();
    line.length = 0;
    put_call(&line, function, arguments);
    send_call(&line);
    return await_answer(function);
}
