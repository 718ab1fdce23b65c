// A job may write before it has read everything, and a pipe holds little, so feeding and
// collecting take turns under poll(). Done one after the other, they could wait for each other.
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

enum { INPUT, OUTPUT, ERRORS, PIPE_COUNT };

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP};

static void (*on_interrupt)(void); // set while interrupts are held
static volatile sig_atomic_t running_child, interrupt;

void open_pipe(int ends[2]) {
    if (pipe(ends) != 0) fail("cannot make a pipe: %s", strerror(errno));
    for (int i = 0; i < 2; i++) {
        // Above the descriptors that a child is given, so that moving one never overwrites another.
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, 4);
        if (moved < 0) fail("cannot make a pipe: %s", strerror(errno));
        close(ends[i]);
        ends[i] = moved;
    }
}

pid_t start_process(Words command, const int descriptors[4]) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 4; i++)
        if (descriptors[i] >= 0) posix_spawn_file_actions_adddup2(&actions, descriptors[i], i);
    const char **words = NEW_ARRAY(const char *, command.count + 1);
    memcpy(words, command.items, sizeof *words * (size_t)command.count);
    pid_t child;
    int error = posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error) fail("cannot start '%s': %s", words[0], strerror(error));
    return child;
}

static void pass_on_signal(int number) {
    interrupt = number;
    if (running_child > 0) kill(running_child, number);
}

// A signal that our parent told us to ignore (as nohup does) stays ignored.
static void handle_interrupts(void (*handler)(int)) {
    for (int i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction action = {.sa_handler = handler}, old;
        sigaction(INTERRUPTS[i], NULL, &old);
        if (old.sa_handler != SIG_IGN) sigaction(INTERRUPTS[i], &action, NULL);
    }
}

void hold_interrupts(void (*clean_up)(void)) {
    on_interrupt = clean_up;
    handle_interrupts(pass_on_signal);
}

static void finish_pipe(struct pollfd *end) {
    if (end->fd >= 0) close(end->fd);
    end->fd = -1;
}

// A job that stops reading is no error here: its status and output will tell.
static void feed(struct pollfd *end, const Buffer *input, size_t *fed) {
    ssize_t count = write(end->fd, input->bytes + *fed, input->length - *fed);
    if (count > 0) *fed += (size_t)count;
    if (*fed == input->length || (count < 0 && errno != EAGAIN && errno != EINTR)) finish_pipe(end);
}

static void collect(struct pollfd *end, Buffer *into) {
    const size_t block = (size_t)64 * 1024;
    buffer_reserve(into, block);
    ssize_t count = read(end->fd, into->bytes + into->length, block);
    if (count > 0) into->length += (size_t)count;
    if (count == 0 || (count < 0 && errno != EINTR)) finish_pipe(end);
}

static void exchange(const Job *job, struct pollfd ends[PIPE_COUNT]) {
    void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    size_t fed = 0;
    if (job->input) fcntl(ends[INPUT].fd, F_SETFL, O_NONBLOCK);
    if (job->input && job->input->length == 0) finish_pipe(&ends[INPUT]);
    while (!interrupt && (ends[INPUT].fd >= 0 || ends[OUTPUT].fd >= 0 || ends[ERRORS].fd >= 0)) {
        if (poll(ends, PIPE_COUNT, -1) < 0) continue;
        if (job->input && ends[INPUT].revents) feed(&ends[INPUT], job->input, &fed);
        if (job->output && ends[OUTPUT].revents) collect(&ends[OUTPUT], job->output);
        if (job->errors && ends[ERRORS].revents) collect(&ends[ERRORS], job->errors);
    }
    for (int i = 0; i < PIPE_COUNT; i++)
        finish_pipe(&ends[i]);
    signal(SIGPIPE, on_closed_pipe);
}

// Makes a pipe that we will wait on for `event`. Returns the child's end.
static int connect_pipe(struct pollfd *our_end, short event) {
    int ends[2];
    open_pipe(ends);
    *our_end = (struct pollfd){.fd = ends[event == POLLOUT], .events = event};
    return ends[event != POLLOUT];
}

// `from` and `to` are pipes to the stages before and after it, or -1.
static pid_t start_job(const Job *job, struct pollfd ends[PIPE_COUNT], int from, int to) {
    int descriptors[4] = {-1, to, -1, -1};
    descriptors[job->input_descriptor] = job->input ? connect_pipe(&ends[INPUT], POLLOUT) : from;
    if (job->output) descriptors[STDOUT_FILENO] = connect_pipe(&ends[OUTPUT], POLLIN);
    if (job->errors) descriptors[STDERR_FILENO] = connect_pipe(&ends[ERRORS], POLLIN);
    pid_t child = start_process(job->command, descriptors);
    for (int i = 0; i < 4; i++)
        if (descriptors[i] >= 0 && descriptors[i] != to) close(descriptors[i]);
    return child;
}

// How a job ended, in the form that waitpid gives.
typedef struct {
    const Job *job;
    int how;
} Ending;

static Ending wait_for(const Job *job, pid_t child) {
    Ending ending = {job, 0};
    while (waitpid(child, &ending.how, 0) < 0 && errno == EINTR)
        continue;
    running_child = 0;
    return ending;
}

// A feeder whose reader went away first is not the one to blame.
static bool has_failed(Ending ending) {
    return ending.how != 0 && !(WIFSIGNALED(ending.how) && WTERMSIG(ending.how) == SIGPIPE);
}

// We hold a feeder's pipe open until it has ended. Our stages wait for the end of their input, so
// if the feeder crashes, the next one can be stopped before it complains of a stream cut short.
static Ending run_into(const Job *job, int to) {
    struct pollfd ends[PIPE_COUNT] = {{.fd = -1}, {.fd = -1}, {.fd = -1}};
    int link[2] = {-1, -1};
    if (job->feeder) open_pipe(link);
    pid_t child = start_job(job, ends, link[0], to);
    Ending before = job->feeder ? run_into(job->feeder, link[1]) : (Ending){0};
    running_child = child;
    if (has_failed(before)) kill(child, SIGKILL);
    if (interrupt) kill(child, interrupt);
    if (job->feeder) close(link[1]);
    exchange(job, ends);
    Ending own = wait_for(job, child);
    return has_failed(before) ? before : own;
}

static _Noreturn void end_by_signal(int number) {
    if (on_interrupt) on_interrupt();
    handle_interrupts(SIG_DFL);
    raise(number);
    exit(128 + number);
}

void release_interrupts(void) {
    on_interrupt = NULL;
    handle_interrupts(SIG_DFL);
    if (interrupt) end_by_signal(interrupt);
}

static int status_of(const Job *job, int ending) {
    if (interrupt) end_by_signal(interrupt);
    if (WIFEXITED(ending)) return WEXITSTATUS(ending);
    int number = WTERMSIG(ending);
    if (number == SIGPIPE) return STATUS_CLOSED_PIPE;
    if (number == SIGINT) end_by_signal(number);
    fail("%s crashed with signal %d (%s)", job->name, number, strsignal(number));
}

static Ending run_to_end(const Job *job) {
    signal(SIGCHLD, SIG_DFL); // if it is ignored, children leave no status behind
    handle_interrupts(pass_on_signal);
    Ending ending = run_into(job, -1);
    if (!on_interrupt) handle_interrupts(SIG_DFL);
    return ending;
}

int run_job(const Job *job) {
    Ending ending = run_to_end(job);
    int status = status_of(ending.job, ending.how);
    if (ending.job == job) return status;
    if (status == STATUS_ERROR) fail_silently();
    fail("%s failed with status %d", ending.job->name, status);
}
