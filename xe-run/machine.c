// Starting and ending a run, the stack of registers, and globals.
#include "xe-run/machine.h"

#include "lib/core/ownership.h"
#include "lib/runtime/heap.h"
#include "lib/runtime/xel/xel.h"

typedef struct {
    Value value;
    bool is_set;
} Global;

Machine machine;
static Global *globals; // by variable index

const Origin *paused_origin(void) {
    return &bytecode.origins[machine.paused.next - bytecode.code];
}

static void grow_stack(size_t needed) {
    size_t size = machine.stack ? (size_t)(machine.stack_end - machine.stack) : 0;
    if (needed <= size) return;
    needed += needed / 2 + 256;
    machine.stack = reallocate(machine.stack, needed * sizeof(Value));
    machine.stack_end = machine.stack + needed;
}

// The callee would have released the arguments that it owns, but it never started.
static _Noreturn void refuse_call(Value *arguments) {
    const Node *call = running_node();
    for (int i = 0; i < call->children.count; i++)
        if (use_of_operand(call, i) != USE_LOOK) release_as(arguments[i], operand_type(call, i));
    raise_too_deep(machine.max_depth);
}

Value *make_room_for_call(void) {
    Moment *now = &machine.paused;
    if (now->calls_left == 0) refuse_call(now->slots + now->next->b);
    size_t base = (size_t)(now->slots - machine.stack);
    grow_stack(base + now->next->k.bits);
    now->slots = machine.stack + base;
    return now->slots;
}

static void place_arguments(const Function *function, const Value *arguments, Value *slots) {
    for (int i = 0; i < function->parameters.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        slots[i] = parameter->is_borrowed ? arguments[i] : retain_as(arguments[i], parameter->type);
    }
}

Value run_function(const Function *function, const Value *arguments) {
    const Routine *routine = &bytecode.routines[function->index];
    grow_stack(1 + (size_t)routine->slot_count);
    if (!globals) globals = NEW_ARRAY(Global, program.variable_count);
    machine.stack[0].pointer = &bytecode.code[OUTSIDE_CALL];
    place_arguments(function, arguments, machine.stack + 1);
    int calls_left = (int)machine.max_depth - (function != program.main);
    machine.paused = (Moment){&bytecode.code[routine->start], calls_left, machine.stack + 1};
    sigsetjmp(machine.resume, false);
    Value result = execute();
    machine.paused.next = &bytecode.code[OUTSIDE_CALL];
    return result;
}

int run_entry(const char *name, Words arguments) {
    Signature *entries = NEW_ARRAY(Signature, program.entries.count);
    for (int i = 0; i < program.entries.count; i++)
        entries[i] = signature_of(program.entries.items[i]);
    EntryCall call = choose_entry(entries, program.entries.count, name, arguments);
    const Function *entry = program.entries.items[call.index];
    run_function(program.main, NULL);
    return entry_status(entry->name, run_function(entry, call.arguments).bits);
}

void release_owned(Value *slots, const Owned *owned, int count) {
    for (; count > 0; count--, owned = owned->older)
        release(slots[owned->slot]);
}

const Handler *unwind(bool may_catch) {
    for (; machine.paused.next && !is_outside(machine.paused);
         machine.paused = caller_of(machine.paused)) {
        const Origin *site = paused_origin();
        const Handler *handler = may_catch ? site->handler : NULL;
        int kept = handler ? count_owned(handler->owned) : 0;
        release_owned(machine.paused.slots, site->owned, count_owned(site->owned) - kept);
        if (handler) return handler;
    }
    return NULL;
}

void release_everything(void) {
    unwind(false);
    for (int i = 0; globals && i < program.globals.count; i++)
        set_global(program.globals.items[i], NO_VALUE);
}

Value get_global(const Variable *global) {
    if (!globals[global->index].is_set) raise_unset_global(global->name);
    return retain_as(globals[global->index].value, global->type);
}

void set_global(const Variable *global, Value value) {
    release_as(globals[global->index].value, global->type);
    globals[global->index] = (Global){value, true};
}
