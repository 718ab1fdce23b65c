// Stopping cleanly. After Ctrl-C (SIGINT), SIGTERM or SIGHUP, all that the program has printed is
// written, and then the process ends by that signal. A back end need do nothing to get this.
#ifndef LIB_RUNTIME_SIGNALS_H
#define LIB_RUNTIME_SIGNALS_H

// ---- For a back end that can tell where the program was

// The hook is called inside the signal handler. It must only arrange that the back end soon calls
// stop_for_signal. If that takes over a second, the run ends without it.
void notify_of_signals(void (*hook)(void));

// Ctrl-C raises an error that no `try` can catch, and after its report finish_run ends the process
// by the signal. The other signals end it without a report.
_Noreturn void stop_for_signal(void);

// For the REPL, which goes on after Ctrl-C. It catches SIGINT itself, so no timer is running.
void forget_interrupt(void);

// ---- For the runtime

void catch_signals(void); // does nothing the second time

// Each of these ends the run if a signal has come.
void check_for_signal(void);
void check_for_signal_while_waiting(void); // Ctrl-C then gets no advice about endless loops
void end_if_signalled(void);               // with no report

#endif
