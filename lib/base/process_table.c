// POSIX offers the table of processes only through the program `ps`. A small Linux system may lack
// that program, but has the same facts in /proc.
#include "lib/base/process_table.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/base/buffer.h"
#include "lib/base/folder.h"

// R is running or ready to run. D, and U on macOS, is a short wait for the disk.
static bool is_working_state(char state) {
    return state == 'R' || state == 'D' || state == 'U';
}

// The file starts "PROCESS (NAME) STATE PARENT GROUP", and the name may hold a parenthesis.
static void add_from_proc(ProcessTable *table, const char *number) {
    FILE *file = fopen(format("/proc/%s/stat", number), "r");
    if (!file) return; // the process has just ended
    char text[256];
    size_t length = fread(text, 1, sizeof text - 1, file);
    fclose(file);
    text[length] = '\0';
    const char *name_end = strrchr(text, ')');
    if (!name_end || strlen(name_end) < strlen(") S ")) return;
    pid_t process = (pid_t)strtol(number, NULL, 10);
    char state = name_end[strlen(") ")], *rest;
    pid_t parent = (pid_t)strtol(name_end + strlen(") S "), &rest, 10);
    pid_t group = (pid_t)strtol(rest, NULL, 10);
    PUSH(*table, ((ProcessEntry){process, parent, group, is_working_state(state)}));
}

// False if there is no /proc, or if it cannot be read to its end.
static bool read_proc(ProcessTable *table) {
    if (access("/proc/self/stat", R_OK) != 0) return false;
    Words names = {0};
    if (!list_folder("/proc", &names)) return false;
    for (int i = 0; i < names.count; i++)
        if (is_digit(names.items[i][0])) add_from_proc(table, names.items[i]);
    return true;
}

static void ask_ps(ProcessTable *table) {
    // NOLINTNEXTLINE(cert-env33-c): the command is a fixed text
    FILE *listing = popen("/bin/ps -A -o pid= -o ppid= -o pgid= -o stat=", "r");
    if (!listing) return;
    char line[64];
    while (fgets(line, sizeof line, listing)) {
        char *rest;
        pid_t process = (pid_t)strtol(line, &rest, 10);
        pid_t parent = (pid_t)strtol(rest, &rest, 10);
        pid_t group = (pid_t)strtol(rest, &rest, 10);
        bool is_working = is_working_state(rest[strspn(rest, " ")]);
        if (process > 0) PUSH(*table, ((ProcessEntry){process, parent, group, is_working}));
    }
    pclose(listing);
}

ProcessTable read_process_table(void) {
    ProcessTable table = {0};
    if (!read_proc(&table)) ask_ps(&table);
    return table;
}
