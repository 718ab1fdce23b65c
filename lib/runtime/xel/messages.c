// What a program and the host say to each other, one line at a time:
//
//     call   = "(" NAME { value } ")"
//     answer = "(" "ok" [ value ] ")" | "(" "error" STRING ")"
//     value  = DIGITS | "true" | "false" | "null" | STRING | "(" ( "array" | NAME ) { value } ")"
//
// An answer is read by the type that is due, so a host cannot slip in a value of any other. As in
// print.c, the containers that are still open wait on a stack of our own.
#include "lib/base/unicode.h"
#include "lib/runtime/containers.h"
#include "lib/runtime/print.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"
#include "lib/runtime/xel/xel.h"
#include "lib/stream/stream.h"

enum { CHARACTERS_SHOWN = 60 };

#define SPACES " \t\r"

typedef struct {
    Value container;
    uint32_t next; // the part to write or read
} Unfinished;

static VECTOR(Unfinished) unfinished;

static const char *label_of(const Type *container) {
    return container->kind == TYPE_ARRAY ? "array" : container->struct_name;
}

// ---- Calls

// Of a container, this writes only the start.
static void start_writing(Buffer *line, Value value, const Type *type) {
    put_byte(line, ' ');
    if (type->kind == TYPE_OPTIONAL && !is_null(value) && !is_raw(type->element))
        type = type->element;
    if (type->kind == TYPE_TEXT) {
        put_string(line, AS_TEXT(value)->bytes, AS_TEXT(value)->length);
    } else if (type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT) {
        put_format(line, "(%s", label_of(type));
        PUSH(unfinished, ((Unfinished){value, 0}));
    } else {
        print_value(line, value, type);
    }
}

static void write_value(Buffer *line, Value value, const Type *type) {
    start_writing(line, value, type);
    while (unfinished.count > 0) {
        Unfinished *open = &unfinished.items[unfinished.count - 1];
        Parts parts = parts_of(open->container);
        uint32_t index = open->next++;
        if (index < parts.count) {
            start_writing(line, parts.items[index], type_of_part(open->container, index));
        } else {
            put_byte(line, ')');
            unfinished.count--;
        }
        require_text_length(line->length);
    }
}

void put_call(Buffer *line, const Signature *function, const Value *arguments) {
    put_format(line, "(%s", function->name);
    for (int i = 0; i < function->parameter_count; i++)
        write_value(line, arguments[i], function->parameters[i]);
    put_text(line, ")\n");
}

// ---- The pieces of an answer. Each function returns false if its piece is not next.

static const char *cursor;

static bool take_mark(char mark) {
    cursor += strspn(cursor, SPACES);
    if (*cursor != mark) return false;
    if (mark != '\0') cursor++;
    return true;
}

static size_t length_of_word(void) {
    cursor += strspn(cursor, SPACES);
    return strcspn(cursor, SPACES "()\"");
}

static bool take_word(const char *word) {
    size_t length = length_of_word();
    if (length != strlen(word) || !starts_with(cursor, word)) return false;
    cursor += length;
    return true;
}

// Leaves the characters in `text`.
static bool take_string(Buffer *text) {
    if (!take_mark('"')) return false;
    while (*cursor && *cursor != '"') {
        int32_t character = *cursor == '\\' ? decode_escape(&cursor) : decode_utf8(&cursor);
        if (character < 0) return false;
        put_utf8(text, character);
    }
    return take_mark('"');
}

static bool take_integer(const Type *type, Value *value) {
    size_t length = length_of_word();
    Wide number;
    if (!parse_wide(cursor, length, 10, &number) || !wide_fits(number, type->bits)) return false;
    cursor += length;
    *value = from_wide(number, type);
    return true;
}

// ---- The values of an answer

static Value empty_container(const Type *type) {
    static VECTOR(Value) blanks;
    if (type->kind == TYPE_ARRAY) return new_array(type->element, NULL, 0);
    while (blanks.count < type->members.count)
        PUSH(blanks, NO_VALUE);
    return new_record(type, blanks.items);
}

