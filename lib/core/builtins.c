// The one table of XE's built-in functions. The checker, its warnings and all advice read it.
#include "lib/core/builtins.h"

#include "lib/base/buffer.h"

// builtins.h explains the columns. A row with no name ends the table.
const Builtin BUILTINS[] = {
    {"print", OP_XE_PRINT, .is_reserved = true, .usage = "(value, ...)"},
    {"input", OP_XE_INPUT, .is_reserved = true,
     .usage = "(prompt), with \"\" for no prompt; join the parts of a prompt with '+'"},
    {"length", OP_XE_LENGTH, .is_pure = true, .is_reserved = true,
     .usage = "(value), with one text or list"},
    {"type", OP_XE_TYPE, .is_pure = true, .is_reserved = true, .usage = "(value)"},
    {"convert", OP_XE_CONVERT, .is_pure = true, .is_reserved = true,
     .usage = "(value, target), where the target is \"number\", \"text\" or \"boolean\""},
    {0},
};

const Builtin *builtin_named(const char *name) {
    for (const Builtin *builtin = BUILTINS; builtin->name; builtin++)
        if (same_text(builtin->name, name)) return builtin;
    return NULL;
}

const char *builtin_name_of(OperationId id) {
    const Builtin *builtin = BUILTINS;
    while (builtin->name && builtin->operation != id)
        builtin++;
    return builtin->name;
}

// For a message: "print, input, ... and convert".
const char *builtin_names(void) {
    Buffer names = {0};
    for (const Builtin *builtin = BUILTINS; builtin->name; builtin++) {
        bool is_first = builtin == BUILTINS;
        bool is_last = builtin[1].name == NULL;
        if (!is_first) put_text(&names, is_last ? " and " : ", ");
        put_text(&names, builtin->name);
    }
    return buffer_finish(&names);
}
