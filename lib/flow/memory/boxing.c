// A stream lets a value stand wherever a wider type is expected. For most values that takes no
// work, but a raw integer has no tag, and an `any` or an optional needs one. This pass makes that
// step an instruction:
//
//     x any = integer.add a b           %1 int = integer.add a b
//                                       x any = box %1
#include "lib/flow/memory/memory.h"

static Instruction *new_box(const Instruction *origin, Local *result, Operand integer) {
    Instruction *box = new_copy(origin->place, result, integer);
    box->kind = FLOW_BOX;
    box->type = result->type;
    return box;
}

static void box_operands(Graph *graph, Block *block, Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand *operand = &instruction->operands[i];
        if (!is_raw(operand->type)) continue;
        const Type *expected = expected_type(graph, instruction, i);
        if (is_raw(expected)) continue;
        Local *boxed = new_temporary(graph, expected);
        insert_before(block, instruction, new_box(instruction, boxed, *operand));
        *operand = variable_operand(boxed);
    }
}

static void box_result(Graph *graph, Block *block, Instruction *instruction) {
    Local *result = instruction->result;
    if (!result || !is_raw(instruction->type) || is_raw(result->type)) return;
    if (instruction->kind == FLOW_COPY) {
        instruction->kind = FLOW_BOX;
        instruction->type = result->type;
        return;
    }
    instruction->result = new_temporary(graph, instruction->type);
    Operand integer = variable_operand(instruction->result);
    insert_after(block, instruction, new_box(instruction, result, integer));
}

void add_boxes(Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        for (Instruction *instruction = block->first; instruction;
             instruction = instruction->next) {
            box_operands(graph, block, instruction);
            box_result(graph, block, instruction);
            // A dropped value needs a variable all the same, to be released from.
            if (!instruction->result && is_counted(instruction->type))
                instruction->result = new_temporary(graph, instruction->type);
        }
    }
}
