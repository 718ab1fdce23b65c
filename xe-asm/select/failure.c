// Calling the runtime, and what follows if the call raises an error.
//
// Most errors end the program, so the runtime prints the report and never returns. But an XMLang
// error may be caught. Then the call does return, with has_failed set, and so does each function
// between it and the `try`. Each first releases what its variables own: this is "unwinding".
//
//     call share.0                    unwind:  release total.0
//     if has_failed -> unwind                  has_failed = 0; jump catch.0    or, with no `try`:
//     return
//
// Only code in a `try`, and the functions that it can reach, pay for that test.
#include "xe-asm/select/select.h"

// ---- Which functions an error may pass through on its way to a `try`

static bool *unwinds; // by the graph's index
static VECTOR(const Graph *) newly_found;

static void note_callees(const Graph *graph, bool is_all_in_try) {
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = graph->blocks.items[i];
        if (!block->handler && !is_all_in_try) continue;
        for (const Instruction *each = block->first; each; each = each->next) {
            if (each->kind != FLOW_CALL || unwinds[each->callee->index]) continue;
            unwinds[each->callee->index] = true;
            PUSH(newly_found, each->callee);
        }
    }
}

void find_unwinding_functions(void) {
    unwinds = NEW_ARRAY(bool, flow.graphs.count);
    for (int i = 0; i < flow.graphs.count; i++)
        note_callees(flow.graphs.items[i], false);
    while (newly_found.count > 0)
        note_callees(newly_found.items[--newly_found.count], true);
}

static bool may_be_caught(void) {
    if (!can_fail(selection.instruction)) return false;
    return selection.block->handler || unwinds[selection.graph->index];
}

// ---- Unwinding

// A function that fails has let go of its arguments, but an operation has consumed nothing.
static void release_retained_operands(const Instruction *instruction) {
    if (instruction->kind == FLOW_CALL) return;
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].needs_retain) add_release(held_operand(i));
}

static void unwind(void) {
    const Block *handler = selection.block->handler;
    Set owners = selection.instruction->owners;
    release_retained_operands(selection.instruction);
    if (!handler) {
        release_all(owners);
        leave_function(NOTHING);
        return;
    }
    release_all(set_difference(owners, handler->live_in));
    store_symbol(c_symbol("has_failed"), 0, immediate(0));
    jump_to(selection.blocks[handler->index]);
}

void check_for_failure(void) {
    if (!may_be_caught()) return;
    LirBlock *failed = new_cold_block("unwind"), *succeeded = new_lir_block("succeeded");
    Location flag = load_symbol(c_symbol("has_failed"), 0, false);
    branch_to(IF_NOT_EQUAL, flag, immediate(0), failed, succeeded);
    continue_in(failed);
    unwind();
    continue_in(succeeded);
}

// ---- Calls. Every function takes a site, and the operands in an array at the bottom of the frame.

static const char *runtime_function(const Instruction *instruction) {
    switch (instruction->kind) {
    case FLOW_CALL: return "call_native";
    case FLOW_GET_GLOBAL: return "refuse_global";
    case FLOW_TIMES: return "check_times";
    case FLOW_ITEMS: return "check_items";
    case FLOW_THROW: return "throw_message";
    case FLOW_BOX: return "box_integer";
    default: return operation(instruction->operation)->function;
    }
}

static void pass_operand(int index, Location value) {
    store_to(physical(processor->stack_pointer), index * WORD, WORD, value);
    if (function->frame_size < (index + 1) * WORD) function->frame_size = (index + 1) * WORD;
}

static void pass_operands(const Instruction *instruction) {
    if (instruction->kind == FLOW_GET_GLOBAL)
        pass_operand(0, address_of(string_label(instruction->global->name)));
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand operand = instruction->operands[i];
        if (operand.needs_retain) add_retain(hold(operand));
        pass_operand(i,
                     is_counted(operand.type) ? operand_as(i, AS_VALUE) : storable(hold(operand)));
    }
}

static void call_at_site(Location result, const char *name, Location site, bool is_catching) {
    store_symbol(c_symbol("running_frame"), 0, physical(processor->frame_pointer));
    Location arguments[3] = {site, physical(processor->stack_pointer), NOTHING};
    if (is_catching) {
        arguments[2] = address_of(c_symbol(name));
        add_call(result, c_symbol("try_operation"), arguments, 3);
    } else {
        add_call(result, c_symbol(name), arguments, 2);
    }
}

static void call_for_instruction(Location result) {
    const Instruction *instruction = selection.instruction;
    pass_operands(instruction);
    Location site = address_of(site_label(selection.graph, selection.block, instruction));
    store_symbol(c_symbol("running_site"), 0, site);
    call_at_site(result, runtime_function(instruction), site, may_be_caught());
}

Held call_runtime(bool is_result_wanted) {
    Location result = is_result_wanted ? new_register(false) : NOTHING;
    call_for_instruction(result);
    check_for_failure();
    return result_in(result, AS_VALUE);
}

void fail_in_runtime(void) {
    call_for_instruction(NOTHING);
    if (may_be_caught())
        unwind();
    else
        end_block(LIR_TRAP, NOTHING);
}

void refuse_to_start(void) {
    const Graph *graph = selection.graph;
    call_at_site(NOTHING, "refuse_call", immediate(0), unwinds[graph->index]);
    if (!unwinds[graph->index]) {
        end_block(LIR_TRAP, NOTHING);
        return;
    }
    for (int i = 0; i < graph->parameter_count; i++)
        if (is_owner(graph->locals.items[i])) add_release(selection.variables[i]);
    leave_function(NOTHING);
}
