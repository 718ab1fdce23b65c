// The assembler's syntax. Names, texts and source lines come from the user, so each is put in a
// form that cannot end its label, its literal or its comment.
#include <inttypes.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/runtime/print.h"
#include "xe-asm/emit/emit.h"

// A long program has millions of operands, so their texts do not go to the arena.
const char *brief(const char *pattern, ...) {
    static Buffer buffers[16];
    static int used;
    used = (used + 1) % COUNT_OF(buffers);
    buffers[used].length = 0;
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&buffers[used], pattern, arguments);
    va_end(arguments);
    return buffer_text(&buffers[used]);
}

// ---- Names

// Mach-O puts _ before the names of C.
const char *c_symbol(const char *name) {
    return is_for_macos ? own_symbol(name) : name;
}

const char *own_symbol(const char *name) {
    return is_for_macos ? format("_%s", name) : name;
}

const char *local_label(const char *name) {
    return format(is_for_macos ? "L%s" : ".L%s", name);
}

// On macOS, _LP64 is a macro of the preprocessor. On ARM64, clang takes v1.0 for a vector register.
static bool is_reserved(const char *name) {
    if (is_for_macos) return starts_with(name, "LP64.");
    return processor == &ARM64 && (*name == 'v' || *name == 'V') && is_digit(name[1]);
}

// Keeps letters and digits, and the dot of an id such as gcd.0. Every name gets such a dot, so none
// is the name of a register, or of anything in C.
static const char *unique_name(const char *name) {
    enum { LONGEST_NAME = 100 };
    static Table counts;
    Buffer plain = {0};
    if (!is_ascii_letter(*name) || is_reserved(name)) put_byte(&plain, '_');
    for (const char *cursor = name; *cursor && plain.length < LONGEST_NAME;) {
        int32_t character = decode_utf8(&cursor);
        bool is_plain = is_ascii_letter(character) || is_digit(character) || character == '.';
        put_byte(&plain, (char)(is_plain ? character : '_'));
    }
    const char *stem = buffer_finish(&plain);
    bool has_number = name_in_id(stem) != stem;
    const char *unique = has_number ? stem : format("%s.%d", stem, table_count_up(&counts, stem));
    while (table_count_up(&counts, unique) > 0)
        unique = format("%s.%d", stem, table_count_up(&counts, stem));
    return unique;
}

const char *fresh_label(const char *name) {
    return local_label(unique_name(name));
}

const char *function_symbol(const Graph *graph) {
    static const char **symbols;
    if (graph == flow.main) return own_symbol("top_level");
    if (!symbols) symbols = NEW_ARRAY(const char *, flow.graphs.count);
    if (!symbols[graph->index]) symbols[graph->index] = own_symbol(unique_name(graph->id));
    return symbols[graph->index];
}

const char *entry_symbol(const Graph *entry) {
    return format("%s.entry", function_symbol(entry));
}

// ---- Literals and comments

// Large constants are tags and masks, which are easier to read in hex.
const char *spell_constant(Location constant) {
    if (constant.is_float) {
        Buffer digits = {0};
        put_shortest_number(&digits, (Value){.integer = constant.value}.number);
        return buffer_finish(&digits);
    }
    bool is_tag = constant.value >= TAG_CONSTANT && constant.value <= TAG_LARGE_INTEGER;
    if (constant.value >= INT32_MIN && constant.value <= INT32_MAX && !is_tag)
        return brief("%" PRId64, constant.value);
    return brief("0x%" PRIX64, (uint64_t)constant.value);
}

static const char *comment_mark(void) {
    return is_for_macos ? "//" : processor->comment_mark;
}

static const char *meaning_of(Value constant) {
    static const char *const TAGS[] = {"the tag of a text", "the tag of a list",
                                       "the tag of an array", "the tag of a struct"};
    if (is_true(constant)) return "true";
    if (is_null(constant)) return "null";
    if (constant.bits == FALSE_VALUE.bits) return "false, the first value that is no number";
    if (constant.bits == TAG_SMALL_INTEGER) return "the tag of a small integer";
    if (constant.bits == UINT64_MAX >> 16) return "the bits of an address";
    for (Tag tag = TAG_TEXT; tag <= TAG_RECORD; tag++)
        if (constant.bits == tag || constant.bits == TAGGED(tag, 0).bits)
            return TAGS[tag - TAG_TEXT];
    return NULL;
}

const char *explain_constant(Location operand) {
    if (operand.kind != IMMEDIATE || operand.is_float) return "";
    const char *meaning = meaning_of((Value){.integer = operand.value});
    return meaning ? brief("\t%s %s", comment_mark(), meaning) : "";
}

void put_string_literal(Buffer *buffer, const char *text) {
    put_byte(buffer, '"');
    for (; *text; text++) {
        unsigned char byte = (unsigned char)*text;
        if (byte == '"' || byte == '\\')
            put_format(buffer, "\\%c", byte);
        else if (byte < ' ' || byte > '~' || starts_with(text, "??")) // ?? starts a trigraph
            put_format(buffer, "\\%03o", byte);
        else
            put_byte(buffer, *text);
    }
    put_byte(buffer, '"');
}

// On macOS the C preprocessor reads assembly too. There a # could start a directive, and a \ (or
// its trigraph) at the end of a comment would swallow the next line.
void put_comment(Buffer *buffer, const char *text) {
    enum { LONGEST_COMMENT = 200 };
    put_format(buffer, "%s ", comment_mark());
    size_t start = buffer->length;
    while (*text && buffer->length - start < LONGEST_COMMENT)
        put_escaped_character(buffer, &text);
    while (buffer->bytes[buffer->length - 1] == ' ' || buffer->bytes[buffer->length - 1] == '\t')
        buffer->length--;
    const char *end = buffer_text(buffer) + buffer->length - strlen("?/");
    if (*text || end[1] == '\\' || same_text(end, "?/")) put_text(buffer, " ...");
    put_byte(buffer, '\n');
}

// ---- Lines

void write_line(const char *pattern, ...) {
    flush_if_full();
    put_byte(&output, '\t');
    va_list arguments;
    va_start(arguments, pattern);
    put_format_list(&output, pattern, arguments);
    va_end(arguments);
    put_byte(&output, '\n');
}

void write_comment(const char *text) {
    put_comment(&output, text);
}

void write_label(const char *label) {
    put_format(&output, "%s:\n", label);
}

// The type and the size are for debuggers and profilers.
void start_symbol(const char *symbol) {
    write_line(".p2align 4");
    if (!is_for_macos) write_line(".type\t%s, %%function", symbol);
    write_label(symbol);
}

void end_symbol(const char *symbol) {
    if (!is_for_macos) write_line(".size\t%s, . - %s", symbol, symbol);
    put_byte(&output, '\n');
}
