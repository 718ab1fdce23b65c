// This is a linker's search for reachable code ("tree shaking"), done on the runtime's source. It
// needs no parser, because rustfmt has laid that source out. A paragraph is an item, or a method of
// an `impl Type`, with the comments above it. Starting from the names in the program:
//
//     fn sum, struct List, const EMPTY    is kept if its name is mentioned
//     a method of `impl List`             is kept if both `List` and the method are mentioned
//     impl Show for List                  is kept if both `Show` and `List` are mentioned
//
// A paragraph that is kept mentions more names, and so on. Two items of one name are both kept,
// which does no harm.
#include "xe-rust/unused.h"

#include "lib/base/buffer.h"
#include "lib/base/table.h"

struct Paragraph {
    Words lines;
    Words names;      // that it defines; one of them must be mentioned, if it has any
    Words header;     // the words of its `impl` line; those that the runtime defines must all be
    const char *impl; // for a method: the line that opens its `impl Type`
    bool is_used;
    Paragraph *next; // in its module
};

static VECTOR(Paragraph *) modules;
static Table defined, mentioned; // a method's name stands in them with a dot before it

// ---- Words

static bool is_in_word(char character) {
    return is_ascii_letter(character) || is_digit(character) || character == '_';
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (is_in_word(text[length]))
        length++;
    return length;
}

static Words words_of(const char *line) {
    Words words = {0};
    while (*line) {
        size_t length = word_length(line);
        if (length > 0) PUSH(words, copy_bytes(line, length));
        line += length > 0 ? length : 1;
    }
    return words;
}

// ---- Cutting a module into paragraphs

// Only a line at the paragraph's own level can define a name, as in `pub fn name`.
static void note_definition(Paragraph *paragraph, const char *line) {
    if (line[0] == ' ' || starts_with(line, "//")) return;
    Words words = words_of(line);
    if (words.count == 0 || is_one_of(words.items[0], "impl use")) return;
    for (int i = 0; i + 1 < words.count; i++) {
        if (!is_one_of(words.items[i], "fn const static struct enum trait type use")) continue;
        if (same_text(words.items[i + 1], "fn")) continue;
        const char *name = format(paragraph->impl ? ".%s" : "%s", words.items[i + 1]);
        PUSH(paragraph->names, name);
        table_set(&defined, name, name);
        return;
    }
}

static void add_line(Paragraph *paragraph, const char *line) {
    PUSH(paragraph->lines, line);
    note_definition(paragraph, paragraph->impl && *line ? line + strlen("    ") : line);
    if (paragraph->header.count == 0 && starts_with(line + strspn(line, " "), "impl"))
        paragraph->header = words_of(line);
}

static Paragraph *start_paragraph(Paragraph *previous, const char *impl) {
    Paragraph *paragraph = previous->next = NEW(Paragraph);
    paragraph->impl = impl;
    if (impl) paragraph->header = words_of(impl);
    return paragraph;
}

static bool opens_methods(const char *line) {
    return starts_with(line, "impl") && !strstr(line, " for ");
}

Paragraph *add_module(const char *source) {
    Paragraph *module = NEW(Paragraph), *paragraph = module;
    while (*source) {
        size_t length = strcspn(source, "\n");
        const char *line = copy_bytes(source, length);
        source += length + 1;
        size_t own_indent = paragraph->impl ? strlen("    ") : 0;
        if (opens_methods(line))
            paragraph = start_paragraph(paragraph, line);
        else if (paragraph->impl && same_text(line, "}"))
            paragraph = start_paragraph(paragraph, NULL);
        else if (length == 0 && strspn(source, " ") <= own_indent)
            paragraph = start_paragraph(paragraph, paragraph->impl);
        else
            add_line(paragraph, line);
    }
    PUSH(modules, module);
    return module;
}

// ---- Finding the names that code mentions

static void mention(const char *prefix, const char *word, size_t length) {
    static Buffer name;
    name.length = 0;
    put_text(&name, prefix);
    put_bytes(&name, word, length);
    const char *known = table_get(&defined, buffer_text(&name));
    if (known) table_set(&mentioned, known, known);
}

