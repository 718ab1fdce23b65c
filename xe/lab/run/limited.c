// A task gets a process group of its own, so that one signal ends it and all that it started.
// That also hides it from the terminal's Ctrl-C, so we end it ourselves when we are interrupted.
//
// A task that loops is stopped by its limit on processor time. One that only waits uses none, so
// the table of processes is asked now and then whether anything in the task's group is at work.
#include "xe/lab/run/limited.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/base/process_table.h"

enum { PIPES = 3 }; // numbered as the child's standard input, output and error
enum { ROUNDS_TO_EMPTY_A_PIPE = 8 };
enum { CANNOT_START = 127, SHELL_SIGNAL_BASE = 128, LAST_SIGNAL = 31 };

// How long the task's children may go on writing after the task itself has exited.
static const double GRACE_SECONDS = 0.5;

static const double SECONDS_BETWEEN_LOOKS = 0.25, SECONDS_BEFORE_NOTICE = 1;

static const int FATAL_SIGNALS[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static volatile sig_atomic_t group;

typedef struct {
    struct pollfd ends[PIPES];
    const char *unfed;
    Buffer collected[PIPES];
} Pipes;

// The end of each pipe that the child gets, and the end that we keep.
static const int CHILD_END[PIPES] = {READ_END, WRITE_END, WRITE_END};
static const int OUR_END[PIPES] = {WRITE_END, READ_END, READ_END};

// ---- Starting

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

static _Noreturn void fail_in_child(const char *action, const char *name) {
    const char *message = format("cannot %s '%s': %s\n", action, name, strerror(errno));
    write_all(STDERR_FILENO, message, strlen(message));
    _exit(CANNOT_START);
}

static void open_side_input(const char *text) {
    FILE *file = tmpfile();
    if (!file || fputs(text, file) < 0 || fseek(file, 0, SEEK_SET) != 0 ||
        dup2(fileno(file), 3) < 0)
        fail_in_child("open", SIDE_INPUT);
}

static _Noreturn void become_task(Task task, int ends[PIPES][2]) {
    for (int i = 0; i < PIPES; i++) {
        dup2(ends[i][CHILD_END[i]], i);
        close(ends[i][READ_END]);
        close(ends[i][WRITE_END]);
    }
    output.length = 0; // what is waiting there is the parent's to write
    if (task.folder && chdir(task.folder) != 0) fail_in_child("enter", task.folder);
    if (task.side_input) open_side_input(task.side_input);
    if (task.limits.working > 0) limit_processor_time(task.limits.working);
    if (task.work) {
        task.work();
        _exit(0);
    }
    PUSH(task.command, NULL);
    execvp(task.command.items[0], (char *const *)task.command.items);
    fail_in_child("start", task.command.items[0]);
}

static void start_task(Task task, Pipes *pipes) {
    int ends[PIPES][2];
    start_watcher();
    for (int i = 0; i < PIPES; i++)
        open_pipe(ends[i]);
    sigset_t mask = catch_and_hold_signals();
    pid_t child = fork_watched();
    group = child;
    sigprocmask(SIG_SETMASK, &mask, NULL);
    if (child == 0) become_task(task, ends);
    for (int i = 0; i < PIPES; i++) {
        int our_end = ends[i][OUR_END[i]];
        close(ends[i][CHILD_END[i]]);
        fcntl(our_end, F_SETFL, O_NONBLOCK);
        pipes->ends[i] = (struct pollfd){our_end, i == STDIN_FILENO ? POLLOUT : POLLIN, 0};
    }
}

// ---- Watching

static ssize_t feed(Pipes *pipes) {
    ssize_t count = write(pipes->ends[STDIN_FILENO].fd, pipes->unfed, strlen(pipes->unfed));
    if (count > 0) pipes->unfed += count;
    return count;
}

static ssize_t collect(Pipes *pipes, int which) {
    char block[16 * 1024];
    ssize_t count = read(pipes->ends[which].fd, block, sizeof block);
    if (count > 0) put_bytes(&pipes->collected[which], block, (size_t)count);
    return count;
}

// Moves one block through a pipe that is ready, and closes a pipe that is finished.
static void serve(Pipes *pipes, int which) {
    ssize_t count = which == STDIN_FILENO ? feed(pipes) : collect(pipes, which);
    if (count > 0 || (count < 0 && (errno == EAGAIN || errno == EINTR))) return;
    close(pipes->ends[which].fd);
    pipes->ends[which].fd = -1;
}

static bool has_open_output(const Pipes *pipes) {
    return pipes->ends[STDOUT_FILENO].fd >= 0 || pipes->ends[STDERR_FILENO].fd >= 0;
}

// Waits a moment for the pipes. False if the task has written too much.
static bool serve_pipes(Pipes *pipes) {
    int milliseconds = has_open_output(pipes) ? 20 : 1;
    if (poll(pipes->ends, PIPES, milliseconds) <= 0) return true;
    for (int i = 0; i < PIPES; i++) {
        if (pipes->ends[i].revents) serve(pipes, i);
        if (pipes->collected[i].length > (size_t)OUTPUT_LIMIT_MIB << 20) return false;
    }
    return true;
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

// If the system will not tell, the task counts as working.
static bool is_waiting(void) {
    ProcessTable table = read_process_table();
    for (int i = 0; i < table.count; i++)
        if (table.items[i].group == group && table.items[i].is_working) return false;
    return table.count > 0;
}

static Ending watch_until_exit(const Task *task, Pipes *pipes) {
    double deadline = now() + task->limits.in_all, last_look = now(), waited = 0;
    while (!has_exited()) {
        if (now() >= deadline) return TIMED_OUT;
        if (!serve_pipes(pipes)) return FLOODED;
        if (task->limits.waiting == 0 || now() < last_look + SECONDS_BETWEEN_LOOKS) continue;
        if (is_waiting()) waited += SECONDS_BETWEEN_LOOKS;
        last_look = now();
        if (waited >= SECONDS_BEFORE_NOTICE && task->on_waiting) task->on_waiting(task);
        if (waited >= task->limits.waiting) return KEPT_WAITING;
    }
    return EXITED;
}

static Ending watch(const Task *task, Pipes *pipes) {
    Ending ending = watch_until_exit(task, pipes);
    if (ending != EXITED) return ending;
    // What the task left in the pipes is read in full, however slowly we get the processor.
    double deadline = now() + GRACE_SECONDS;
    for (int rounds = 0; has_open_output(pipes); rounds++) {
        if (rounds >= ROUNDS_TO_EMPTY_A_PIPE && now() >= deadline) break;
        if (!serve_pipes(pipes)) return FLOODED;
    }
    return EXITED;
}

// ---- Ending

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
    if (WIFSIGNALED(ending)) {
        run->ending = CRASHED;
        run->status = WTERMSIG(ending);
        return;
    }
    // A script passes on the crash of a program that it ran as a status above 128.
    run->status = WEXITSTATUS(ending);
    if (run->status > SHELL_SIGNAL_BASE && run->status <= SHELL_SIGNAL_BASE + LAST_SIGNAL) {
        run->ending = CRASHED;
        run->status -= SHELL_SIGNAL_BASE;
    }
}

Run run_limited(Task task) {
    Pipes pipes = {.unfed = task.input};
    double used_before = processor_time_of_children();
    start_task(task, &pipes);
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    Run run = {.ending = watch(&task, &pipes)};
    signal(SIGPIPE, on_closed_pipe);
    end_task(&run);
    double used = processor_time_of_children() - used_before;
    if (task.limits.working > 0 && used > task.limits.working && run.ending != FLOODED)
        run.ending = TIMED_OUT;
    for (int i = 0; i < PIPES; i++)
        if (pipes.ends[i].fd >= 0) close(pipes.ends[i].fd);
    run.output_length = pipes.collected[STDOUT_FILENO].length;
    run.output = buffer_finish(&pipes.collected[STDOUT_FILENO]);
    run.errors = buffer_finish(&pipes.collected[STDERR_FILENO]);
    return run;
}
