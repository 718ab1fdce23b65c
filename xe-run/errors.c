// The VM's side of a runtime error: finding a handler, unwinding the calls, and the report.
//
// None of this costs anything until an error happens. An instruction's origin names its block,
// which names its handler, and the flow instruction knows which variables own a reference there.
#include "lib/base/diagnostic.h"
#include "lib/flow/memory/memory.h"
#include "lib/runtime/heap.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/signals.h"
#include "xe-run/machine.h"
#include "xe-run/trace/trace.h"

// ---- The chain of calls

const Site *site_at(Frame frame) {
    Origin *origin = origin_of(frame);
    if (origin->site) return origin->site;
    Site *site = NEW(Site);
    *site = site_of(origin->function->graph, origin->instruction);
    origin->site = site;
    return site;
}

static const Site *call_at(size_t index) {
    Frame frame = caller_of(machine.saved);
    for (; index > 0; index--)
        frame = caller_of(frame);
    return site_at(frame);
}

static size_t count_calls(void) {
    size_t count = 0;
    for (Frame frame = caller_of(machine.saved); !is_outside(frame); frame = caller_of(frame))
        count++;
    return count;
}

// ---- Unwinding

static void release_variable(int index, void *context) {
    const Frame *frame = context;
    release(frame->registers[origin_of(*frame)->function->registers[index]]);
}

void release_variables(Frame frame, Set variables) {
    set_for_each(variables, release_variable, &frame);
}

// The instruction that failed has consumed nothing. So the references that were made ready for it
// are still there, and no variable owns them.
static void release_operands(Frame frame) {
    const Instruction *instruction = origin_of(frame)->instruction;
    if (is_retained_late(instruction)) return;
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand operand = instruction->operands[i];
        bool is_argument = instruction->kind == FLOW_CALL && consumes_operand(instruction, i);
        if (is_argument || operand.needs_retain) release_as(value_of(frame, operand), operand.type);
    }
}

static void leave_call(void) {
    release_variables(machine.saved, origin_of(machine.saved)->instruction->owners);
    machine.saved = caller_of(machine.saved);
}

// Ctrl-C can stop the VM in the middle of a flow instruction, where the owners are not known.
static bool is_interrupted;

void leave_all_calls(void) {
    if (is_outside(machine.saved) || is_interrupted) return;
    release_operands(machine.saved);
    while (!is_outside(machine.saved))
        leave_call();
}

void stop_running(void) {
    is_interrupted = true;
    stop_for_signal();
}

// ---- Catching

static const Block *handler_of(Frame frame) {
    const Origin *origin = origin_of(frame);
    return can_fail(origin->instruction) ? origin->block->handler : NULL;
}

static bool is_in_try(void) {
    for (Frame frame = machine.saved; !is_outside(frame); frame = caller_of(frame))
        if (handler_of(frame)) return true;
    return false;
}

static _Noreturn void catch_error(Value message) {
    release(machine.caught);
    machine.caught = message;
    release_operands(machine.saved);
    while (!handler_of(machine.saved))
        leave_call();

    const Origin *origin = origin_of(machine.saved);
    const Block *handler = handler_of(machine.saved);
    release_variables(machine.saved, set_difference(origin->instruction->owners, handler->live_in));
    machine.saved.pc = &bytecode.code[origin->function->block_starts[handler->index]];
    siglongjmp(machine.resume, 1);
}

void report_and_unwind(const RuntimeError *error) {
    report_error(error, site_at(machine.saved), (CallChain){count_calls(), call_at});
    leave_all_calls();
    machine.saved.pc = &bytecode.code[OUTSIDE_CALL];
    is_interrupted = false;
}

void handle_error(const RuntimeError *error) {
    trace_error(error->message, error->message_length, error->is_catchable);
    if (error->is_catchable && is_in_try()) catch_error(error_text(error));
    report_and_unwind(error);
    finish_run(STATUS_ERROR);
}
