// Printing a value. It may be nested too deep for recursion, so the containers that are still open
// wait on a stack of our own.
#include "lib/runtime/print.h"

#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/text.h"
#include "lib/stream/stream.h"

enum { SHORT_LENGTH = 40 };

typedef struct {
    Value container;
    uint32_t next; // the part to print
} OpenContainer;

static VECTOR(OpenContainer) open_containers;
static int cut_after; // characters, in the short form that is being printed

// A character takes at most four bytes, so this many bytes are sure to reach past the cut.
static size_t bytes_past_the_cut(void) {
    return 4 * ((size_t)cut_after + 1);
}

static void put_integer(Buffer *buffer, Value value, const Type *type) {
    Wide integer = wide_in(value, type);
    if (running_language == XML && integer.low > INT64_MAX) {
        put_byte(buffer, '-');
        integer.low = 0 - integer.low;
    }
    put_wide(buffer, integer);
}

static void put_start_quoted(Buffer *buffer, const char *text, size_t length) {
    if (length > bytes_past_the_cut()) length = bytes_past_the_cut();
    put_string(buffer, text, length);
}

static void put_text_value(Buffer *buffer, const Text *text, bool is_short) {
    if (is_short)
        put_start_quoted(buffer, text->bytes, text->length);
    else
        put_bytes(buffer, text->bytes, text->length);
}

// Of a container, this prints only the start.
static void begin_value(Buffer *buffer, Value value, const Type *type, bool is_short) {
    if (is_raw(type) || holds_integer(value)) {
        put_integer(buffer, value, type);
    } else if (holds_number(value) && running_language == XML) {
        put_shortest_number(buffer, value.number);
    } else if (holds_number(value)) {
        put_number(buffer, value.number);
    } else if (is_null(value)) {
        put_text(buffer, "null");
    } else if (holds_boolean(value)) {
        put_text(buffer, is_true(value) ? "true" : "false");
    } else if (has_tag(value, TAG_TEXT)) {
        put_text_value(buffer, AS_TEXT(value), is_short);
    } else {
        if (has_tag(value, TAG_RECORD)) put_text(buffer, AS_RECORD(value)->type->struct_name);
        put_text(buffer, has_tag(value, TAG_RECORD) ? " {" : "[");
        PUSH(open_containers, ((OpenContainer){value, 0}));
    }
}

// Prints the next part of the innermost open container, or its end.
static void continue_container(Buffer *buffer, bool is_short) {
    OpenContainer *open = &open_containers.items[open_containers.count - 1];
    Value container = open->container;
    uint32_t index = open->next++;
    bool is_record = has_tag(container, TAG_RECORD);
    if (index == parts_of(container).count) {
        if (is_record && index > 0) put_byte(buffer, ' ');
        put_byte(buffer, is_record ? '}' : ']');
        open_containers.count--;
        return;
    }
    if (index > 0) put_byte(buffer, ',');
    if (index > 0 || is_record) put_byte(buffer, ' ');
    if (is_record)
        put_format(buffer, "%s: ", AS_RECORD(container)->type->members.items[index]->name);
    begin_value(buffer, parts_of(container).items[index], type_of_part(container, index), is_short);
}

// A text has a greatest length. The output has none, and is written out as it fills.
static void limit_size(const Buffer *buffer) {
    if (buffer != &output) {
        require_text_length(buffer->length);
    } else if (open_containers.count > 0 && is_output_full()) {
        flush_output();
        check_for_signal();
    }
}

void print_value(Buffer *buffer, Value value, const Type *type) {
    open_containers.count = 0;
    begin_value(buffer, value, type, false);
    for (;;) {
        limit_size(buffer);
        if (open_containers.count == 0) return;
        continue_container(buffer, false);
    }
}

static void shorten(Buffer *buffer, size_t start) {
    const char *cursor = buffer_text(buffer) + start;
    for (int count = 0; *cursor && count < cut_after; count++)
        decode_utf8(&cursor);
    if (!*cursor) return;
    buffer->length = (size_t)(cursor - buffer->bytes);
    put_text(buffer, "...");
}

void put_value_up_to(Buffer *buffer, Value value, const Type *type, int characters) {
    cut_after = characters;
    size_t start = buffer->length;
    open_containers.count = 0;
    begin_value(buffer, value, type, true);
    while (open_containers.count > 0 && buffer->length - start < bytes_past_the_cut())
        continue_container(buffer, true);
    shorten(buffer, start);
}

void put_short_value(Buffer *buffer, Value value, const Type *type) {
    put_value_up_to(buffer, value, type, SHORT_LENGTH);
}

void put_short_text(Buffer *buffer, const char *text, size_t length) {
    cut_after = SHORT_LENGTH;
    size_t start = buffer->length;
    put_start_quoted(buffer, text, length);
    shorten(buffer, start);
}

// ---- The program's output

void begin_output(void) {
    catch_signals();
    output_state.is_busy = true;
}

void end_output(void) {
    static enum { UNKNOWN, TERMINAL, OTHER } destination;
    if (destination == UNKNOWN) destination = isatty(STDOUT_FILENO) ? TERMINAL : OTHER;
    if (destination == TERMINAL)
        flush_output();
    else
        flush_if_full();
    output_state.is_busy = false;
    check_for_signal();
}
