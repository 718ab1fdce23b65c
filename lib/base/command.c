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

Words folders_on_path(void) {
    Words folders = {0};
    const char *rest = getenv("PATH");
    while (rest) {
        const char *colon = strchr(rest, ':');
        size_t length = strcspn(rest, ":");
        PUSH(folders, length > 0 ? copy_bytes(rest, length) : "."); // an empty entry means "here"
        rest = colon ? colon + 1 : NULL;
    }
    return folders;
}

const char *find_on_path(const char *program) {
    if (strchr(program, '/')) return is_program(program) ? program : NULL;
    Words folders = folders_on_path();
    for (int i = 0; i < folders.count; i++) {
        const char *path = format("%s/%s", folders.items[i], program);
        if (is_program(path)) return path;
    }
    return NULL;
}

// Linux can say where a running program is. Elsewhere we repeat the search that the shell made.
// The caller frees the path.
static char *own_path(void) {
    char *path = realpath("/proc/self/exe", NULL);
    if (path) return path;
    const char *found = find_on_path(started_as);
    return found ? realpath(found, NULL) : NULL;
}

const char *own_folder(void) {
    char *path = own_path();
    if (!path) return NULL;
    const char *last_slash = strrchr(path, '/');
    const char *folder = copy_bytes(path, (size_t)(last_slash - path));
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

void pass_words(Words *command, Words words) {
    for (int i = 0; i < words.count; i++)
        PUSH(*command, words.items[i]);
}

static bool needs_quotes(const char *word) {
    for (const char *byte = word; *byte; byte++)
        if (!is_ascii_letter(*byte) && !is_digit(*byte) && !strchr("_-+./:=,@%", *byte))
            return true;
    return *word == '\0';
}

// Single quotes cannot hold a single quote, so  it's  becomes  'it'\''s'.
const char *shell_quoted(const char *word) {
    if (!needs_quotes(word)) return word;
    Buffer quoted = {0};
    put_byte(&quoted, '\'');
    for (const char *byte = word; *byte; byte++) {
        if (*byte == '\'')
            put_text(&quoted, "'\\''");
        else
            put_byte(&quoted, *byte);
    }
    put_byte(&quoted, '\'');
    return buffer_finish(&quoted);
}
