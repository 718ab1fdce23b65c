// Choosing the entry that a run calls, and turning words of the command line into its arguments.
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/stream/vocabulary.h"
#include "xe-run/xel/xel.h"

enum { HIGHEST_STATUS = 255 };

// main(), pay(string, u64)
static const char *list_entries(void) {
    Buffer list = {0};
    for (int i = 0; i < program.entries.count; i++) {
        const Function *entry = program.entries.items[i];
        put_format(&list, "%s%s(", i > 0 ? ", " : "", entry->name);
        for (int j = 0; j < entry->parameters.count; j++)
            put_format(&list, "%s%s", j > 0 ? ", " : "",
                       xel_spelling(entry->parameters.items[j]->type));
        put_byte(&list, ')');
    }
    return buffer_finish(&list);
}

static const char *default_entry_name(void) {
    for (int i = 0; i < program.entries.count; i++)
        if (same_text(program.entries.items[i]->name, "main")) return "main";
    if (program.entries.count > 1) REFUSE_TO_RUN(FAULT_SEVERAL_ENTRIES, list_entries());
    return program.entries.items[0]->name;
}

static const Function *choose_entry(const char *name, int argument_count) {
    if (program.entries.count == 0) REFUSE_TO_RUN(FAULT_NO_ENTRY, "");
    if (!name) name = default_entry_name();
    for (int i = 0; i < program.entries.count; i++) {
        const Function *entry = program.entries.items[i];
        if (same_text(entry->name, name) && entry->parameters.count == argument_count) return entry;
    }
    REFUSE_TO_RUN(FAULT_NO_SUCH_ENTRY, name, decimal((uint64_t)argument_count), list_entries());
}

// Returns the value with a tag, as an optional would hold it.
static Value read_argument(const char *word, const Type *declared) {
    const Type *type = declared->kind == TYPE_OPTIONAL ? declared->element : declared;
    size_t length = strlen(word);
    Wide number;
    if (type != declared && same_text(word, "null")) return NULL_VALUE;
    if (type == BASIC(TEXT) && valid_utf8_length(word, length) == length) return text_from(word);
    if (type == BASIC(BOOLEAN) && same_text(word, "true")) return TRUE_VALUE;
    if (type == BASIC(BOOLEAN) && same_text(word, "false")) return FALSE_VALUE;
    if (is_integer(type) && parse_xel_number(word, &number) && wide_fits(number, type->bits))
        return box_wide(number);
    REFUSE_TO_RUN(FAULT_BAD_ARGUMENT, word, xel_spelling(declared));
}

static int status_for(const Function *entry, uint64_t result) {
    if (result == 0) return 0;
    flush_output();
    const char *note = format("entry '%s' returned %s\n", entry->name, decimal(result));
    write_all(STDERR_FILENO, note, strlen(note));
    return result < HIGHEST_STATUS ? (int)result : HIGHEST_STATUS;
}

// The arguments are read first, so that nothing runs if one of them is wrong.
int run_entry(const char *name, Words arguments) {
    const Function *entry = choose_entry(name, arguments.count);
    Variable *const *parameters = entry->parameters.items;
    Value *values = NEW_ARRAY(Value, arguments.count + 1);
    for (int i = 0; i < arguments.count; i++)
        values[i] = keep_to_the_end(read_argument(arguments.items[i], parameters[i]->type));
    run_function(program.main, NULL);
    for (int i = 0; i < arguments.count; i++)
        values[i] = unbox(retain(values[i]), parameters[i]->type);
    return status_for(entry, run_function(entry, values).bits);
}
