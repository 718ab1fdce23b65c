// Starting programs, moving bytes to and from them, and passing interrupts on to them.
//
// A job may write before it has read everything, and a pipe holds little. If we wrote all of the
// input before we read any output, both sides could wait for ever. So poll() lets them take turns.
#include "lib/base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"

extern char **environ;

enum { CHILD_DESCRIPTORS = 4 };
enum { INPUT, OUTPUT, ERRORS, PIPE_COUNT };

// ---- Starting a process

void open_pipe(int ends[2]) {
    if (pipe(ends) != 0) fail("cannot make a pipe: %s", strerror(errno));
    for (int i = 0; i < 2; i++) {
        // The ends move above a child's descriptors, so that setting those up overwrites no end.
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, CHILD_DESCRIPTORS);
        if (moved < 0) fail("cannot make a pipe: %s", strerror(errno));
        close(ends[i]);
        ends[i] = moved;
    }
}

pid_t start_process(Words command, const int descriptors[4]) {
    const char **words = NEW_ARRAY(const char *, command.count + 1); // the last stays NULL
    memcpy(words, command.items, sizeof *words * (size_t)command.count);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < CHILD_DESCRIPTORS; i++)
        if (descriptors[i] >= 0) posix_spawn_file_actions_adddup2(&actions, descriptors[i], i);

    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    if (group_for_children()) {
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
        posix_spawnattr_setpgroup(&attributes, group_for_children());
    }

    pid_t child;
    int error = posix_spawnp(&child, words[0], &actions, &attributes, (char **)words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error) fail("cannot start '%s': %s", words[0], strerror(error));
    watch_child(child);
    return child;
}

// ---- Interrupts

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP};

static volatile sig_atomic_t interrupt;     // the signal that came, or 0
static volatile sig_atomic_t running_child; // the process that we are waiting for, or 0
static volatile sig_atomic_t is_collecting; // whether that process writes to us, not to the user
static void (*on_interrupt)(void);          // set while interrupts are held

static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigaction(number, &action, NULL);
}

static void kill_running_child(int number) {
    (void)number;
    if (running_child > 0) kill(running_child, SIGKILL);
}

// A job that writes to the user may take as long as it needs to finish writing. Output that we
// collect will never be used, so such a job is killed if it is still there after a second.
static void pass_on_signal(int number) {
    int error = errno;
    interrupt = number;
    if (running_child > 0) kill(running_child, number);
    if (running_child > 0 && is_collecting) {
        set_handler(SIGALRM, kill_running_child);
        alarm(1);
    }
    errno = error;
}

// A signal that our parent told us to ignore (as nohup does) stays ignored.
static void handle_interrupts(void (*handler)(int)) {
    for (int i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction old;
        sigaction(INTERRUPTS[i], NULL, &old);
        if (old.sa_handler != SIG_IGN) set_handler(INTERRUPTS[i], handler);
    }
}

// A shell stops a loop or a script only if the command died of the signal, so we raise it again.
static _Noreturn void end_by_signal(int number) {
    if (on_interrupt) on_interrupt();
    handle_interrupts(SIG_DFL);
    raise(number);
    exit(128 + number);
}

void hold_interrupts(void (*clean_up)(void)) {
    on_interrupt = clean_up;
    handle_interrupts(pass_on_signal);
}

void release_interrupts(void) {
    on_interrupt = NULL;
    handle_interrupts(SIG_DFL);
    if (interrupt) end_by_signal(interrupt);
}

// ---- Feeding and collecting

static void close_pipe(struct pollfd *end) {
    if (end->fd >= 0) close(end->fd);
    end->fd = -1;
}

static bool is_any_open(const struct pollfd ends[PIPE_COUNT]) {
    return ends[INPUT].fd >= 0 || ends[OUTPUT].fd >= 0 || ends[ERRORS].fd >= 0;
}

// A job that stops reading is no error here. Its status and its output show whether it failed.
static void feed(struct pollfd *end, const Buffer *input, size_t *fed) {
    ssize_t count = write(end->fd, input->bytes + *fed, input->length - *fed);
    if (count > 0) *fed += (size_t)count;
    bool is_broken = count < 0 && errno != EAGAIN && errno != EINTR;
    if (is_broken || *fed == input->length) close_pipe(end);
}

static void collect(struct pollfd *end, Buffer *into) {
    const size_t block = (size_t)64 * 1024;
    buffer_reserve(into, block);
    ssize_t count = read(end->fd, into->bytes + into->length, block);
    if (count > 0) into->length += (size_t)count;
    bool is_broken = count < 0 && errno != EINTR;
    if (is_broken || count == 0) close_pipe(end);
}

