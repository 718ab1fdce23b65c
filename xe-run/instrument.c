// Adding the instructions for --count, --trace and --max-steps to a flow graph.
#include "xe-run/instrument.h"

#include "lib/flow/lower/marks.h"

static bool is_in_streams(const Instruction *instruction) {
    return INSTRUCTION_INFO[instruction->kind].languages != NO_LANGUAGE;
}

void add_counts(Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        for (Instruction *each = block->first; each; each = each->next)
            if (is_in_streams(each))
                insert_before(block, each, new_instruction(FLOW_COUNT, each->place, 0));
    }
}

// A stream has no statements and no scopes, so its trace shows only what is computed.
static bool is_traced(const Instruction *instruction) {
    if (instruction->kind == FLOW_CALL) return is_native(instruction->callee);
    return instruction->kind == FLOW_OPERATION ||
           INSTRUCTION_INFO[instruction->kind].payload == NAMES_MEMBER;
}

void add_marks(Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        for (Instruction *each = block->first; each; each = each->next)
            if (is_traced(each)) surround_with_marks(graph, block, each);
    }
}

// ---- Steps
//
// A stream does not say where a pass of a loop begins. But every cycle has an edge that leads
// backwards in reverse postorder, so a step is counted on each such edge. In a lowered loop that is
// the jump that ends a pass, and so there are never more steps than passes.

static void count_if_backwards(Graph *graph, const Block *from, Block **target) {
    if ((*target)->rank > from->rank) return;
    Place place = from->last->place;
    Block *middle = split_edge(graph, target, place);
    insert_after(middle, NULL, new_instruction(FLOW_STEP, place, 0));
}

// The step of a call gets a new entry block, since the old one may be part of a loop.
static void count_call(Graph *graph) {
    Block *entry = add_entry_block(graph);
    insert_after(entry, NULL, new_instruction(FLOW_STEP, graph->place, 0));
}

void add_steps(Graph *graph) {
    remove_unreachable_blocks(graph);
    for (int i = 0; i < graph->order.count; i++) {
        Block *block = graph->order.items[i];
        for (int j = 0; j < target_count(block->last); j++)
            count_if_backwards(graph, block, &block->last->targets[j]);
        if (block->handler) count_if_backwards(graph, block, &block->handler);
    }
    if (graph != flow.main) count_call(graph);
}
