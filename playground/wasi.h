// The parts of POSIX that the stages mention and that WASI, WebAssembly's system interface, lacks.
// The playground's Makefile puts this header before every C file, so no stage knows that it runs in
// a page. This file and wasi.c are all the C that differs there.
#ifndef PLAYGROUND_WASI_H
#define PLAYGROUND_WASI_H
#ifdef __wasi__

#include <errno.h>
#include <string.h>
#include <sys/select.h> // for sigset_t
#include <sys/types.h>
#include <unistd.h>

// ---- Jumps. See wasi.c.

typedef int sigjmp_buf[1];
_Noreturn void siglongjmp(sigjmp_buf place, int value);

static inline int sigsetjmp(sigjmp_buf place, int saves_signals) {
    return 0;
}

// The page never asks a stage to --recover from an error, and nothing else uses these two.
typedef int jmp_buf[1];
#define setjmp(place) sigsetjmp(place, 0)
#define longjmp(place, value) __builtin_trap()

// ---- Signals. None ever comes: the Stop button ends the whole worker.

enum { SIGHUP = 1, SIGINT, SIGPIPE, SIGALRM, SIGTERM };
enum { SA_NODEFER = 1, SA_RESTART, SIG_BLOCK, SIG_UNBLOCK };
typedef int sig_atomic_t;
typedef void (*SignalHandler)(int);
#define SIG_DFL ((SignalHandler)0)
#define SIG_IGN ((SignalHandler)1)
#define strsignal(number) "a signal"

struct sigaction {
    SignalHandler sa_handler;
    sigset_t sa_mask;
    int sa_flags;
};

// ---- The stack, whose size is set when a stage is linked

enum { RLIMIT_STACK };
typedef unsigned long long rlim_t;

struct rlimit {
    rlim_t rlim_cur, rlim_max;
};

// ---- Processes and files, of which a page has none

enum { WNOHANG };
#define getpid() 1

// Each of these functions fails, and every caller is ready for that.
#define UNSUPPORTED(type, failure, declaration)                                                    \
    static inline type declaration {                                                               \
        errno = ENOSYS;                                                                            \
        return failure;                                                                            \
    }

UNSUPPORTED(int, -1, sigaction(int number, const struct sigaction *new, struct sigaction *old))
UNSUPPORTED(int, -1, sigemptyset(sigset_t *set))
UNSUPPORTED(int, -1, sigaddset(sigset_t *set, int number))
UNSUPPORTED(int, -1, sigprocmask(int how, const sigset_t *set, sigset_t *old))
UNSUPPORTED(SignalHandler, SIG_DFL, signal(int number, SignalHandler handler))
UNSUPPORTED(int, -1, raise(int number))
UNSUPPORTED(unsigned, 0, alarm(unsigned seconds))
UNSUPPORTED(int, -1, getrlimit(int resource, struct rlimit *limit))
UNSUPPORTED(int, -1, setrlimit(int resource, const struct rlimit *limit))
UNSUPPORTED(pid_t, -1, waitpid(pid_t process, int *status, int options))
UNSUPPORTED(char *, 0, realpath(const char *path, char *resolved))

#endif
#endif
