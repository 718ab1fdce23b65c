// Signals in the REPL. Ctrl-C must end an entry and never the session, so SIGINT is blocked nearly
// all the time, here and in the stages. If it comes while an entry is compiled, it stays pending,
// and stops the entry as soon as that runs.
#ifndef XE_REPL_INTERRUPTS_H
#define XE_REPL_INTERRUPTS_H

#include <sys/types.h>

void block_interrupts(void);

// Between this call and block_interrupts, SIGINT only cuts a read short. A pending one is dropped.
void let_interrupts_end_reads(void);

// Between these two calls, SIGINT, SIGTERM and SIGHUP are passed on to the process. If one of the
// last two has come, the second call ends xe by it.
void forward_signals_to(pid_t process);
void stop_forwarding_signals(void);

// Sets the handler of SIGTERM and SIGHUP, unless they are ignored.
void on_termination(void (*handler)(int));

#endif