static void exchange(const Job *job, struct pollfd ends[PIPE_COUNT]) {
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    size_t fed = 0;
    if (job->input) fcntl(ends[INPUT].fd, F_SETFL, O_NONBLOCK);
    if (job->input && job->input->length == 0) close_pipe(&ends[INPUT]);
    while (!interrupt && is_any_open(ends)) {
        if (poll(ends, PIPE_COUNT, -1) < 0) continue;
        if (job->input && ends[INPUT].revents) feed(&ends[INPUT], job->input, &fed);
        if (job->output && ends[OUTPUT].revents) collect(&ends[OUTPUT], job->output);
        if (job->errors && ends[ERRORS].revents) collect(&ends[ERRORS], job->errors);
    }
    for (int i = 0; i < PIPE_COUNT; i++)
        close_pipe(&ends[i]);
    signal(SIGPIPE, on_closed_pipe);
}

// Each of these two makes a pipe, stores our end, and returns the child's end.
static int pipe_to_child(struct pollfd *our_end) {
    int ends[2];
    open_pipe(ends);
    *our_end = (struct pollfd){.fd = ends[WRITE_END], .events = POLLOUT};
    return ends[READ_END];
}

static int pipe_from_child(struct pollfd *our_end) {
    int ends[2];
    open_pipe(ends);
    *our_end = (struct pollfd){.fd = ends[READ_END], .events = POLLIN};
    return ends[WRITE_END];
}

// ---- Running a job

// `from` is a pipe from the job's feeder, and `to` a pipe to the job that it feeds. Each may be -1.
static pid_t start_job(const Job *job, struct pollfd ends[PIPE_COUNT], int from, int to) {
    int descriptors[CHILD_DESCRIPTORS] = {-1, to, -1, -1};
    descriptors[job->input_descriptor] = job->input ? pipe_to_child(&ends[INPUT]) : from;
    if (job->output) descriptors[STDOUT_FILENO] = pipe_from_child(&ends[OUTPUT]);
    if (job->errors) descriptors[STDERR_FILENO] = pipe_from_child(&ends[ERRORS]);
    pid_t child = start_process(job->command, descriptors);
    for (int i = 0; i < CHILD_DESCRIPTORS; i++)
        if (descriptors[i] >= 0 && descriptors[i] != to) close(descriptors[i]);
    return child;
}

typedef struct {
    const Job *job;
    int wait_status; // as waitpid gives it
} Ending;

static Ending wait_for(const Job *job, pid_t child) {
    Ending ending = {job, 0};
    while (waitpid(child, &ending.wait_status, 0) < 0 && errno == EINTR)
        continue;
    running_child = 0;
    forget_child(child);
    return ending;
}

// A feeder that dies of SIGPIPE has not failed: the job that it feeds ended first.
static bool has_failed(Ending ending) {
    int status = ending.wait_status;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPIPE) return false;
    return status != 0;
}

// Runs a job and its feeders side by side. Returns the ending of the first feeder that failed, or
// else that of the job.
//
// We hold a feeder's pipe open until the feeder has ended, and our stages wait for the end of their
// input. So if a feeder crashes, we can kill the next stage before it reports a stream cut short.
static Ending run_into(const Job *job, int to) {
    struct pollfd ends[PIPE_COUNT] = {{.fd = -1}, {.fd = -1}, {.fd = -1}};
    int link[2] = {-1, -1};
    if (job->feeder) open_pipe(link);
    pid_t child = start_job(job, ends, link[READ_END], to);
    Ending of_feeder = {0};
    if (job->feeder) of_feeder = run_into(job->feeder, link[WRITE_END]);

    is_collecting = job->output != NULL;
    running_child = child;
    if (has_failed(of_feeder)) kill(child, SIGKILL);
    if (interrupt) pass_on_signal(interrupt); // it came before this child could be told
    if (job->feeder) close(link[WRITE_END]);
    exchange(job, ends);
    Ending of_job = wait_for(job, child);
    return has_failed(of_feeder) ? of_feeder : of_job;
}

static int exit_status(Ending ending) {
    if (WIFEXITED(ending.wait_status)) return WEXITSTATUS(ending.wait_status);
    int number = WTERMSIG(ending.wait_status);
    if (number == SIGPIPE) return STATUS_CLOSED_PIPE;
    if (number == SIGINT) end_by_signal(number);
    fail("%s crashed with signal %d (%s)", ending.job->name, number, strsignal(number));
}

int run_job(const Job *job) {
    signal(SIGCHLD, SIG_DFL); // while SIGCHLD is ignored, children leave no status behind
    handle_interrupts(pass_on_signal);
    Ending ending = run_into(job, -1);
    if (!on_interrupt) handle_interrupts(SIG_DFL);
    if (interrupt) end_by_signal(interrupt);

    int status = exit_status(ending);
    if (ending.job == job) return status;
    if (status != STATUS_ERROR) fail("%s failed with status %d", ending.job->name, status);
    if (job->after_feeder_error) job->after_feeder_error(job);
    fail_silently(); // the feeder has reported its error
}
