// One walk over a graph, which counts each variable's assignments and reads.
#include "lib/flow/usage.h"

static void note_read(Usage *usage, const Block *block, Instruction *instruction) {
    if (usage->only_block != block) usage->only_block = NULL;
    usage->read_count++;
    usage->last_read = instruction;
}

static void note_assignment(Usage *usage, const Block *block, Instruction *instruction) {
    bool is_first_mention = usage->assignment_count == 0 && usage->read_count == 0;
    usage->only_block = is_first_mention ? block : NULL;
    usage->assignment_count++;
    usage->last_assignment = instruction;
}

static void note_block(Usage *usage, const Block *block) {
    for (Instruction *instruction = block->first; instruction; instruction = instruction->next) {
        for (int i = 0; i < instruction->operand_count; i++) {
            const Local *variable = instruction->operands[i].variable;
            if (variable) note_read(&usage[variable->index], block, instruction);
        }
        if (instruction->result)
            note_assignment(&usage[instruction->result->index], block, instruction);
    }
}

Usage *find_usage(const Graph *graph) {
    Usage *usage = NEW_ARRAY(Usage, graph->locals.count);
    for (int i = 0; i < graph->parameter_count; i++)
        usage[i].assignment_count = 1;
    for (int i = 0; i < graph->blocks.count; i++)
        note_block(usage, graph->blocks.items[i]);
    return usage;
}

const Instruction *branch_on(const Instruction *test, const Usage *usage) {
    const Instruction *next = test->next;
    while (next->kind == FLOW_RELEASE)
        next = next->next;
    if (next->kind != FLOW_BRANCH || !test->result) return NULL;
    if (next->operands[0].variable != test->result) return NULL;
    return usage[test->result->index].read_count == 1 ? next : NULL;
}
