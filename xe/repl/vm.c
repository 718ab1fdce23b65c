// The driver's side of `xe-run --repl`. xe-run/repl.c describes the messages.
#include "xe/repl/vm.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "xe/repl/interrupts.h"
#include "xe/stages.h"

static pid_t vm;
static int channel;

void start_vm(void) {
    enum { FIRST_FREE_DESCRIPTOR = 4 };
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        fail("cannot make a socket: %s", strerror(errno));
    // As in open_pipe, the ends move out of the way of a child's own descriptors.
    channel = fcntl(ends[0], F_DUPFD_CLOEXEC, FIRST_FREE_DESCRIPTOR);
    int far_end = fcntl(ends[1], F_DUPFD_CLOEXEC, FIRST_FREE_DESCRIPTOR);
    if (channel < 0 || far_end < 0) fail("cannot make a socket: %s", strerror(errno));
    close(ends[0]);
    close(ends[1]);
    signal(SIGCHLD, SIG_DFL); // while SIGCHLD is ignored, children leave no status behind
    vm = start_process(make_stage_with(RUN, "--repl", NULL).command, (int[]){-1, -1, -1, far_end});
    close(far_end);
}

// Returns the status that waitpid gives.
static int wait_for_vm(void) {
    int status = 0;
    close(channel);
    while (waitpid(vm, &status, 0) < 0 && errno == EINTR)
        continue;
    forget_child(vm);
    return status;
}

void stop_vm(void) {
    wait_for_vm();
}

// The VM has ended without being asked to. If it exited, it has said why.
static _Noreturn void end_with_vm(void) {
    int status = wait_for_vm();
    stop_forwarding_signals();
    if (WIFEXITED(status)) exit(WEXITSTATUS(status));
    int number = WTERMSIG(status);
    if (number == SIGPIPE) exit(STATUS_CLOSED_PIPE);
    fail("xe-run crashed with signal %d (%s)", number, strsignal(number));
}

static void send_tree(const Buffer *tree) {
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    bool is_sent = write_all(channel, tree->bytes, tree->length) && write_all(channel, "", 1);
    signal(SIGPIPE, on_closed_pipe);
    if (!is_sent) end_with_vm();
}

static char receive_byte(void) {
    for (;;) {
        char byte;
        ssize_t count = read(channel, &byte, 1);
        if (count == 1) return byte;
        if (count == 0 || errno != EINTR) end_with_vm();
    }
}

static void receive_names(Words *names) {
    Buffer name = {0};
    for (char byte = receive_byte(); byte != '\0'; byte = receive_byte()) {
        if (byte == '\n')
            PUSH(*names, buffer_finish(&name));
        else
            put_byte(&name, byte);
    }
    buffer_free(&name);
}

void run_on_vm(const Buffer *tree, Words *variables) {
    send_tree(tree);
    receive_byte(); // the entry has started
    forward_signals_to(vm);
    receive_names(variables);
    stop_forwarding_signals();
}
