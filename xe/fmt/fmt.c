// `xe fmt FILE...`: reading each file, and replacing it in one step. layout.c does the formatting.
// A file that cannot be formatted is reported and left as it was, and the others are still done.
#include "xe/fmt/fmt.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/stream/language.h"
#include "xe/analysis.h"
#include "xe/fmt/layout.h"
#include "xe/pipeline.h"
#include "xe/target.h"

static const char *only_lists;

const Option FMT_OPTIONS[] = {
    {"--check", NULL, "change nothing, and list the files that would change", &only_lists},
    {0},
};

static bool refuse(const char *path, const char *reason) {
    Buffer message = {0};
    put_format(&message, "cannot format '");
    put_escaped(&message, path, strlen(path));
    put_format(&message, "': %s", reason);
    print_problem(&(Problem){NOWHERE, buffer_finish(&message), .advice = ""});
    return false;
}

// NULL if there is none.
static const char *obstacle_to_reading(const char *path) {
    struct stat facts;
    if (stat(path, &facts) != 0 || access(path, R_OK) != 0) return strerror(errno);
    if (S_ISDIR(facts.st_mode)) return "it is a folder; name its files, as in *.xe";
    if (!S_ISREG(facts.st_mode)) return "it is not a regular file; 'xe fmt -' is a filter";
    return choose_language(NULL, path) == XE ? NULL : "only XE has a formatter";
}

// The file keeps its permissions and, if we may, its owner. A symbolic link stays one.
static bool rewrite(const char *path, const Buffer *formatted) {
    struct stat facts;
    if (stat(path, &facts) != 0 || access(path, W_OK) != 0) return refuse(path, strerror(errno));
    char *resolved = realpath(path, NULL);
    const char *target = resolved ? copy_text(resolved) : path;
    free(resolved);
    const char *draft = write_draft(target, formatted);
    bool has_same_owner = chown(draft, facts.st_uid, facts.st_gid) == 0;
    if (chmod(draft, facts.st_mode & (has_same_owner ? 07777 : 0777)) != 0)
        fail("cannot write '%s': %s", path, strerror(errno));
    finish_draft();
    return true;
}

static bool deliver(const char *path, Buffer *source, Buffer *formatted) {
    bool is_unchanged = same_text(buffer_text(source), buffer_text(formatted));
    if (only_lists) {
        if (!is_unchanged) put_format(&output, "%s\n", getenv("XE_FILE"));
        flush_output();
        return is_unchanged;
    }
    if (!same_text(path, "-")) return is_unchanged || rewrite(path, formatted);
    put_bytes(&output, formatted->bytes, formatted->length);
    flush_output();
    return true;
}

static bool format_source(const char *path, Buffer *source) {
    if (starts_with(buffer_text(source), "\xFF\xFE") || starts_with(source->bytes, "\xFE\xFF"))
        return refuse(path, "it is in UTF-16; save it as UTF-8");
    Analysis analysis = analyse(source, PARSE);
    print_findings(&analysis, false);
    if (analysis.error_count > 0) return false;
    Buffer formatted = {0};
    put_formatted(&formatted, buffer_text(source), analysis.streams[LEX]);
    bool is_done = deliver(path, source, &formatted);
    buffer_free(&formatted);
    return is_done;
}

static bool format_file(const char *path) {
    const char *obstacle = same_text(path, "-") ? NULL : obstacle_to_reading(path);
    if (obstacle) return refuse(path, obstacle);
    Buffer *source = load_program(path);
    bool is_done = format_source(path, source);
    buffer_free(source);
    return is_done;
}

int fmt_subcommand(const Arguments *arguments) {
    const Words *paths = &arguments->operands;
    if (paths->count == 0) fail_usage("name the files to format, or - for standard input");
    int status = 0;
    for (int i = 0; i < paths->count; i++)
        if (!format_file(paths->items[i])) status = STATUS_ERROR;
    return status;
}
