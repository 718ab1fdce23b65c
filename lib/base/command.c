// Finding our other programs, so that a set of them works wherever it is put.
#include "lib/base/command.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/options.h"

static bool is_program(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode) && access(path, X_OK) == 0;
}

const char *find_on_path(const char *program) {
    if (strchr(program, '/')) return is_program(program) ? program : NULL;
    for (const char *folders = getenv("PATH"); folders;) {
        int length = (int)strcspn(folders, ":");
        const char *path = format("%.*s%s/%s", length, folders, length > 0 ? "" : ".", program);
        if (is_program(path)) return path;
        folders = folders[length] ? folders + length + 1 : NULL;
    }
    return NULL;
}

// Linux can say where a program is. Elsewhere we repeat the search that the shell made.
const char *own_folder(void) {
    char *path = realpath("/proc/self/exe", NULL);
    const char *found = path ? NULL : find_on_path(started_as);
    if (found) path = realpath(found, NULL);
    if (!path) return NULL;
    const char *folder = copy_bytes(path, (size_t)(strrchr(path, '/') - path));
    free(path);
    return folder;
}

Words stage_command(const char *stage) {
    const char *folder = own_folder();
    const char *path = folder ? format("%s/%s", folder, stage) : NULL;
    if (!path || !is_program(path)) path = find_on_path(stage);
    if (!path) {
        help("put it in the same folder as %s, or on PATH", program_name);
        fail("cannot find the program '%s'", stage);
    }
    Words command = {0};
    PUSH(command, path);
    return command;
}

Words shell_command(const char *text) {
    Words command = {0};
    PUSH(command, "/bin/sh");
    pass_option(&command, "-c", text);
    return command;
}

void pass_option(Words *command, const char *name, const char *value) {
    if (!value) return;
    PUSH(*command, name);
    PUSH(*command, value);
}

void pass_flag(Words *command, const char *flag) {
    if (flag) PUSH(*command, flag);
}

const char *shell_quoted(const char *word) {
    bool is_plain = *word != '\0';
    for (const char *byte = word; *byte; byte++)
        if (!is_ascii_letter(*byte) && !is_digit(*byte) && !strchr("_-+./:=,@%", *byte))
            is_plain = false;
    if (is_plain) return word;
    Buffer quoted = {0};
    put_byte(&quoted, '\'');
    for (; *word; word++)
        put_bytes(&quoted, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    put_byte(&quoted, '\'');
    return buffer_finish(&quoted);
}
