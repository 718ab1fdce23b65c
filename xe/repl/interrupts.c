// When the REPL's driver blocks, catches and forwards signals.
#include "xe/repl/interrupts.h"

#include <errno.h>
#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t receiver;    // of the signals that are forwarded, or 0
static volatile sig_atomic_t termination; // the SIGTERM or SIGHUP that has come, or 0

// A signal that our parent told us to ignore (as nohup does) stays ignored.
static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action;
    sigaction(number, NULL, &action);
    if (action.sa_handler == SIG_IGN) return;
    action = (struct sigaction){.sa_handler = handler};
    sigaction(number, &action, NULL);
}

static void mask_interrupts(int how) {
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(how, &interrupt, NULL);
}

static void forward(int number) {
    int error = errno;
    if (number != SIGINT) termination = number;
    if (receiver) kill(receiver, number);
    errno = error;
}

void on_termination(void (*handler)(int)) {
    set_handler(SIGTERM, handler);
    set_handler(SIGHUP, handler);
}

void block_interrupts(void) {
    mask_interrupts(SIG_BLOCK);
}

void let_interrupts_end_reads(void) {
    set_handler(SIGINT, forward); // to nobody
    mask_interrupts(SIG_UNBLOCK);
}

void forward_signals_to(pid_t process) {
    receiver = process;
    on_termination(forward);
    set_handler(SIGINT, forward);
    mask_interrupts(SIG_UNBLOCK);
}

void stop_forwarding_signals(void) {
    block_interrupts();
    receiver = 0;
    on_termination(SIG_DFL);
    if (termination) raise(termination);
}
