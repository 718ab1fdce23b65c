// From a fault to an error record, and from that to a report.
#include "lib/runtime/raise.h"

#include "lib/base/io.h"
#include "lib/report/report.h"
#include "lib/runtime/input.h"
#include "lib/runtime/print.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/text.h"
#include "lib/runtime/wording.h"

void (*on_runtime_error)(const RuntimeError *error);

// ---- Wording

static bool blames_empty_text;

void blame_value(Value value) {
    if (is_empty_text(value)) blames_empty_text = true;
}

// The values of one message are worded before any is used, so the buffers take turns.
static Buffer *scratch(void) {
    static Buffer buffers[8];
    static int used;
    used = (used + 1) % COUNT_OF(buffers);
    buffers[used].length = 0;
    return &buffers[used];
}

const char *decimal(uint64_t number) {
    Buffer *buffer = scratch();
    put_unsigned(buffer, number);
    return buffer_text(buffer);
}

// A C string cannot hold a zero byte, so that is spelled out as the report would.
const char *printed(Value value, const Type *type) {
    if (!is_raw(type)) blame_value(value);
    Buffer *buffer = scratch();
    print_value(buffer, value, type);
    if (strlen(buffer_text(buffer)) == buffer->length) return buffer->bytes;
    Buffer *escaped = scratch();
    put_escaped(escaped, buffer->bytes, buffer->length);
    return buffer_text(escaped);
}

const char *shown(Value value, const Type *type) {
    if (!is_raw(type)) blame_value(value);
    Buffer *buffer = scratch();
    put_short_value(buffer, value, type);
    return buffer_text(buffer);
}

static void give_advice(FaultId id, const char *const *values, const Site *site) {
    static Buffer advice;
    const char *words = fitting_case(fault_in(running_language, id)->advice, values, site);
    fill_in(&advice, words, values, site);
    if (advice.length > 0) help("%s", advice.bytes);
}

// ---- Raising

static Value half_built;

void release_on_error(Value value) {
    half_built = value;
}

static _Noreturn void raise_error(const RuntimeError *error) {
    release(half_built);
    half_built = NO_VALUE;
    blames_empty_text = false;
    if (on_runtime_error) on_runtime_error(error);
    fail("%.*s", (int)error->message_length, error->message);
}

// A program must not be able to carry on when whoever runs it wants it stopped, or cannot serve it.
static bool is_catchable(FaultId id) {
    switch (id) {
    case FAULT_STEP_LIMIT:
    case FAULT_INTERRUPTED:
    case FAULT_INTERRUPTED_WAITING:
    case FAULT_OUT_OF_MEMORY:
    case FAULT_NO_INPUT:
    case FAULT_INPUT_FAILED: return false;
    default: return running_language == XML;
    }
}

void raise_fault(FaultId id, const char *const *values) {
    static Buffer message;
    fill_in(&message, fault_in(running_language, id)->message, values, NULL);
    raise_error(&(RuntimeError){id, message.bytes, message.length, is_catchable(id), values,
                                blames_empty_text, NO_VALUE});
}

void throw_text(Value message) {
    const Text *text = AS_TEXT(message);
    raise_error(&(RuntimeError){FAULT_THROWN, text->bytes, text->length, true, .thrown = message});
}

void raise_too_deep(uint64_t max_depth) {
    RAISE(FAULT_TOO_DEEP, decimal(max_depth));
}

void raise_step_limit(uint64_t max_steps) {
    RAISE(FAULT_STEP_LIMIT, decimal(max_steps));
}

void raise_unset_global(const char *name) {
    RAISE(FAULT_UNSET_GLOBAL, name);
}

// Reporting takes a little memory too. If even that is not to be had, the plain message must do.
static bool is_out_of_memory; // until that has been reported

void raise_out_of_memory(void) {
    if (is_out_of_memory) fail_plainly("out of memory");
    is_out_of_memory = true;
    RAISE(FAULT_OUT_OF_MEMORY, "");
}

void refuse_to_run(FaultId id, const char *const *values) {
    static Buffer message;
    give_advice(id, values, NULL);
    fail("%s", fill_in(&message, fault_in(running_language, id)->message, values, NULL));
}

// ---- After an error

Value error_text(const RuntimeError *error) {
    if (error->fault == FAULT_THROWN) return retain(error->thrown);
    return new_text(error->message, error->message_length);
}

static CallChain reported_calls;

static CallSite call_at(size_t index) {
    const Site *site = reported_calls.site_at(index);
    return (CallSite){site->place, site->function};
}

void report_error(const RuntimeError *error, const Site *site, CallChain calls) {
    // XMLang also tells of an uncaught error on standard output.
    if (error->is_catchable) {
        output_state.is_busy = true;
        put_bytes(&output, error->message, error->message_length);
        put_byte(&output, '\n');
    }
    flush_output();
    if (error->is_about_empty_text && has_input_run_out())
        give_advice(FAULT_EMPTY_INPUT, NULL, site);
    give_advice(error->fault, error->values, site);
    reported_calls = calls;
    report_runtime_error(&(RuntimeReport){error->message,
                                          error->message_length,
                                          {site->place, site->function},
                                          calls.count,
                                          call_at});
    is_out_of_memory = false;
}
