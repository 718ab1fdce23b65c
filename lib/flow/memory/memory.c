// The steps of the plan, in order, and the two questions that several of them ask.
#include "lib/flow/memory/memory.h"

bool consumes_operand(const Instruction *instruction, int index) {
    if (instruction->kind == FLOW_OPERATION)
        return operand_pattern(operation(instruction->operation), index)->use != USE_LOOK;
    if (instruction->kind == FLOW_CALL)
        return !instruction->callee->locals.items[index]->is_borrowed;
    if (instruction->kind == FLOW_COPY)
        return instruction->result && !instruction->result->is_borrowed;
    bool is_last = index == instruction->operand_count - 1;
    return is_last && (INSTRUCTION_INFO[instruction->kind].traits & KEEPS_LAST_OPERAND);
}

// A text of one character exists once and lasts to the end, so indexing a text counts too.
bool is_fetch(const Instruction *instruction) {
    return instruction->kind == FLOW_FIELD || does_operation(instruction, OP_LIST_INDEX) ||
           does_operation(instruction, OP_TEXT_INDEX) || does_operation(instruction, OP_XE_INDEX) ||
           does_operation(instruction, OP_ARRAY_INDEX);
}

// An unused parameter is released at the entry, which must then not be part of a loop.
static void separate_entry(Graph *graph) {
    if (graph->blocks.items[0]->predecessors.count == 0) return;
    add_entry_block(graph);
    find_edges(graph);
}

void plan_memory(void (*use)(Graph *graph)) {
    find_borrowed_parameters();
    for (int i = 0; i < flow.graphs.count; i++) {
        Graph *graph = flow.graphs.items[i];
        if (is_native(graph)) continue;
        remove_unreachable_blocks(graph);
        separate_entry(graph);
        add_boxes(graph);
        find_borrowed_locals(graph);
        place_moves_and_releases(graph);
        if (use) use(graph);
    }
}
