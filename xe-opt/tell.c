// The lines of -v.
#include "xe-opt/tell.h"

#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"

bool is_verbose;

static const char *current_pass;
static const Graph *current_graph;
static bool has_told;

void start_telling(const char *pass, const Graph *graph) {
    current_pass = pass;
    current_graph = graph;
    has_told = false;
}

bool has_told_anything(void) {
    return has_told;
}

// An instruction that has no position is placed by its function.
static void put_origin(Buffer *line, Place place) {
    if (place.line > 0)
        put_format(line, "%s:%d:%d", source_file_name(place.file), place.line, place.column);
    else
        put_text(line, current_graph == flow.main ? "main" : current_graph->id);
}

void tell(Place place, const char *pattern, ...) {
    has_told = true;
    if (!is_verbose) return;
    Buffer words = {0}, line = {0};
    put_origin(&words, place);
    put_format(&words, ": %s: ", current_pass);
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&words, pattern, arguments);
    va_end(arguments);
    put_escaped(&line, words.bytes, words.length);
    put_byte(&line, '\n');
    write_all(STDERR_FILENO, line.bytes, line.length);
    buffer_free(&words);
    buffer_free(&line);
}

const char *quoted(const Instruction *instruction) {
    if (!is_verbose) return "";
    Buffer text = {0};
    put_byte(&text, '`');
    put_instruction(&text, instruction);
    put_byte(&text, '`');
    return buffer_finish(&text);
}

const char *spelled(Operand operand) {
    if (!is_verbose) return "";
    Buffer text = {0};
    put_operand(&text, operand);
    return buffer_finish(&text);
}
