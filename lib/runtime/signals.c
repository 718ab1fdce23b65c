// Output waits in a buffer, so a signal that simply ended the process would lose it. A first reader
// can skip this file.
//
// A running program never asks whether a signal has come, as that would slow down every loop.
// Instead the handler writes the buffer and ends the process itself. In two cases it only takes a
// note and returns: when the buffer is in use, and when a back end wants to report where the
// program was. Then a timer ticks once a second, to make sure that the run does end.
#include "lib/runtime/signals.h"

#include <errno.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/runtime.h"

// A reader that has taken none of our output for this long is not waited for any longer.
enum { SECONDS_FOR_READER = 5 };

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};

static void (*volatile back_end_hook)(void);

// Without SA_RESTART, a signal cuts short a read or a sleep. SA_NODEFER lets the timer go on
// ticking while its own handler is writing.
static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_NODEFER};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

// ---- Inside a handler, where only a few system calls are safe

// A shell stops a loop or a script only if the command died of the signal, so we raise it again.
static _Noreturn void die_of_signal(void) {
    set_handler(output_state.stop_signal, SIG_DFL);
    raise(output_state.stop_signal);
    _exit(128 + output_state.stop_signal);
}

static _Noreturn void write_output_and_die(void) {
    output_state.is_busy = true;
    write_all(STDOUT_FILENO, output.bytes, output.length);
    die_of_signal();
}

static void on_tick(int number) {
    static volatile sig_atomic_t idle_seconds;
    (void)number;
    alarm(1);
    if (!output_state.is_busy) write_output_and_die();
    idle_seconds = output_state.has_moved ? 0 : idle_seconds + 1;
    output_state.has_moved = false;
    if (idle_seconds == SECONDS_FOR_READER) die_of_signal();
}

// One Ctrl-C often comes twice, from the terminal and from `xe`, so only the first signal counts.
static void on_stop_signal(int number) {
    if (output_state.stop_signal) return;
    output_state.stop_signal = number;
    int error = errno;
    set_handler(SIGPIPE, SIG_IGN);
    set_handler(SIGALRM, on_tick);
    alarm(1);
    if (back_end_hook)
        back_end_hook();
    else if (!output_state.is_busy)
        write_output_and_die();
    errno = error;
}

// ---- Outside the handlers

// A signal that our parent told us to ignore (as nohup does) stays ignored.
void catch_signals(void) {
    static bool are_caught;
    if (are_caught) return;
    are_caught = true;
    for (int i = 0; i < COUNT_OF(STOP_SIGNALS); i++) {
        struct sigaction old = {0};
        sigaction(STOP_SIGNALS[i], NULL, &old);
        if (old.sa_handler != SIG_IGN) set_handler(STOP_SIGNALS[i], on_stop_signal);
    }
}

void notify_of_signals(void (*hook)(void)) {
    back_end_hook = hook;
    catch_signals();
}

// Telling of the interruption may print, as a trace does, and must not be interrupted in its turn.
static bool is_stopping;

static bool must_stop(void) {
    return output_state.stop_signal && !is_stopping;
}

static _Noreturn void stop_with(FaultId fault) {
    is_stopping = true;
    if (!back_end_hook || output_state.stop_signal != SIGINT) finish_run(0);
    flush_output();
    if (isatty(STDERR_FILENO)) write_all(STDERR_FILENO, "\n", 1); // the terminal has shown ^C
    RAISE(fault, "");
}

void stop_for_signal(void) {
    stop_with(FAULT_INTERRUPTED);
}

void forget_interrupt(void) {
    if (output_state.stop_signal == SIGINT) output_state.stop_signal = 0;
    is_stopping = false;
}

void check_for_signal(void) {
    if (must_stop()) stop_for_signal();
}

void check_for_signal_while_waiting(void) {
    if (must_stop()) stop_with(FAULT_INTERRUPTED_WAITING);
}

// The back end has stopped, so a signal that comes later ends the process at once.
void end_if_signalled(void) {
    back_end_hook = NULL;
    if (output_state.stop_signal) die_of_signal();
}
