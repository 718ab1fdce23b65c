// A task gets a process group of its own, so that one signal ends it and all that it started.
// That also hides it from the terminal's Ctrl-C, so we end it ourselves when we are interrupted.
#include "xe/lab/run/limited.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/report/report.h"

enum { PIPES = 3 }; // numbered as the child's standard input, output and error
enum { CANNOT_START = 127, SHELL_SIGNAL_BASE = 128, LAST_SIGNAL = 31 };

// How long the task's children may go on writing after the task itself has exited.
static const double GRACE_SECONDS = 0.5;

static const int FATAL_SIGNALS[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static volatile sig_atomic_t group;

typedef struct {
    struct pollfd ends[PIPES];
    const char *unfed;
    Buffer collected[PIPES];
} Plumbing;

static void end_group_and_die(int number) {
    if (group > 0) kill(-group, SIGKILL);
    signal(number, SIG_DFL);
    raise(number);
}

// Holds the signals back until `group` is known. Returns the mask to go back to.
static sigset_t catch_and_hold_signals(void) {
    sigset_t held, before;
    sigemptyset(&held);
    for (int i = 0; i < COUNT_OF(FATAL_SIGNALS); i++) {
        sigaddset(&held, FATAL_SIGNALS[i]);
        if (signal(FATAL_SIGNALS[i], end_group_and_die) == SIG_IGN)
            signal(FATAL_SIGNALS[i], SIG_IGN);
    }
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

// The system counts whole seconds, for each process apart, and only roughly on a busy machine. So
// this only stops a runaway, well past the limit, and it is run_limited that gives the verdict.
static void limit_processor_time(double seconds) {
    rlim_t whole = (rlim_t)(seconds * 1.2 + 1.5);
    setrlimit(RLIMIT_CPU, &(struct rlimit){whole, whole}); // fails only if it is lower already
}

static _Noreturn void become_task(Task task, int pipes[PIPES][2]) {
    for (int i = 0; i < PIPES; i++) {
        dup2(pipes[i][i != STDIN_FILENO], i);
        close(pipes[i][0]);
        close(pipes[i][1]);
    }
    output.length = 0; // what is waiting there is the parent's to write
    if (task.processor_seconds > 0) limit_processor_time(task.processor_seconds);
    if (task.work) {
        task.work();
        _exit(0);
    }
    PUSH(task.command, NULL);
    execvp(task.command.items[0], (char *const *)task.command.items);
    const char *message = format("cannot start '%s': %s\n", task.command.items[0], strerror(errno));
    write_all(STDERR_FILENO, message, strlen(message));
    _exit(CANNOT_START);
}

static void start_task(Task task, Plumbing *plumbing) {
    int pipes[PIPES][2];
    for (int i = 0; i < PIPES; i++)
        open_pipe(pipes[i]);
    sigset_t mask = catch_and_hold_signals();
    pid_t child = fork_watched();
    group = child;
    sigprocmask(SIG_SETMASK, &mask, NULL);
    if (child == 0) become_task(task, pipes);
    for (int i = 0; i < PIPES; i++) {
        bool is_input = i == STDIN_FILENO;
        close(pipes[i][!is_input]);
        fcntl(pipes[i][is_input], F_SETFL, O_NONBLOCK);
        plumbing->ends[i] = (struct pollfd){pipes[i][is_input], is_input ? POLLOUT : POLLIN, 0};
    }
}

// Moves one block through a pipe that is ready, and closes a pipe that is finished.
static void serve(Plumbing *plumbing, int which) {
    struct pollfd *end = &plumbing->ends[which];
    char block[16 * 1024];
    ssize_t count = which == STDIN_FILENO ? write(end->fd, plumbing->unfed, strlen(plumbing->unfed))
                                          : read(end->fd, block, sizeof block);
    if (count > 0 && which == STDIN_FILENO) {
        plumbing->unfed += count;
    } else if (count > 0) {
        put_bytes(&plumbing->collected[which], block, (size_t)count);
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        close(end->fd);
        end->fd = -1;
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

// Of all our children that have been reaped, and of all that they reaped.
static double processor_time_of_children(void) {
    struct rusage used = {0};
    getrusage(RUSAGE_CHILDREN, &used);
    return (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
           (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
}

// The task is not reaped yet, so that its number cannot pass to a stranger before we signal it.
static bool has_exited(void) {
    siginfo_t facts = {0};
    return waitid(P_PID, (id_t)group, &facts, WEXITED | WNOHANG | WNOWAIT) == 0 && facts.si_pid;
}

static void watch(Plumbing *plumbing, double seconds, Run *run) {
    double deadline = now() + seconds;
    for (run->ending = TIMED_OUT; now() < deadline;) {
        if (run->ending == TIMED_OUT && has_exited()) {
            run->ending = EXITED;
            deadline = now() + GRACE_SECONDS;
        }
        bool is_open = plumbing->ends[1].fd >= 0 || plumbing->ends[2].fd >= 0;
        if (run->ending == EXITED && !is_open) return;
        if (poll(plumbing->ends, PIPES, is_open ? 20 : 1) <= 0) continue;
        for (int i = 0; i < PIPES; i++) {
            if (plumbing->ends[i].revents) serve(plumbing, i);
            if (plumbing->collected[i].length <= (size_t)OUTPUT_LIMIT_MIB << 20) continue;
            run->ending = FLOODED;
            return;
        }
    }
}

static void end_task(Run *run) {
    pid_t child = group;
    kill(-child, SIGKILL);
    kill(child, SIGKILL); // in case it has moved to another group
    group = 0;
    int ending = 0;
    while (waitpid(child, &ending, 0) < 0 && errno == EINTR)
        continue;
    forget_child(child);
    if (run->ending != EXITED) return;
    // A script passes on the crash of a program that it ran as a status above 128.
    int status = WIFEXITED(ending) ? WEXITSTATUS(ending) : SHELL_SIGNAL_BASE + WTERMSIG(ending);
    int number = status - SHELL_SIGNAL_BASE;
    if (WIFSIGNALED(ending) || (number > 0 && number <= LAST_SIGNAL)) run->ending = CRASHED;
    run->status = run->ending == CRASHED ? number : status;
}

Run run_limited(Task task) {
    Plumbing plumbing = {.unfed = task.input};
    Run run = {0};
    double used_before = processor_time_of_children();
    start_task(task, &plumbing);
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    watch(&plumbing, task.seconds, &run);
    signal(SIGPIPE, on_closed_pipe);
    end_task(&run);
    double used = processor_time_of_children() - used_before;
    if (task.processor_seconds > 0 && used > task.processor_seconds && run.ending != FLOODED)
        run.ending = TIMED_OUT;
    for (int i = 0; i < PIPES; i++)
        if (plumbing.ends[i].fd >= 0) close(plumbing.ends[i].fd);
    size_t length = plumbing.collected[STDOUT_FILENO].length;
    run.output = buffer_finish(&plumbing.collected[STDOUT_FILENO]);
    run.errors = buffer_finish(&plumbing.collected[STDERR_FILENO]);
    run.wrote_zero_byte = strlen(run.output) < length;
    return run;
}
