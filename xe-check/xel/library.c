// XEL's standard library. Each function and method is a name for an operation of the checked tree,
// and takes its types from that operation's signature. array.push is `array<T> T -> void`, so a
// u8[] has the method push(u8).
#include "xe-check/xel/xel.h"

typedef struct {
    const char *name;
    OperationId operation;
} StandardName;

// Each of these takes one value of any type.
static const StandardName STANDARD_FUNCTIONS[] = {
    {"println", OP_XEL_PRINTLN},
    {"panic", OP_XEL_PANIC},
};

// The operation's first operand is the receiver.
static const StandardName STANDARD_METHODS[] = {
    {"len", OP_ARRAY_LENGTH},
    {"contains", OP_ARRAY_CONTAINS},
    {"push", OP_ARRAY_PUSH},
    {"pop", OP_ARRAY_POP},
    {"remove", OP_ARRAY_REMOVE},
    {"get", OP_ARRAY_GET},
    {"first", OP_ARRAY_FIRST},
    {"last", OP_ARRAY_LAST},
    {"slice", OP_ARRAY_SLICE},

    {"is_some", OP_OPTIONAL_IS_SOME},
    {"is_none", OP_OPTIONAL_IS_NONE},
    {"unwrap", OP_OPTIONAL_UNWRAP},
    {"unwrap_or", OP_OPTIONAL_UNWRAP_OR},

    {"len", OP_STRING_LENGTH},
    {"is_empty", OP_STRING_IS_EMPTY},
    {"to_bytes", OP_STRING_TO_BYTES},
    {"trim", OP_STRING_TRIM},
    {"to_uppercase", OP_STRING_TO_UPPERCASE},
    {"to_lowercase", OP_STRING_TO_LOWERCASE},
    {"contains", OP_TEXT_CONTAINS},
    {"contains_ignore_case", OP_STRING_CONTAINS_IGNORE_CASE},
    {"starts_with", OP_TEXT_STARTS_WITH},
    {"ends_with", OP_TEXT_ENDS_WITH},
    {"index_of", OP_STRING_INDEX_OF},
    {"last_index_of", OP_STRING_LAST_INDEX_OF},
    {"replace", OP_STRING_REPLACE},
    {"split", OP_STRING_SPLIT},
    {"matches", OP_STRING_MATCHES},
    {"char_at", OP_STRING_CHAR_AT},
    {"substring", OP_STRING_SUFFIX},
    {"substring", OP_STRING_SUBSTRING},
};

static bool is_receiver_of(const Type *type, const Operation *method) {
    const Pattern *receiver = operand_pattern(method, 0);
    switch (receiver->shape) {
    case FIXED: return type == receiver->fixed;
    case ARRAY_OF_T: return type->kind == TYPE_ARRAY;
    default: return type->kind == TYPE_OPTIONAL;
    }
}

// Instantiates a generic method: T becomes the receiver's element type.
static Callable *standard_method(const Type *receiver, const char *name, OperationId id) {
    const Operation *row = operation(id);
    Callable *method = NEW(Callable);
    *method = (Callable){name, .receiver = receiver, .operation = id};
    for (int i = 1; i < row->operands.count; i++)
        PUSH(method->parameters, fill_pattern(operand_pattern(row, i), receiver->element, NULL));
    method->result = fill_pattern(&row->result, receiver->element, NULL);
    return method;
}

Callables standard_methods(const Type *receiver, const char *name) {
    Callables found = {0};
    if (settings.no_std) return found;
    for (int i = 0; i < COUNT_OF(STANDARD_METHODS); i++) {
        const StandardName *standard = &STANDARD_METHODS[i];
        if (name && !same_text(name, standard->name)) continue;
        if (is_receiver_of(receiver, operation(standard->operation)))
            PUSH(found, standard_method(receiver, standard->name, standard->operation));
    }
    return found;
}

static void declare_standard_function(const char *name, OperationId id) {
    Callable *callable = NEW(Callable);
    *callable = (Callable){name, .result = operation(id)->result.fixed, .operation = id};
    PUSH(callable->parameters, BASIC(ANY));
    callable->module = &environment;
    declare_callable(callable, NOWHERE);
}

void declare_standard_functions(void) {
    for (int i = 0; i < COUNT_OF(STANDARD_FUNCTIONS); i++)
        declare_standard_function(STANDARD_FUNCTIONS[i].name, STANDARD_FUNCTIONS[i].operation);
}

bool is_standard_function(const char *name) {
    for (int i = 0; i < COUNT_OF(STANDARD_FUNCTIONS); i++)
        if (same_text(name, STANDARD_FUNCTIONS[i].name)) return true;
    return false;
}
