// POSIX has no signal for the death of a parent. But when a process dies, however it dies, the
// system closes its pipes. So the watcher reads a pipe, the lifeline, that only its parent writes:
//
//     xe writes   +101  +102  -101  (xe is killed)
//     children    101   101   102   the lifeline ends, and the watcher kills 102
//                       102
//
// A child may have started more processes. The watcher finds those in three ways:
//
// - The table of processes gives the descendants of each child.
// - A process whose parent has ended is nobody's descendant. But it is still in the process group
//   that the children were put in. That group exists only when there is no terminal, because a
//   terminal lets just one group read it, and sends Ctrl-C and Ctrl-Z to that group alone.
// - Every process inherits one end of a second pipe, the tag. Linux shows who holds the tag.
#include "lib/base/watcher.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/process.h"
#include "lib/base/process_table.h"

// After an orderly end, a process such as an XEL host has this long to notice and to finish.
enum { MILLISECONDS_OF_GRACE = 300 };

static pid_t watcher; // 0 if this process has none
static bool has_terminal;
static int lifeline[2], tag[2];

typedef VECTOR(pid_t) Processes;

static bool includes(const Processes *processes, pid_t process) {
    for (int i = 0; i < processes->count; i++)
        if (processes->items[i] == process) return true;
    return false;
}

// True once no process holds the tag. Waits at most that long for the last holder to end.
static bool is_tag_free(int milliseconds) {
    struct pollfd end = {.fd = tag[READ_END], .events = POLLIN};
    return poll(&end, 1, milliseconds) > 0 && (end.revents & POLLHUP);
}

// ---- In the watcher

// Returns when the parent has ended, with the children that the parent had not waited for.
static Processes read_lifeline(void) {
    Processes children = {0};
    pid_t message;
    while (read(lifeline[READ_END], &message, sizeof message) == sizeof message) {
        if (message > 0) PUSH(children, message);
        for (int i = 0; i < children.count; i++) {
            if (children.items[i] != -message) continue;
            children.count--;
            children.items[i] = children.items[children.count];
        }
    }
    return children;
}

static bool holds_tag(pid_t process) {
    struct stat ours, theirs;
    if (fstat(tag[READ_END], &ours) != 0) return false;
    if (stat(format("/proc/%ld/fd/%d", (long)process, tag[WRITE_END]), &theirs) != 0) return false;
    return ours.st_dev == theirs.st_dev && ours.st_ino == theirs.st_ino;
}

// Adds the processes that hold the tag, and then the descendants of all in `run`.
static void find_rest_of_run(Processes *run) {
    ProcessTable table = read_process_table();
    for (int i = 0; i < table.count; i++) {
        pid_t process = table.items[i].process;
        if (!includes(run, process) && holds_tag(process)) PUSH(*run, process);
    }
    for (int parent = 0; parent < run->count; parent++) {
        for (int i = 0; i < table.count; i++) {
            ProcessEntry entry = table.items[i];
            if (entry.parent == run->items[parent] && !includes(run, entry.process))
                PUSH(*run, entry.process);
        }
    }
}

// A process may start another just before it is killed, so the search repeats until it finds none.
static void kill_run(Processes run) {
    int killed = 0;
    for (find_rest_of_run(&run); killed < run.count; find_rest_of_run(&run)) {
        for (; killed < run.count; killed++) {
            kill(-run.items[killed], SIGKILL); // its process group, if it leads one
            kill(run.items[killed], SIGKILL);
        }
    }
}

// Whoever reads the run's output waits until no process holds that pipe.
static void close_inherited_descriptors(void) {
    enum { DESCRIPTORS = 64 }; // shells hand on none that is higher
    close(lifeline[WRITE_END]);
    close(tag[WRITE_END]);
    for (int descriptor = 0; descriptor < DESCRIPTORS; descriptor++)
        if (descriptor != lifeline[READ_END] && descriptor != tag[READ_END]) close(descriptor);
}

// Under its parent's name, `killall -9 xe` would kill the watcher too. Only Linux has this file.
static void take_own_name(void) {
    int file = open("/proc/self/comm", O_WRONLY);
    if (file >= 0 && write(file, "xe-watcher", strlen("xe-watcher")) >= 0) close(file);
}

static _Noreturn void be_watcher(void) {
    setpgid(0, 0);
    close_inherited_descriptors();
    take_own_name();
    Processes children = read_lifeline();
    if (children.count > 0 || !is_tag_free(MILLISECONDS_OF_GRACE)) kill_run(children);
    kill(-getpid(), SIGKILL); // the children's group, which includes the watcher
    _exit(0);
}

// ---- In the parent

// Most runs leave no process. The watcher is then ended here, or it would outlive its parent, and
// in a container where no process reaps orphans it would stay as a zombie.
static void dismiss_watcher(void) {
    if (!watcher) return;
    close(tag[WRITE_END]);
    if (is_tag_free(0) && kill(-watcher, SIGKILL) == 0) waitpid(watcher, NULL, 0);
    watcher = 0;
}

static bool can_open_terminal(void) {
    int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK);
    if (terminal < 0) return false;
    close(terminal);
    return true;
}

static pid_t fork_or_fail(void) {
    pid_t child = fork();
    if (child < 0) fail("cannot start a process: %s", strerror(errno));
    return child;
}

void start_watcher(void) {
    if (watcher) return;
    has_terminal = can_open_terminal();
    open_pipe(lifeline);
    open_pipe(tag);
    fcntl(lifeline[WRITE_END], F_SETFL, O_NONBLOCK); // a watcher that was killed holds up nobody
    fcntl(tag[WRITE_END], F_SETFD, 0);               // it stays open when a program is started

    // The watcher is born with every signal blocked, and stays so.
    sigset_t every_signal, usual_mask;
    sigfillset(&every_signal);
    sigprocmask(SIG_BLOCK, &every_signal, &usual_mask);
    watcher = fork_or_fail();
    if (watcher == 0) be_watcher();
    setpgid(watcher, watcher); // in both processes, since either may run first
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    atexit(dismiss_watcher);
}

pid_t group_for_children(void) {
    return has_terminal ? 0 : watcher;
}

static void tell_watcher(pid_t message) {
    while (watcher && write(lifeline[WRITE_END], &message, sizeof message) < 0 && errno == EINTR)
        continue;
}

void watch_child(pid_t child) {
    tell_watcher(child);
}

void forget_child(pid_t child) {
    tell_watcher(-child);
}

pid_t fork_watched(void) {
    start_watcher();
    pid_t child = fork_or_fail();
    setpgid(child, child);
    if (child > 0) return child;
    // The child tells of itself, so that it is watched even if its parent is already dead.
    watch_child(getpid());
    close(lifeline[WRITE_END]);
    watcher = 0;
    return 0;
}
