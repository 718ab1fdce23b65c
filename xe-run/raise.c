// From a fault to its handler, or to a report with the place and the chain of calls.
#include "xe-run/raise.h"

#include "lib/base/io.h"
#include "lib/report/excerpt.h"
#include "lib/report/report.h"
#include "xe-run/machine.h"
#include "xe-run/print.h"
#include "xe-run/text.h"
#include "xe-run/trace.h"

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
    Buffer *buffer = scratch();
    put_value(buffer, value, type);
    if (strlen(buffer_text(buffer)) == buffer->length) return buffer->bytes;
    Buffer *escaped = scratch();
    put_escaped(escaped, buffer->bytes, buffer->length);
    return buffer_text(escaped);
}

const char *shown(Value value, const Type *type) {
    Buffer *buffer = scratch();
    put_short_value(buffer, value, type);
    return buffer_text(buffer);
}

static void fill_in(Buffer *buffer, const char *wording, const char *const *values) {
    buffer->length = 0;
    for (const char *cursor = wording; *cursor; cursor++) {
        bool is_operand = cursor[0] == '{' && cursor[1] == '@';
        if (!is_operand && !(cursor[0] == '{' && is_digit(cursor[1]))) {
            put_byte(buffer, *cursor);
            continue;
        }
        int index = cursor[1 + is_operand] - '0';
        put_text(buffer, is_operand ? operand_spelling(running_node(), index) : values[index]);
        cursor += 2 + is_operand;
    }
    buffer_text(buffer);
}

// ---- The chain of calls

static CallSite site_at(Moment moment) {
    const Site *site = &bytecode.sites[moment.next - bytecode.code];
    return (CallSite){site->node->place, site->function->name};
}

static CallSite call_at(size_t index) {
    Moment moment = caller_of(machine.paused);
    for (; index > 0; index--)
        moment = caller_of(moment);
    return site_at(moment);
}

static size_t count_calls(void) {
    size_t count = 0;
    for (Moment moment = caller_of(machine.paused); !is_outside(moment); moment = caller_of(moment))
        count++;
    return count;
}

static bool is_in_try(void) {
    for (Moment moment = machine.paused; !is_outside(moment); moment = caller_of(moment))
        if (bytecode.sites[moment.next - bytecode.code].handler) return true;
    return false;
}

// ---- Raising

static _Noreturn void catch_error(Value message) {
    const Handler *handler = unwind(true);
    machine.paused.slots[handler->message_slot] = message;
    machine.paused.next = &bytecode.code[handler->start];
    siglongjmp(machine.resume, 1);
}

static _Noreturn void report(const char *message, size_t length, bool was_catchable) {
    // XMLang also tells of an uncaught error on standard output.
    if (was_catchable) {
        put_bytes(&output, message, length);
        put_byte(&output, '\n');
    }
    flush_output();
    report_runtime_error(
        &(RuntimeReport){message, length, site_at(machine.paused), count_calls(), call_at});
    finish_run(STATUS_ERROR);
}

void raise_text(Value message) {
    trace_error(AS_TEXT(message)->bytes, AS_TEXT(message)->length, true);
    if (is_in_try()) catch_error(message);
    keep_to_the_end(message);
    report(AS_TEXT(message)->bytes, AS_TEXT(message)->length, true);
}

static bool is_catchable(FaultId id) {
    if (id == FAULT_STEP_LIMIT || id == FAULT_OUT_OF_MEMORY || id == FAULT_NO_INPUT) return false;
    return program.language == XML;
}

void raise_fault(FaultId id, const char *const *values) {
    static Buffer message, advice;
    const Fault *fault = fault_in(program.language, id);
    fill_in(&message, fault->message, values);
    trace_error(message.bytes, message.length, is_catchable(id));
    if (is_catchable(id) && is_in_try()) catch_error(new_text(message.bytes, message.length));
    fill_in(&advice, fault->advice, values);
    if (advice.length > 0) help("%s", advice.bytes);
    report(message.bytes, message.length, is_catchable(id));
}

void refuse_to_run(FaultId id, const char *const *values) {
    static Buffer wording;
    fill_in(&wording, fault_in(program.language, id)->advice, values);
    help("%s", wording.bytes);
    fill_in(&wording, fault_in(program.language, id)->message, values);
    fail("%s", wording.bytes);
}
