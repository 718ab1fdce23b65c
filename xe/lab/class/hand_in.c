// Finding the lab folder in what a student handed in, and copying it. The build and the runs happen
// in the copy, so the hand-in itself stays exactly as it was.
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/folder.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "xe/files.h"
#include "xe/lab/class/marks.h"
#include "xe/lab/folder.h"

enum { DEEPEST_NESTING = 3, MOST_MIB = 512, LONGEST_LINK = 4096 };

// ---- Finding

// Adds the lab folders that stand exactly `depth` below `path`. macOS adds __MACOSX to a zip.
static void find_below(const char *path, int depth, Words *found) {
    if (depth == 0) {
        if (is_lab_folder(path)) PUSH(*found, path);
        return;
    }
    Words names = {0};
    list_folder(path, &names);
    for (int i = 0; i < names.count; i++)
        if (*names.items[i] != '.' && !same_text(names.items[i], "__MACOSX"))
            find_below(format("%s/%s", path, names.items[i]), depth - 1, found);
}

// A student may hand in all of the course's labs at once.
static Words for_this_lab(const Lab *lab, Words folders) {
    Words chosen = {0};
    for (int i = 0; i < folders.count; i++)
        if (same_text(read_folder(folders.items[i])->lab, lab->name))
            PUSH(chosen, folders.items[i]);
    return chosen;
}

const char *find_lab_folder(const Lab *lab, Marks *marks) {
    if (!is_folder(marks->folder)) {
        add_status(marks, access(marks->folder, F_OK) == 0 ? "not a folder" : "no such folder");
        return NULL;
    }
    if (is_lab_folder(marks->folder)) return marks->folder;
    Words found = {0};
    for (int depth = 1; depth <= DEEPEST_NESTING && found.count == 0; depth++)
        find_below(marks->folder, depth, &found);
    if (found.count == 0) {
        add_status(marks, "no " MARKER);
        return NULL;
    }
    int count = found.count;
    if (count > 1) found = for_this_lab(lab, found);
    if (found.count != 1) {
        add_status(marks, format("%d nested folders, and %d are for this lab", count, found.count));
        return NULL;
    }
    add_status(marks, format("nested in %s", found.items[0] + strlen(marks->folder) + 1));
    return found.items[0];
}

// ---- Copying

typedef struct {
    const char *top; // of the copy, which may itself lie inside the hand-in
    size_t bytes_left;
} Copy;

static _Noreturn void fail_to_copy(const char *path) {
    fail("cannot copy '%s': %s", path, strerror(errno));
}

static bool is_script(const char *path, Buffer *content) {
    const char *text = buffer_text(content);
    if (strlen(text) < content->length) return false;
    return ends_with(path, ".sh") || starts_with(text, "#!") || starts_with(text, "\xEF\xBB\xBF#!");
}

// A zip loses the permission to run a script, and with Windows line ends no shell can run one.
static void copy_file(Copy *copy, const char *from, const char *to, const struct stat *facts) {
    if ((size_t)facts->st_size > copy->bytes_left) fail("it is larger than %d MiB", MOST_MIB);
    copy->bytes_left -= (size_t)facts->st_size;
    Buffer content = {0};
    read_file(from, &content, (size_t)facts->st_size);
    bool is_executable = facts->st_mode & S_IXUSR;
    if (is_script(from, &content)) {
        tidy_text(&content);
        is_executable = true;
    }
    int file = open(to, O_WRONLY | O_CREAT | O_EXCL, is_executable ? 0700 : 0600);
    if (file < 0 || !write_and_close(file, &content)) fail_to_copy(from);
    buffer_free(&content);
}

// A link that could lead back into the hand-in would let a build change it. Such a link is replaced
// by a copy of its file, or else left out.
static void copy_link(Copy *copy, const char *from, const char *to) {
    char target[LONGEST_LINK] = {0};
    if (readlink(from, target, sizeof target - 1) < 0) fail_to_copy(from);
    struct stat facts;
    if (*target != '/') {
        if (symlink(target, to) != 0) fail_to_copy(from);
    } else if (stat(from, &facts) == 0 && S_ISREG(facts.st_mode)) {
        copy_file(copy, from, to, &facts);
    }
}

static void copy_folder(Copy *copy, const char *from, const char *to) {
    Words names = {0};
    if (mkdir(to, 0700) != 0 || !list_folder(from, &names)) fail_to_copy(from);
    for (int i = 0; i < names.count; i++) {
        const char *source = format("%s/%s", from, names.items[i]);
        const char *target = format("%s/%s", to, names.items[i]);
        struct stat facts;
        if (is_one_of(names.items[i], ".git __pycache__") || is_same_file(source, copy->top))
            continue;
        if (lstat(source, &facts) != 0) fail_to_copy(source);
        if (S_ISDIR(facts.st_mode)) copy_folder(copy, source, target);
        if (S_ISREG(facts.st_mode)) copy_file(copy, source, target, &facts);
        if (S_ISLNK(facts.st_mode)) copy_link(copy, source, target);
    }
}

void copy_hand_in(const char *from, const char *to) {
    copy_folder(&(Copy){folder_part(to), (size_t)MOST_MIB << 20}, from, to);
}
