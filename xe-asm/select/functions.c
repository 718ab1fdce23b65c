// Selecting whole functions: their variables, their blocks, and the calls between them.
#include <math.h>

#include "xe-asm/select/select.h"

Selection selection;

static void start_function(const char *symbol, const char *title, Place place) {
    function = NEW(LirFunction);
    *function = (LirFunction){.symbol = symbol, .title = title, .place = place};
    current_place = place;
    continue_in(new_lir_block("entry"));
}

static void give_registers(const Graph *graph) {
    selection.variables = NEW_ARRAY(Held, graph->locals.count);
    for (int i = 0; i < graph->locals.count; i++) {
        const Local *variable = graph->locals.items[i];
        Form form = form_of_variable(graph, variable);
        Location at = new_register(form == AS_DOUBLE);
        function->registers.items[at.number].variable = variable;
        selection.variables[i] = (Held){at, form, variable->type};
        if (i < graph->parameter_count) PUSH(function->parameters, at);
    }
}

// ---- Blocks

// The position of the last block that jumps back to this one, or -1 if this starts no loop.
static int end_of_loop(const Block *header) {
    int end = -1;
    for (int i = 0; i < header->predecessors.count; i++) {
        int rank = header->predecessors.items[i].block->rank;
        if (rank >= header->rank && rank > end) end = rank;
    }
    return end;
}

// The register allocator needs to know what runs most. The guess is that a loop runs eight times.
static void make_blocks(const Graph *graph) {
    enum { PASSES = 8, DEEPEST_LOOP = 8 };
    selection.blocks = NEW_ARRAY(LirBlock *, graph->blocks.count);
    int *loops_ending = NEW_ARRAY(int, graph->order.count);
    int depth = 0;
    for (int rank = 0; rank < graph->order.count; rank++) {
        const Block *block = graph->order.items[rank];
        if (end_of_loop(block) >= 0) {
            depth++;
            loops_ending[end_of_loop(block)]++;
        }
        selection.blocks[block->index] = new_lir_block(block->id);
        selection.blocks[block->index]->frequency = pow(PASSES, fmin(depth, DEEPEST_LOOP));
        depth -= loops_ending[rank];
    }
}

static void select_block(const Block *block) {
    selection.block = block;
    continue_in(selection.blocks[block->index]);
    for (const Instruction *next = block->first; next; next = next->next)
        next = select_instruction(next);
}

// ---- The limit on depth
//
// One register counts the calls that are left. A function that calls no other only has to look.

static bool is_leaf(const Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++)
        for (const Instruction *each = graph->blocks.items[i]->first; each; each = each->next)
            if (each->kind == FLOW_CALL) return false;
    return true;
}

static void count_call(void) {
    Location calls_left = physical(processor->calls_left);
    LirBlock *too_deep = new_cold_block("too_deep");
    LirBlock *start = selection.blocks[0];
    if (selection.is_leaf) {
        branch_to(IF_EQUAL, calls_left, immediate(0), too_deep, start);
    } else {
        add_lir(LIR_SUBTRACT_FLAGS, calls_left, calls_left, immediate(1));
        branch_to(IF_LESS, NOTHING, NOTHING, too_deep, start);
    }
    continue_in(too_deep);
    refuse_to_start();
}

void leave_function(Location result) {
    Location calls_left = physical(processor->calls_left);
    if (selection.graph != flow.main && !selection.is_leaf)
        add_lir(LIR_ADD, calls_left, calls_left, immediate(1));
    end_block(LIR_RETURN, result);
}

// ---- Functions

void select_function(const Graph *graph) {
    const char *title = graph == flow.main ? "the top level" : format("function %s", graph->id);
    start_function(function_symbol(graph), title, graph->place);
    function->graph = graph;
    selection = (Selection){.graph = graph, .usage = find_usage(graph), .is_leaf = is_leaf(graph)};
    give_registers(graph);
    make_blocks(graph);
    if (graph != flow.main) count_call();
    for (int i = 0; i < graph->order.count; i++)
        select_block(graph->order.items[i]);
    thread_jumps();
}

// An argument or a result is passed in the form in which the callee holds it.
void select_call(void) {
    const Instruction *call = selection.instruction;
    const Graph *callee = call->callee;
    Location *arguments = NEW_ARRAY(Location, call->operand_count);
    for (int i = 0; i < call->operand_count; i++)
        arguments[i] = convert(taken_operand(i), form_of_variable(callee, callee->locals.items[i]));
    Form form = form_of_return(callee);
    Location result = call->result ? new_register(form == AS_DOUBLE) : NOTHING;
    add_call(result, function_symbol(callee), arguments, call->operand_count)->site =
        site_label(selection.graph, selection.block, call);
    check_for_failure();
    set_result(result_in(result, form));
}

void select_entry_adapter(const Graph *entry) {
    start_function(entry_symbol(entry), format("the way into entry %s", entry->id), NOWHERE);
    Location values = new_register(false);
    PUSH(function->parameters, values);
    Location *arguments = NEW_ARRAY(Location, entry->parameter_count);
    for (int i = 0; i < entry->parameter_count; i++) {
        const Local *parameter = entry->locals.items[i];
        Held value = {load_from(values, i * WORD, WORD, false), AS_VALUE, parameter->type};
        if (is_owner(parameter)) add_retain(value);
        arguments[i] = convert(value, form_of_variable(entry, parameter));
    }
    Location result = new_register(false);
    add_call(result, function_symbol(entry), arguments, entry->parameter_count);
    end_block(LIR_RETURN, is_value_type(entry->result) ? result : immediate(0));
}
