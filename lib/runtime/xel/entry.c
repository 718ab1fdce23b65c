// Choosing the entry that a run calls, and turning words of the command line into its arguments.
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"
#include "lib/runtime/xel/xel.h"
#include "lib/stream/vocabulary.h"

enum { HIGHEST_STATUS = 255 };

// main(), pay(string, u64)
static const char *list_entries(const Signature *entries, int count) {
    Buffer list = {0};
    for (int i = 0; i < count; i++) {
        put_format(&list, "%s%s(", i > 0 ? ", " : "", entries[i].name);
        for (int j = 0; j < entries[i].parameter_count; j++)
            put_format(&list, "%s%s", j > 0 ? ", " : "", xel_spelling(entries[i].parameters[j]));
        put_byte(&list, ')');
    }
    return buffer_finish(&list);
}

static const char *default_entry_name(const Signature *entries, int count) {
    for (int i = 0; i < count; i++)
        if (same_text(entries[i].name, "main")) return "main";
    if (count > 1) REFUSE_TO_RUN(FAULT_SEVERAL_ENTRIES, list_entries(entries, count));
    return entries[0].name;
}

static int find_entry(const Signature *entries, int count, const char *name, int argument_count) {
    if (count == 0) REFUSE_TO_RUN(FAULT_NO_ENTRY, "");
    if (!name) name = default_entry_name(entries, count);
    for (int i = 0; i < count; i++)
        if (same_text(entries[i].name, name) && entries[i].parameter_count == argument_count)
            return i;
    REFUSE_TO_RUN(FAULT_NO_SUCH_ENTRY, name, decimal((uint64_t)argument_count),
                  list_entries(entries, count));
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

EntryCall choose_entry(const Signature *entries, int count, const char *name, Words arguments) {
    int index = find_entry(entries, count, name, arguments.count);
    Value *values = NEW_ARRAY(Value, arguments.count + 1);
    for (int i = 0; i < arguments.count; i++) {
        const Type *type = entries[index].parameters[i];
        values[i] = unbox(read_argument(arguments.items[i], type), type);
        if (is_counted(type)) keep_to_the_end(values[i]);
    }
    return (EntryCall){index, values};
}

int entry_status(const char *name, uint64_t result) {
    if (result == 0) return 0;
    flush_output();
    const char *note = format("entry '%s' returned %s\n", name, decimal(result));
    write_all(STDERR_FILENO, note, strlen(note));
    return result < HIGHEST_STATUS ? (int)result : HIGHEST_STATUS;
}
