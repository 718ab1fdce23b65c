// Starting and ending a run, and making constants.
#include "lib/runtime/runtime.h"

#include <stdlib.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/number.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/text.h"

Language running_language;

// A run frees all that it holds, however it ends, so that a leak checker finds any wrong count.
void start_runtime(Language language) {
    running_language = language;
    atexit(release_kept_values);
    start_texts();
}

static void tell_bytes_allocated(void) {
    Buffer line = {0};
    put_unsigned(&line, bytes_allocated);
    put_text(&line, " bytes allocated\n");
    write_all(STDERR_FILENO, line.bytes, line.length);
    buffer_free(&line);
}

void finish_run(int status) {
    flush_output();
    end_if_signalled();
    if (getenv("XE_COUNT_BYTES")) tell_bytes_allocated();
    exit(status);
}

Value parse_constant(const Type *type, const char *spelling) {
    size_t length = strlen(spelling);
    Value value = NO_VALUE;
    Wide wide = {0};
    switch (type->kind) {
    case TYPE_NUMBER: parse_number(spelling, length, &value.number); return value;
    case TYPE_INT: parse_int64(spelling, length, &value.integer); return value;
    case TYPE_BOOLEAN: return boolean_value(same_text(spelling, "true"));
    case TYPE_NULL: return NULL_VALUE;
    case TYPE_TEXT: return new_text(spelling, length);
    default: parse_wide(spelling, length, 10, &wide); return from_wide(wide, type);
    }
}
