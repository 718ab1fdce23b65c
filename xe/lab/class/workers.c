// Each hand-in is marked by a process of its own, a worker, so that no hand-in can end the marking
// of the others. All that the workers write stands in one temporary folder:
//
//     bin/        stand-ins for our programs        7/         a copy of hand-in 7
//     7.marks     its marks, if its worker finished  7.errors   why its worker did not
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/watcher.h"
#include "xe/files.h"
#include "xe/lab/class/marks.h"

static const int INTERRUPTS[] = {SIGHUP, SIGINT, SIGTERM};

static volatile sig_atomic_t interrupt;

typedef struct {
    const Marking *marking;
    Words folders;
    const char *temporary;
    pid_t *workers; // for each hand-in; 0 unless it is being marked
    Marks *all;
    int started, finished;
} Pool;

static const char *path_for(const Pool *pool, int index, const char *ending) {
    return format("%s/%d%s", pool->temporary, index, ending);
}

// ---- Marks on their way from a worker: a row of texts, each with its zero byte

static void put_item(Buffer *row, const char *text) {
    put_bytes(row, text, strlen(text) + 1);
}

static void save_marks(const Lab *lab, const Marks *marks, const char *path) {
    Buffer row = {0};
    put_item(&row, marks->status);
    put_item(&row, marks->log);
    for (int i = 0; i < lab->cases.count; i++) {
        put_item(&row, marks->verdicts[i].has_passed ? "passed" : "failed");
        put_item(&row, marks->verdicts[i].problem);
        put_item(&row, marks->verdicts[i].report);
    }
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (file < 0 || !write_and_close(file, &row))
        fail("cannot save the marks: %s", strerror(errno));
    buffer_free(&row);
}

static const char *take_item(Buffer *row, size_t *offset) {
    if (*offset >= row->length) return "";
    const char *text = copy_text(buffer_text(row) + *offset);
    *offset += strlen(text) + 1;
    return text;
}

static void load_marks(const Lab *lab, Marks *marks, const char *path) {
    Buffer row = {0};
    read_file(path, &row, SIZE_MAX);
    size_t offset = 0;
    marks->status = take_item(&row, &offset);
    marks->log = take_item(&row, &offset);
    for (int i = 0; i < lab->cases.count; i++) {
        marks->verdicts[i].has_passed = same_text(take_item(&row, &offset), "passed");
        marks->verdicts[i].problem = take_item(&row, &offset);
        marks->verdicts[i].report = take_item(&row, &offset);
    }
    buffer_free(&row);
}

// ---- Interrupts

static void note_interrupt(int number) {
    interrupt = number;
}

// A signal that our parent told us to ignore, as nohup does, stays ignored.
static void handle_interrupts(void (*handler)(int)) {
    for (int i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction action = {.sa_handler = handler}, old;
        sigaction(INTERRUPTS[i], NULL, &old);
        if (old.sa_handler != SIG_IGN) sigaction(INTERRUPTS[i], &action, NULL);
    }
}

// ---- Workers

static _Noreturn void be_worker(const Pool *pool, int index) {
    handle_interrupts(SIG_DFL);
    int errors = open(path_for(pool, index, ".errors"), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (errors >= 0 && dup2(errors, STDERR_FILENO) >= 0) close(errors);
    const char *folder = pool->folders.items[index];
    Marks marks = mark_hand_in(pool->marking, folder, path_for(pool, index, ""));
    save_marks(pool->marking->lab, &marks, path_for(pool, index, ".marks"));
    exit(0);
}

static const char *reason_for_no_marks(const Pool *pool, int index, int ending) {
    if (WIFSIGNALED(ending)) return format("the marking was ended by signal %d", WTERMSIG(ending));
    const char *path = path_for(pool, index, ".errors");
    Buffer errors = {0};
    if (access(path, R_OK) == 0) read_file(path, &errors, SIZE_MAX);
    const char *text = buffer_finish(&errors), *reason = take_line(&text);
    if (!reason) return "its marks were lost";
    return starts_with(reason, "Error: ") ? reason + strlen("Error: ") : reason;
}

static void collect_marks(Pool *pool, int index, int ending) {
    Marks *marks = &pool->all[index];
    *marks = blank_marks(pool->marking->lab, pool->folders.items[index]);
    const char *path = path_for(pool, index, ".marks");
    if (ending == 0 && access(path, R_OK) == 0)
        load_marks(pool->marking->lab, marks, path);
    else
        add_status(marks, format("not marked: %s", reason_for_no_marks(pool, index, ending)));
    remove_tree(path_for(pool, index, ""));
}

// The number of a hand-in whose worker has ended, or -1. Waiting for any child at all could take
// one that is not ours to take, and an interrupt just before the wait would go unnoticed.
static int finished_worker(Pool *pool) {
    for (int index = 0; index < pool->started; index++) {
        int ending;
        pid_t worker = pool->workers[index];
        if (worker == 0 || waitpid(worker, &ending, WNOHANG) != worker) continue;
        forget_child(worker);
        pool->workers[index] = 0;
        pool->finished++;
        collect_marks(pool, index, ending);
        return index;
    }
    nanosleep(&(struct timespec){.tv_nsec = 20 * 1000000L}, NULL);
    return -1;
}

static void stop_workers(Pool *pool) {
    for (int index = 0; index < pool->started; index++)
        if (pool->workers[index]) kill(pool->workers[index], interrupt);
    while (pool->finished < pool->started)
        finished_worker(pool);
}

// ---- The whole class

static void tell(const char *line) {
    Buffer text = {0};
    put_escaped(&text, line, strlen(line));
    put_byte(&text, '\n');
    write_all(STDERR_FILENO, text.bytes, text.length);
    buffer_free(&text);
}

static void show_progress(const Pool *pool, const Marks *marks) {
    const Lab *lab = pool->marking->lab;
    tell(format("[%d/%d] %s: %g of %g, %s", pool->finished, pool->folders.count, marks->folder,
                points_earned(lab, marks, 0), points_available(lab, 0), status_of(marks)));
}

// The right answers are found before the workers start, so that all workers inherit them.
static void prepare(const Lab *lab) {
    for (int i = 0; i < lab->cases.count; i++)
        require_gradable_case(lab, lab->cases.items[i]);
    bypass_python_launcher(NULL);
    flush_output();
    signal(SIGCHLD, SIG_DFL);
}

Marks *mark_all(const Marking *marking, Words folders, int jobs, bool shows_progress) {
    if (shows_progress)
        tell(format("Marking the %s lab with --seed %llu", marking->lab->name,
                    (unsigned long long)marking->lab->seed));
    prepare(marking->lab);
    handle_interrupts(note_interrupt);
    Pool pool = {marking, folders, make_temporary_folder(), NEW_ARRAY(pid_t, folders.count),
                 .all = NEW_ARRAY(Marks, folders.count)};
    if (marking->command.count == 0) hide_our_programs(pool.temporary);
    while (pool.finished < folders.count && !interrupt) {
        while (pool.started < folders.count && pool.started - pool.finished < jobs) {
            pool.workers[pool.started] = fork_watched();
            if (pool.workers[pool.started] == 0) be_worker(&pool, pool.started);
            pool.started++;
        }
        int index = finished_worker(&pool);
        if (index >= 0 && shows_progress) show_progress(&pool, &pool.all[index]);
    }
    stop_workers(&pool);
    remove_tree(pool.temporary);
    handle_interrupts(SIG_DFL);
    if (interrupt) raise(interrupt);
    return pool.all;
}
