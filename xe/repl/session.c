// An entry goes through the real stages, each of which is started for it:
//
//     source -> xe-lex -> xe-parse -> the entry's AST --+
//                                                       +-> xe-check --repl -> xe-run --repl
//         earlier functions, and names of variables ----+
//
// The driver keeps the ASTs of the entries that may matter later, and the VM keeps the variables.
// xe-check/xe/repl/entry.c shows the AST that they are joined into.
#include "xe/repl/session.h"

#include <stdlib.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/process.h"
#include "lib/stream/stream.h"
#include "xe/repl/vm.h"

// The statements of the earlier entries that have a block. The checker needs their functions, and
// its advice explains what became of a variable that was made in a block.
static Buffer definitions;
static Words variables;

Entry new_entry(const char *source, int first_line) {
    return (Entry){source, first_line, definitions.length, variables.count};
}

// ---- Running one stage

// Replaces `stream` by the stage's output. If the stage fails, its report goes to `errors`, or for
// NULL to the user.
static bool pass(Stage stage, Buffer *stream, Buffer *errors) {
    Buffer made = {0};
    Job job = {stage.name, stage.command, .input = stream, .output = &made, .errors = errors};
    int status = run_job(&job);
    buffer_free(stream);
    *stream = made;
    return status == 0;
}

static const char *next_line(const char *text) {
    text += strcspn(text, "\n");
    return *text ? text + 1 : text;
}

// ---- Tokens

// The lexer counts lines from 1, so it is given an empty line for each earlier line of the session.
// It repeats those as comments after its header, where they are cut out again.
static bool lex(const Entry *entry, Buffer *stream) {
    put_repeated(stream, '\n', (size_t)entry->first_line - 1);
    put_text(stream, entry->source);
    if (!pass(make_stage(LEX), stream, NULL)) return false;
    size_t header_length = (size_t)(next_line(buffer_text(stream)) - stream->bytes);
    const char *rest = stream->bytes + header_length;
    for (int line = 1; line < entry->first_line && *rest == ';'; line++)
        rest = next_line(rest);
    size_t rest_length = strlen(rest);
    memmove(stream->bytes + header_length, rest, rest_length);
    stream->length = header_length + rest_length;
    return true;
}

// `line` is a line of a token stream, such as "3:5 symbol :".
static bool is_token(const char *line, const char *kind_and_value) {
    return starts_with(line + strcspn(line, " ") + 1, kind_and_value);
}

// Inside brackets the lexer writes no `newline`.
static bool opens_block_or_bracket(const char *tokens) {
    const char *previous = NULL;
    for (const char *line = next_line(tokens); *line; line = next_line(line)) {
        if (*line == ';') continue;
        if (is_token(line, "end\n")) break;
        if (previous && is_token(previous, "symbol :\n") && is_token(line, "newline\n"))
            return true;
        if (!is_token(line, "dedent\n")) previous = line;
    }
    return previous && !is_token(previous, "newline\n");
}

// A lexical error in a block waits for the block's end, or the rest would become new entries.
bool is_unfinished(const char *source) {
    Buffer stream = {0};
    Buffer errors = {0};
    put_text(&stream, source);
    bool is_open = strchr(source, '\n') || ends_with(source, ":");
    if (pass(make_stage(LEX), &stream, &errors))
        is_open = opens_block_or_bracket(buffer_text(&stream));
    buffer_free(&stream);
    buffer_free(&errors);
    return is_open;
}

// ---- Trees

static bool parse(const Entry *entry, Buffer *stream) {
    return lex(entry, stream) && pass(make_stage(PARSE), stream, NULL);
}

// Adds all that stands between the AST's first line and its last parenthesis.
static void put_statements(Buffer *into, const char *ast) {
    const char *start = ast + strcspn(ast, "\n");
    const char *end = strrchr(ast, ')');
    if (start < end) put_bytes(into, start, (size_t)(end - start));
    put_byte(into, '\n');
}

static void put_session(Buffer *stream, const Entry *entry, const char *ast) {
    put_format(stream, "(%s %d xe \"%s\"\n", format_name(FORMAT_AST), FORMAT_VERSION,
               getenv("XE_FILE"));
    for (int i = 0; i < entry->variable_count; i++)
        put_format(stream, "(name %s)\n", variables.items[i]);
    put_bytes(stream, definitions.bytes, entry->definitions_length);
    put_statements(stream, ast);
    put_text(stream, ")\n");
}

static bool check(const Entry *entry, const char *ast, bool keeps_functions, Buffer *stream) {
    Stage checker = make_stage_with(CHECK, "--repl", format("%d", entry->first_line));
    if (keeps_functions) PUSH(checker.command, "--keep-functions");
    put_session(stream, entry, ast);
    return pass(checker, stream, NULL);
}

bool run_entry(const Entry *entry) {
    Buffer ast = {0};
    Buffer tree = {0};
    bool is_valid = parse(entry, &ast) && check(entry, buffer_text(&ast), false, &tree);
    if (is_valid) {
        if (strstr(buffer_text(&ast), " (block ")) put_statements(&definitions, ast.bytes);
        run_on_vm(&tree, &variables);
    }
    buffer_free(&ast);
    buffer_free(&tree);
    return is_valid;
}

// ---- Views

// Fills `stream` with what the stage makes of the entry.
static bool compile_through(const Entry *entry, Stage stage, Buffer *stream) {
    if (stage.id == LEX) return lex(entry, stream);
    if (stage.id != CHECK) {
        Stage previous = make_stage(previous_stage(stage.id));
        return compile_through(entry, previous, stream) && pass(stage, stream, NULL);
    }
    Buffer ast = {0};
    bool is_valid = parse(entry, &ast) && check(entry, buffer_text(&ast), true, stream);
    buffer_free(&ast);
    return is_valid;
}

void show_entry(const Entry *entry, const View *view) {
    Buffer stream = {0};
    if (compile_through(entry, stage_of(view), &stream)) {
        write_lines(view->syntax, program_part(view, buffer_text(&stream)));
        flush_output();
    }
    buffer_free(&stream);
}
