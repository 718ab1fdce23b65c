// Loading the files of a program. xe-check reads only syntax trees, so it runs xe-lex | xe-parse on
// each imported file, and on the host's environment file. lower_xel, at the bottom, starts it all.
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/report/excerpt.h"
#include "lib/report/recovery.h"
#include "lib/stream/stream.h"
#include "xe-check/xel/xel.h"

int modules_loaded;

// The modules by their real paths, so that two paths to one file give one module.
static Table modules;

// Prints the error that xe-lex or xe-parse found in an imported file. That stage took the file for
// the whole program, so "(in 'FILE')" is added to the first line here.
static _Noreturn void fail_with_report(const char *report, const char *path) {
    size_t heading = strcspn(report, "\n");
    Buffer amended = {0};
    put_bytes(&amended, report, heading);
    put_text(&amended, " (in '");
    put_escaped(&amended, path, strlen(path));
    put_format(&amended, "')%s", report + heading);
    write_all(STDERR_FILENO, amended.bytes, amended.length);
    buffer_free(&amended);
    fail_silently();
}

static Buffer *run_stage(const char *name, Words command, const Buffer *input, const char *path) {
    Buffer *stream = NEW(Buffer);
    Buffer *errors = NEW(Buffer);
    int status = run_job(&(Job){name, command, input, .output = stream, .errors = errors});
    if (status == 0) return stream;
    if (errors->length > 0) fail_with_report(buffer_text(errors), path);
    fail("%s failed with status %d on '%s'", name, status, path);
}

static const Ast *parse_file(const char *path) {
    if (recovers) return parse_file_recovering(path);
    Words lexer = stage_command("xe-lex");
    pass_option(&lexer, "--lang", "xel");
    pass_option(&lexer, "--", path);
    Buffer *tokens = run_stage("xe-lex", lexer, NULL, path);
    Buffer *tree = run_stage("xe-parse", stage_command("xe-parse"), tokens, path);
    const Ast *root = read_ast(reader_of(buffer_text(tree)));
    buffer_free(tokens);
    buffer_free(tree);
    return root;
}

// NULL if there is no such file.
static const char *real_path(const char *path) {
    char *resolved = realpath(path, NULL);
    const char *copy = resolved ? copy_text(resolved) : NULL;
    free(resolved);
    return copy;
}

static Module *new_module(const Ast *root, const char *real) {
    Module *module = NEW(Module);
    module->root = root;
    module->initialisers = new_node(NODE_BLOCK, NOWHERE);
    if (real) table_set(&modules, real, module);
    return module;
}

// An import is relative to the importing file's folder, and cannot leave that folder.
static const char *path_of_import(const Ast *ast) {
    const char *path = ast->value;
    if (*path == '/' || strstr(path, "..")) {
        help("put the file in the importing file's folder, or in one below it");
        fail_at(ast->place, "import path '%s' must be relative and must not contain '..'", path);
    }
    if (!ends_with(path, ".xel")) {
        if (*path && !strchr(path, '.')) help("did you mean \"%s.xel\"?", path);
        fail_at(ast->place, "import path '%s' must end with .xel", path);
    }
    const char *importer = source_file_name(context.module->root->place.file);
    const char *slash = strrchr(importer, '/');
    int folder_length = slash ? (int)(slash + 1 - importer) : 0;
    return format("%.*s%s", folder_length, importer, path);
}

// Returns the file's real path.
static const char *require_readable(const Ast *ast, const char *path) {
    struct stat status;
    const char *real = real_path(path);
    bool is_there = real && stat(path, &status) == 0 && access(path, R_OK) == 0;
    if (is_there && S_ISREG(status.st_mode)) return real;
    help("'%s': %s", path, is_there ? "this is not an ordinary file" : strerror(errno));
    fail_at(ast->place, "cannot read imported file '%s'", ast->value);
}

Module *load_import(const Ast *ast, bool *is_first_import) {
    const char *path = path_of_import(ast);
    const char *real = require_readable(ast, path);
    Module *module = table_get(&modules, real);
    *is_first_import = !module;
    if (!module) {
        module = new_module(parse_file(path), real);
        check_module(module);
    }
    if (module->load_order > 0) return module;
    help("that file is still being loaded; move what both files need into a third");
    fail_at(ast->place, "circular import of '%s'", ast->value);
}

static void load_environment(void) {
    context.module = &environment;
    if (!settings.no_std) declare_standard_functions();
    if (!settings.environment) return;
    if (access(settings.environment, R_OK) != 0)
        fail("cannot read the environment file '%s': %s", settings.environment, strerror(errno));
    environment.root = parse_file(settings.environment);
    check_module(&environment);
}

void lower_xel(const Ast *root) {
    load_environment();
    Module *module = new_module(root, real_path(source_file_name(0)));
    check_module(module);
    program.main->body = module->initialisers;
}
