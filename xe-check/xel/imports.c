// Loading the files of a program. xe-check reads only syntax trees, so it gets an imported file,
// or the host's environment file, the way that everyone does: through xe-lex | xe-parse.
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/report/excerpt.h"
#include "lib/stream/stream.h"
#include "xe-check/xel/xel.h"

int modules_loaded;

// By the file's real path, so that one file is one module however it is reached.
static Table modules;

// To the stage, the file is the whole program, so its report lacks the ending that names the file.
static _Noreturn void pass_on_report(const char *report, const char *path) {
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
    Buffer *made = NEW(Buffer), *errors = NEW(Buffer);
    int status = run_job(&(Job){name, command, input, .output = made, .errors = errors});
    if (status == 0) return made;
    if (errors->length > 0) pass_on_report(buffer_text(errors), path);
    fail("%s failed with status %d on '%s'", name, status, path);
}

static const Ast *parse_file(const char *path) {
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

static Module *new_module(const Ast *root, const char *identity) {
    Module *module = NEW(Module);
    module->root = root;
    module->initialisers = new_node(NODE_BLOCK, NOWHERE);
    if (identity) table_set(&modules, identity, module);
    return module;
}

// An import can only go down from the folder of the file that it stands in.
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
    const char *importer = source_file_name(here.module->root->place.file);
    const char *slash = strrchr(importer, '/');
    return format("%.*s%s", slash ? (int)(slash + 1 - importer) : 0, importer, path);
}

// Returns its real path.
static const char *require_readable(const Ast *ast, const char *path) {
    struct stat facts;
    const char *identity = real_path(path);
    bool is_there = identity && stat(path, &facts) == 0 && access(path, R_OK) == 0;
    if (is_there && S_ISREG(facts.st_mode)) return identity;
    help("'%s': %s", path, is_there ? "this is not an ordinary file" : strerror(errno));
    fail_at(ast->place, "cannot read imported file '%s'", ast->value);
}

Module *load_import(const Ast *ast, bool *is_first_import) {
    const char *path = path_of_import(ast);
    const char *identity = require_readable(ast, path);
    Module *module = table_get(&modules, identity);
    *is_first_import = !module;
    if (!module) {
        module = new_module(parse_file(path), identity);
        check_module(module);
    }
    if (module->load_order > 0) return module;
    help("that file is still being loaded; move what both files need into a third");
    fail_at(ast->place, "circular import of '%s'", ast->value);
}

static void load_environment(void) {
    here.module = &environment;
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
