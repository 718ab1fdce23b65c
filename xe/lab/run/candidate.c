// A right solution should pass wherever it was written and wherever it is graded. So the program
// gets a UTF-8 locale, and the marks that a platform leaves on its output are taken off.
#include "xe/lab/run/candidate.h"

#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe/files.h"
#include "xe/lab/run/stages.h"

// A verdict should not depend on how busy the machine is, so the limit is on processor time. The
// clock gets many times as long, and a program may wait a little longer than it may work.
enum { CLOCK_ALLOWANCE = 10, EXTRA_SECONDS_OF_WAITING = 2 };

// ---- The command

static const char *find_program(const char *name) {
    if (find_on_path(name)) return name;
    const char *ours = own_folder() ? find_on_path(format("%s/%s", own_folder(), name)) : NULL;
    if (ours && starts_with(name, "xe")) return ours;
    if (find_on_path(format("./%s", name)))
        help("for a program in this folder, write ./%s", name);
    else if (access(name, F_OK) == 0)
        help("make it executable, or name the program that runs it, as in: -- sh %s", name);
    else if (strchr(name, ' '))
        help("for a shell command, write: -- sh -c %s", shell_quoted(name));
    fail("cannot run '%s'", name);
}

Candidate candidate_from_words(Words command, double seconds) {
    command.items[0] = find_program(command.items[0]);
    Buffer spelling = {0};
    for (int i = 0; i < command.count; i++)
        put_format(&spelling, "%s%s", i > 0 ? " " : "", shell_quoted(command.items[i]));
    return (Candidate){command, buffer_finish(&spelling), .seconds = seconds};
}

// A command such as ./stage needs no shell, and starting one for each run doubles the cost.
static Words words_of_command(const char *command) {
    bool is_one_path = starts_with(command, "./") && shell_quoted(command) == command;
    if (!is_one_path) return shell_command(command);
    Words words = {0};
    PUSH(words, command);
    return words;
}

Candidate candidate_from_folder(const char *folder, const char *command, double seconds) {
    return (Candidate){words_of_command(command), command, folder, .seconds = seconds};
}

// ---- A run

static void tell_of_waiting(const Task *task) {
    static bool has_told;
    if (has_told) return;
    has_told = true;
    const char *note = format("Your program is waiting, not working. Does it sleep, or read "
                              "something other than\nstandard input? It is stopped after %g "
                              "seconds of that.\n",
                              task->limits.waiting);
    write_all(STDERR_FILENO, note, strlen(note));
}

// Windows programs may write UTF-16, or a byte-order mark before UTF-8.
static void remove_byte_order_mark(Run *run) {
    static const char UTF8_MARK[] = "\xEF\xBB\xBF";
    if (starts_with(run->output, UTF8_MARK)) {
        run->output += strlen(UTF8_MARK);
        run->output_length -= strlen(UTF8_MARK);
    } else if (starts_with(run->output, "\xFF\xFE") || starts_with(run->output, "\xFE\xFF")) {
        Buffer text = {0};
        put_bytes(&text, run->output, run->output_length);
        tidy_text(&text);
        run->output_length = text.length;
        run->output = buffer_finish(&text);
    }
}

Run run_candidate(const Candidate *candidate, const char *input) {
    Task task = {candidate->command, .folder = candidate->folder, .input = input};
    task.limits = (Limits){.in_all = candidate->seconds * CLOCK_ALLOWANCE,
                           .working = candidate->seconds,
                           .waiting = candidate->seconds + EXTRA_SECONDS_OF_WAITING};
    if (candidate->is_watched) task.on_waiting = tell_of_waiting;
    Run run = run_limited(task);
    remove_byte_order_mark(&run);
    return run;
}

// ---- The environment

// The first of these that is set decides how a program reads and writes characters.
static const char *const LOCALE_VARIABLES[] = {"LC_ALL", "LC_CTYPE", "LANG"};

static const char *utf8_locale(void) {
    static const char *const NAMES[] = {"C.UTF-8", "en_US.UTF-8"};
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        if (!setlocale(LC_CTYPE, NAMES[i])) continue;
        setlocale(LC_CTYPE, "C");
        return NAMES[i];
    }
    return NULL;
}

// With no locale, Java, Ruby and others take every stream for ASCII.
static void ensure_locale(void) {
    const char *variable = "LC_CTYPE";
    for (int i = 0; i < COUNT_OF(LOCALE_VARIABLES); i++) {
        const char *value = getenv(LOCALE_VARIABLES[i]);
        if (!value || !*value) continue;
        if (!is_one_of(value, "C POSIX")) return;
        variable = LOCALE_VARIABLES[i];
        break;
    }
    const char *locale = utf8_locale();
    if (locale) setenv(variable, locale, true);
}

void prepare_environment(void) {
    // The labs are about XE, read from standard input, whatever the user's shell has set.
    unsetenv("XE_FILE");
    unsetenv("XE_LANG");
    // The starters free nothing, and a learner who is hunting a crash should not fail for that.
    setenv("ASAN_OPTIONS", "detect_leaks=0", false);
    setenv("PYTHONUTF8", "1", false);
    ensure_locale();
}

static bool is_script(const char *path) {
    char start[2];
    int file = open(path, O_RDONLY);
    if (file < 0) return false;
    bool has_start = read(file, start, sizeof start) == sizeof start;
    close(file);
    return has_start && start[0] == '#' && start[1] == '!';
}

// With pyenv and its like, `python3` is a script that looks for the real one, and that takes
// several times as long as a whole case. So the script is asked once, and what it finds goes first
// on PATH.
void bypass_python_launcher(const char *folder) {
    const char *launcher = find_on_path("python3");
    if (!launcher || !is_script(launcher)) return;
    Words command = shell_command("python3 -c 'import sys; print(sys.executable)'");
    Run run = run_limited((Task){command, .folder = folder, .input = "", .limits = TRUSTED_LIMITS});
    const char *real = take_line(&run.output);
    if (!succeeded(&run) || !real || *real != '/' || *run.output) return;
    // In a folder that is on PATH already, other programs would come to hide their namesakes.
    const char *real_folder = copy_bytes(real, strlen(folder_part(real)) - 1);
    if (strstr(format(":%s:", getenv("PATH")), format(":%s:", real_folder))) return;
    setenv("PATH", format("%s:%s", real_folder, getenv("PATH")), true);
}
