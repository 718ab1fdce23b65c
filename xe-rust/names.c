// Names. A name keeps its spelling if Rust allows it and nothing else in scope has it. Otherwise
// it gets a suffix: `match` becomes `match_`, and an `x` that would hide another becomes `x_2`.
//
// The runtime's functions are always called as `rt::name`, so a program may use their names freely.
#include <string.h>

#include "lib/base/unicode.h"
#include "xe-rust/generator.h"

static const char RESERVED[] =
    // Rust's keywords, of today and of the future
    "abstract as async await become box break const continue crate do dyn else enum extern false "
    "final fn for gen if impl in let loop macro match mod move mut override priv pub ref return "
    "self Self static struct super trait true try type typeof unsafe unsized use virtual where "
    "while yield "
    // the names that the generated code uses
    "main caller _call _entry _words _arguments rt std f64 i64 bool str Some None Ok Err Box Cell "
    "Option Array At Field List Null Object Outcome Site Specials Text Value Whole";

// Letters that every rustc takes in a name, and that Unicode's normalisation leaves as they are.
static const struct {
    int32_t first, last;
} LETTERS[] = {
    {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x24F},    {0x391, 0x3A1},   {0x3A3, 0x3CE},
    {0x400, 0x481},   {0x5D0, 0x5EA},   {0x621, 0x64A},   {0x3041, 0x3096}, {0x30A1, 0x30FA},
    {0x30FC, 0x30FC}, {0x4E00, 0x9FA5}, {0xAC00, 0xD7A3},
};

static const char **variable_names, **function_names;
static Table struct_names;
static Table taken, clash_counts;
static Words in_scope; // innermost last

static bool is_letter(int32_t character) {
    for (int i = 0; i < COUNT_OF(LETTERS); i++)
        if (character >= LETTERS[i].first && character <= LETTERS[i].last) return true;
    return is_ascii_letter(character);
}

// XMLang's names are any text at all, and those that the checker made up start with `%`.
static char *as_identifier(const char *name) {
    Buffer identifier = {0};
    if (*name == '%') name++;
    if (is_digit(*name) || starts_with(name, "AT_")) put_byte(&identifier, '_');
    while (*name) {
        int32_t character = decode_utf8(&name);
        if (is_letter(character) || is_digit(character))
            put_utf8(&identifier, character);
        else if (character < 0x80)
            put_byte(&identifier, '_');
        else
            put_format(&identifier, "u%04x", (unsigned)character);
    }
    char *text = buffer_finish(&identifier);
    bool has_only_underscores = strspn(text, "_") == strlen(text);
    return has_only_underscores ? format("unnamed%s", text) : text;
}

int count_use(Table *counts, const char *name) {
    int *count = table_get(counts, name);
    if (!count) {
        count = NEW(int);
        table_set(counts, name, count);
    }
    return ++*count;
}

static const char *claim(const char *wanted) {
    const char *name = is_one_of(wanted, RESERVED) ? format("%s_", wanted) : wanted;
    // `AT` and `AT_` with a number after them would look like the name of a site.
    const char *separator = same_text(wanted, "AT") ? "" : "_";
    while (table_get(&taken, name))
        name = format("%s%s%d", wanted, separator, count_use(&clash_counts, wanted) + 1);
    table_set(&taken, name, name);
    PUSH(in_scope, name);
    return name;
}

// A global is a static, and Rust lets no variable hide one. Capitals keep the two kinds apart.
static const char *global_name(const Variable *global) {
    char *name = copy_text(global->name);
    for (char *letter = name; *letter; letter++)
        if (*letter >= 'a' && *letter <= 'z') *letter = (char)(*letter - 'a' + 'A');
    const char *identifier = as_identifier(name);
    return is_ascii_letter(*identifier) ? identifier : format("GLOBAL_%s", identifier);
}

void name_items(void) {
    variable_names = NEW_ARRAY(const char *, program.variable_count);
    function_names = NEW_ARRAY(const char *, program.function_count);
    for (int i = 0; i < program.structs.count; i++) {
        const Type *structure = program.structs.items[i];
        table_set(&struct_names, structure->name, claim(as_identifier(structure->struct_name)));
    }
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        function_names[function->index] = claim(as_identifier(function->name));
    }
    for (int i = 0; i < program.globals.count; i++) {
        const Variable *global = program.globals.items[i];
        variable_names[global->index] = claim(global_name(global));
    }
}

// A variable that a piece returns is declared twice under one name: outside it first, then inside.
const char *declare_variable(const Variable *variable) {
    const char **name = &variable_names[variable->index];
    if (!*name) *name = claim(as_identifier(variable->name));
    return *name;
}

int open_scope(void) {
    return in_scope.count;
}

void close_scope(int scope) {
    while (in_scope.count > scope)
        table_set(&taken, in_scope.items[--in_scope.count], NULL);
}

const char *variable_name(const Variable *variable) {
    return variable_names[variable->index];
}

const char *function_name(const Function *function) {
    return function_names[function->index];
}

const char *struct_name(const Type *structure) {
    return table_get(&struct_names, structure->name);
}

// `type` becomes `type_`, so a `type_` beside it must become `type__`.
const char *member_name(const char *member) {
    size_t length = strlen(member);
    while (length > 0 && member[length - 1] == '_')
        length--;
    return is_one_of(copy_bytes(member, length), RESERVED) ? format("%s_", member) : member;
}

const char *label_name(const Label *label) {
    const char *kind = label->owner->kind == NODE_LABELLED ? "block" : "loop";
    return format("'%s_%d", kind, label->index);
}