// In a literal only `{NAME}` is a mention. Returns the end of the literal.
static const char *scan_string(const char *text) {
    for (text++; *text && *text != '"'; text++) {
        if (*text == '{') mention("", text + 1, word_length(text + 1));
        if (*text == '\\' && text[1]) text++;
    }
    return *text ? text + 1 : text;
}

static bool is_capital(char character) {
    return character >= 'A' && character <= 'Z';
}

// Whether the word stands after a dot, or after a type as in `Text::from`.
static bool is_method(const char *word, const char *code) {
    if (word - code < 2) return false;
    if (word[-1] == '.') return word[-2] != '.';
    if (word[-1] != ':' || word[-2] != ':') return false;
    const char *owner = word - 2;
    while (owner > code && is_in_word(owner[-1]))
        owner--;
    return is_capital(*owner) || *owner == ':';
}

// The program calls the runtime's functions only as `rt::name`. Its other words in small letters
// are names of its own.
static void scan_word(const char *word, size_t length, const char *code, bool is_program) {
    if (is_method(word, code))
        mention(".", word, length);
    else if (!is_program || is_capital(*word) || (word > code && word[-1] == ':'))
        mention("", word, length);
}

static void scan_code(const char *code, bool is_program) {
    for (const char *next = code; *next;) {
        size_t length = word_length(next);
        if (length > 0) {
            scan_word(next, length, code, is_program);
            next += length;
        } else if (starts_with(next, "//")) {
            next += strcspn(next, "\n");
        } else if (starts_with(next, "'\"'")) {
            next += strlen("'\"'");
        } else {
            next = *next == '"' ? scan_string(next) : next + 1;
        }
    }
}

// ---- The search

bool is_name_used(const char *name) {
    return table_get(&mentioned, name) != NULL;
}

static bool is_wanted(const Paragraph *paragraph) {
    bool is_named = paragraph->names.count == 0;
    for (int i = 0; i < paragraph->names.count; i++)
        if (is_name_used(paragraph->names.items[i])) is_named = true;
    if (paragraph->names.count > 0 && !paragraph->impl) return is_named;
    for (int i = 0; i < paragraph->header.count; i++) {
        const char *word = paragraph->header.items[i];
        if (table_get(&defined, word) && !is_name_used(word)) return false;
    }
    return is_named && paragraph->header.count > 0;
}

static void use(Paragraph *paragraph) {
    paragraph->is_used = true;
    for (int i = 0; i < paragraph->names.count; i++)
        table_set(&mentioned, paragraph->names.items[i], paragraph);
    if (paragraph->impl) scan_code(paragraph->impl, false);
    for (int i = 0; i < paragraph->lines.count; i++)
        scan_code(paragraph->lines.items[i], false);
}

// Returns whether it found any more.
static bool search_module(Paragraph *module, bool wants_all) {
    bool has_found = false;
    for (Paragraph *paragraph = module->next; paragraph; paragraph = paragraph->next) {
        if (paragraph->is_used || paragraph->lines.count == 0) continue;
        if (!wants_all && !is_wanted(paragraph)) continue;
        use(paragraph);
        has_found = true;
    }
    if (has_found && !module->is_used) use(module);
    return has_found;
}

void find_used(const char *program_code) {
    if (program_code) scan_code(program_code, true);
    for (bool has_found = true; has_found;) {
        has_found = false;
        for (int i = 0; i < modules.count; i++)
            if (search_module(modules.items[i], !program_code)) has_found = true;
    }
}

Words used_lines(const Paragraph *module) {
    Words lines = {0};
    const char *open_impl = NULL;
    for (const Paragraph *paragraph = module; paragraph; paragraph = paragraph->next) {
        if (!paragraph->is_used) continue;
        if (open_impl && paragraph->impl != open_impl) PUSH(lines, "}");
        if (paragraph != module) PUSH(lines, "");
        if (paragraph->impl && paragraph->impl != open_impl) PUSH(lines, paragraph->impl);
        open_impl = paragraph->impl;
        for (int i = 0; i < paragraph->lines.count; i++)
            PUSH(lines, paragraph->lines.items[i]);
    }
    if (open_impl) PUSH(lines, "}");
    return lines;
}