// Of a container, this reads only the start.
static bool start_taking(const Type *type, Value *value) {
    switch (type->kind) {
    case TYPE_NULL: *value = NULL_VALUE; return take_word("null");
    case TYPE_OPTIONAL:
        if (start_taking(BASIC(NULL), value)) return true;
        if (!start_taking(type->element, value)) return false;
        *value = box(*value, type->element);
        return true;
    case TYPE_BOOLEAN:
        *value = boolean_value(take_word("true"));
        return is_true(*value) || take_word("false");
    case TYPE_TEXT:
        if (!take_string(start_text())) return false;
        *value = finish_text();
        return true;
    case TYPE_ARRAY:
    case TYPE_STRUCT:
        if (!take_mark('(') || !take_word(label_of(type))) return false;
        *value = empty_container(type);
        PUSH(unfinished, ((Unfinished){*value, 0}));
        return true;
    default: return take_integer(type, value);
    }
}

// Reads the next part of the innermost open container, or its end.
static bool continue_taking(void) {
    Unfinished *open = &unfinished.items[unfinished.count - 1];
    Value container = open->container, part;
    uint32_t index = open->next++;
    bool is_array = has_tag(container, TAG_ARRAY);
    bool is_full = index == parts_of(container).count;
    if (take_mark(')')) {
        unfinished.count--;
        return is_full;
    }
    if (is_array) require_item_count(index + 1);
    if ((is_full && !is_array) || !start_taking(type_of_part(container, index), &part))
        return false;
    if (is_array)
        push_element(container, part);
    else
        AS_RECORD(container)->members[index] = part;
    return true;
}

// If reading fails half way, the error releases what has been read.
static bool take_value(const Type *type, Value *value) {
    if (!start_taking(type, value)) return false;
    if (!is_raw(type)) release_on_error(*value);
    while (unfinished.count > 0)
        if (!continue_taking()) return false;
    return true;
}

// ---- Answers

// Valid UTF-8, and short enough for a report.
static const char *excerpt_of(const char *line, size_t length) {
    Buffer *excerpt = start_text();
    const char *end = line + length;
    for (int count = 0; line < end && count < CHARACTERS_SHOWN; count++) {
        int32_t character = decode_utf8(&line);
        put_utf8(excerpt, character <= 0 ? REPLACEMENT_CHARACTER : character);
    }
    if (line < end) put_text(excerpt, "...");
    return buffer_text(excerpt);
}

static bool take_end(void) {
    return take_mark(')') && take_mark('\0');
}

static bool ends_in_parenthesis(const char *line, size_t length) {
    while (length > 0 && strchr(SPACES, line[length - 1]))
        length--;
    return length > 0 && line[length - 1] == ')';
}

static Value read_result(const char *line, size_t length, const Signature *function) {
    const Type *type = function->result;
    Value result = NO_VALUE;
    if (type == BASIC(VOID)) {
        if (!take_end()) RAISE(FAULT_HOST_EXTRA_VALUE, function->name, excerpt_of(line, length));
    } else if (!take_value(type, &result) || !take_end()) {
        RAISE(FAULT_HOST_WRONG_TYPE, function->name, excerpt_of(line, length), xel_spelling(type));
    }
    release_on_error(NO_VALUE);
    return result;
}

Value read_answer(const char *line, size_t length, const Signature *function) {
    cursor = line;
    bool is_text = strlen(line) == length && valid_utf8_length(line, length) == length;
    if (is_text && ends_in_parenthesis(line, length) && take_mark('(')) {
        if (take_word("ok")) return read_result(line, length, function);
        Buffer *message = start_text();
        if (take_word("error") && take_string(message) && take_end())
            RAISE(FAULT_HOST_ERROR, function->name, buffer_text(message));
    }
    RAISE(FAULT_HOST_NONSENSE, function->name, excerpt_of(line, length));
}
