// The table of operations. A signature is text, for people to read, and is parsed on first use.
#include "lib/core/operations.h"

#include <string.h>

#include "lib/base/buffer.h"
#include "lib/base/compiler.h"

static Operation operations[] = {
#define OPERATION(id, its_name, its_languages, its_signature, its_traits, its_spelling,            \
                  its_function)                                                                    \
    {.name = (its_name),                                                                           \
     .languages = (its_languages),                                                                 \
     .signature = (its_signature),                                                                 \
     .traits = (its_traits),                                                                       \
     .spelling = (its_spelling),                                                                   \
     .function = #its_function},
#include "lib/core/operations.def"
#undef OPERATION
};

static const char *const SHAPES[] = {
    [JUST_T] = "T",
    [LIST_OF_T] = "list<T>",
    [ARRAY_OF_T] = "array<T>",
    [OPTIONAL_T] = "optional<T>",
    [JUST_N] = "N",
    [ANY_INTEGER] = "I",
    [SCALAR] = "S",
};

// pattern = [ "keep:" | "grow:" ] ( SHAPE | type )
static Pattern parse_pattern(const char *word) {
    Pattern pattern = {.use = USE_LOOK};
    if (starts_with(word, "keep:")) pattern.use = USE_KEEP;
    if (starts_with(word, "grow:")) pattern.use = USE_GROW;
    if (pattern.use != USE_LOOK) word = strchr(word, ':') + 1;
    for (int shape = JUST_T; shape < COUNT_OF(SHAPES); shape++)
        if (same_text(word, SHAPES[shape])) pattern.shape = shape;
    if (pattern.shape == FIXED) pattern.fixed = type_named(word, EVERY_LANGUAGE);
    return pattern;
}

// signature = { pattern " " } [ pattern "... " ] "-> " pattern
static NEVER_INLINE void parse_signature(Operation *row) {
    const char *cursor = row->signature;
    while (!starts_with(cursor, "-> ")) {
        size_t length = strcspn(cursor, ". ");
        PUSH(row->operands, parse_pattern(copy_bytes(cursor, length)));
        row->repeats_last = cursor[length] == '.';
        cursor = strchr(cursor, ' ') + 1;
    }
    row->result = parse_pattern(cursor + strlen("-> "));
}

const Operation *operation(OperationId id) {
    Operation *row = &operations[id];
    if (row->result.shape == FIXED && !row->result.fixed) parse_signature(row);
    return row;
}

bool find_operation(const char *name, Language language, OperationId *id) {
    static Table by_name;
    if (by_name.count == 0)
        for (int i = 0; i < OPERATION_COUNT; i++)
            table_set(&by_name, operations[i].name, &operations[i]);
    const Operation *row = table_get(&by_name, name);
    if (!row || !(row->languages & language)) return false;
    *id = (OperationId)(row - operations);
    return true;
}

bool takes_count(const Operation *row, int count) {
    return row->repeats_last ? count >= row->operands.count - 1 : count == row->operands.count;
}

const Pattern *operand_pattern(const Operation *row, int index) {
    return &row->operands.items[index < row->operands.count ? index : row->operands.count - 1];
}

const Type *candidate_for_t(const Pattern *pattern, const Type *type) {
    switch (pattern->shape) {
    case JUST_T:
    case JUST_N: return type;
    case LIST_OF_T:
    case ARRAY_OF_T: return type->element ? type->element : BASIC(NEVER);
    case OPTIONAL_T:
        if (type->kind == TYPE_NULL) return BASIC(NEVER);
        return type->kind == TYPE_OPTIONAL ? type->element : type;
    default: return BASIC(NEVER);
    }
}

const Type *fill_pattern(const Pattern *pattern, const Type *t, const Type *given) {
    switch (pattern->shape) {
    case FIXED: return pattern->fixed;
    case JUST_T: return t;
    case LIST_OF_T: return list_of(t);
    case ARRAY_OF_T: return is_value_type(t) ? array_of(t) : NULL;
    case OPTIONAL_T: return optional_of(t);
    case JUST_N: return is_integer(t) ? t : NULL;
    case ANY_INTEGER: return is_integer(given) ? given : NULL;
    case SCALAR:
        return is_integer(given) || given == BASIC(BOOLEAN) || given == BASIC(TEXT) ? given : NULL;
    }
    return NULL;
}
