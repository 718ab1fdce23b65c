// Starting and ending a run, the stack of registers, and globals.
#include "xe-run/machine.h"

#include <stdlib.h>

#include "lib/base/diagnostic.h"
#include "lib/flow/memory/memory.h"
#include "lib/runtime/signals.h"
#include "lib/runtime/text.h"
#include "lib/runtime/xel/xel.h"

Machine machine;

// ---- Variables

Value get_global(const Global *global) {
    if (!machine.globals[global->index].is_set) raise_unset_global(global->name);
    return retain_as(machine.globals[global->index].value, global->type);
}

void set_global(const Global *global, Value value) {
    release_as(machine.globals[global->index].value, global->type);
    machine.globals[global->index] = (GlobalValue){value, true};
}

Value value_of(Frame frame, Operand operand) {
    if (!operand.variable) return constant_value(operand);
    return frame.registers[origin_of(frame)->function->registers[operand.variable->index]];
}

// ---- The stack

static void grow_stack(size_t needed) {
    size_t size = machine.stack ? (size_t)(machine.stack_end - machine.stack) : 0;
    if (needed <= size) return;
    needed += needed / 2 + 256;
    machine.stack = reallocate(machine.stack, needed * sizeof(Value));
    machine.stack_end = machine.stack + needed;
}

Value *make_room_for_call(void) {
    Frame *frame = &machine.saved;
    if (frame->calls_left == 0) raise_too_deep(machine.max_depth);
    size_t base = (size_t)(frame->registers - machine.stack);
    grow_stack(base + frame->pc->k.bits);
    frame->registers = machine.stack + base;
    return frame->registers;
}

// ---- Running

Value run_function(const Graph *graph, const Value *arguments) {
    const CodeObject *function = &bytecode.functions[graph->index];
    grow_stack(1 + (size_t)function->register_count);
    machine.stack[0].pointer = &bytecode.code[OUTSIDE_CALL];
    Value *registers = machine.stack + 1;
    for (int i = 0; arguments && i < graph->parameter_count; i++)
        registers[i] = is_owner(graph->locals.items[i]) ? retain(arguments[i]) : arguments[i];

    // An entry counts as a call, and the top level does not.
    int calls_left = (int)machine.max_depth;
    if (graph != flow.main) calls_left--;
    machine.saved = (Frame){&bytecode.code[function->start], calls_left, registers};
    sigsetjmp(machine.resume, false);
    Value result = execute();
    machine.saved.pc = &bytecode.code[OUTSIDE_CALL];
    return result;
}

// The entry is chosen first, so that nothing runs if the command line is wrong.
static int run_entry(const char *name, Words arguments) {
    Signature *signatures = NEW_ARRAY(Signature, flow.entries.count);
    for (int i = 0; i < flow.entries.count; i++)
        signatures[i] = *signature_of(flow.entries.items[i]);
    EntryCall call = choose_entry(signatures, flow.entries.count, name, arguments);
    const Graph *entry = flow.entries.items[call.index];
    run_function(flow.main, NULL);
    return entry_status(entry->name, run_function(entry, call.arguments).bits);
}

// However a run ends, it frees all that it holds, so a leak checker finds any count that is wrong.
static void release_everything(void) {
    leave_all_calls();
    for (int i = 0; i < flow.globals.count; i++)
        set_global(flow.globals.items[i], NO_VALUE);
    release(machine.caught);
}

// The report of an error needs some memory, so a run holds that much back.
enum { RESERVE_SIZE = 1 << 20 };
static void *reserve;

void reserve_memory(void) {
    if (!reserve) reserve = reallocate(NULL, RESERVE_SIZE);
}

void run_out_of_memory(void) {
    free(reserve);
    reserve = NULL;
    if (is_outside(machine.saved)) fail_plainly("out of memory");
    raise_out_of_memory();
}

int run_program(const char *entry_name, Words arguments) {
    machine.globals = NEW_ARRAY(GlobalValue, flow.globals.count);
    machine.caught = text_from("");
    machine.saved.pc = &bytecode.code[OUTSIDE_CALL];
    link_code();
    atexit(release_everything);
    on_runtime_error = handle_error;
    reserve_memory();
    on_out_of_memory = run_out_of_memory;
    notify_of_signals(interrupt_soon);
    if (program.language == XEL) return run_entry(entry_name, arguments);
    run_function(flow.main, NULL);
    return 0;
}
