// Making and changing flow graphs. A block's instructions form a doubly linked list, so that a pass
// can insert and remove them anywhere.
#include "lib/flow/flow.h"

FlowProgram flow;

const InstructionInfo INSTRUCTION_INFO[] = {
#define FLOW(id, name, languages, payload, fewest, most, target_count, traits)                     \
    {name, languages, payload, fewest, most, target_count, traits},
#include "lib/flow/instructions.def"
#undef FLOW
};

Graph *new_graph(const char *name, const Type *result, Place place) {
    Graph *graph = NEW(Graph);
    *graph = (Graph){.name = name, .result = result, .place = place};
    return graph;
}

void add_graph(Graph *graph) {
    graph->index = flow.graphs.count;
    PUSH(flow.graphs, graph);
}

Global *new_global(const char *name, const Type *type, Place place) {
    Global *global = NEW(Global);
    *global = (Global){.name = name, .type = type, .place = place, .index = flow.globals.count};
    PUSH(flow.globals, global);
    return global;
}

Local *new_local(Graph *graph, const char *name, const Type *type) {
    Local *variable = NEW(Local);
    *variable = (Local){.name = name, .type = type, .index = graph->locals.count};
    PUSH(graph->locals, variable);
    return variable;
}

Local *new_temporary(Graph *graph, const Type *type) {
    return new_local(graph, "%", type);
}

Block *new_block(const char *name) {
    Block *block = NEW(Block);
    block->name = name;
    block->rank = UNREACHABLE;
    return block;
}

// ---- Instructions

Instruction *new_instruction(InstructionKind kind, Place place, int operand_count) {
    Instruction *instruction = NEW(Instruction);
    instruction->kind = kind;
    instruction->place = place;
    instruction->type = BASIC(VOID);
    instruction->operand_count = operand_count;
    if (operand_count > 0) instruction->operands = NEW_ARRAY(Operand, operand_count);
    return instruction;
}

Instruction *new_copy(Place place, Local *result, Operand source) {
    Instruction *copy = new_instruction(FLOW_COPY, place, 1);
    copy->operands[0] = source;
    copy->type = source.type;
    copy->result = result;
    return copy;
}

Instruction *new_jump(Place place, Block *target) {
    Instruction *jump = new_instruction(FLOW_JUMP, place, 0);
    jump->targets[0] = target;
    return jump;
}

// Makes two instructions neighbours. NULL stands for the start of the block, or for its end.
static void link_pair(Block *block, Instruction *earlier, Instruction *later) {
    if (earlier)
        earlier->next = later;
    else
        block->first = later;
    if (later)
        later->previous = earlier;
    else
        block->last = earlier;
}

void insert_before(Block *block, Instruction *position, Instruction *instruction) {
    link_pair(block, position ? position->previous : block->last, instruction);
    link_pair(block, instruction, position);
}

void insert_after(Block *block, Instruction *position, Instruction *instruction) {
    insert_before(block, position ? position->next : block->first, instruction);
}

void remove_instruction(Block *block, Instruction *instruction) {
    link_pair(block, instruction->previous, instruction->next);
}

Block *split_edge(Graph *graph, Block **target, Place place) {
    Block *middle = new_block("edge");
    insert_before(middle, NULL, new_jump(place, *target));
    PUSH(graph->blocks, middle);
    *target = middle;
    return middle;
}

Block *add_entry_block(Graph *graph) {
    Block *entry = new_block("start");
    insert_before(entry, NULL, new_jump(NOWHERE, graph->blocks.items[0]));
    PUSH(graph->blocks, entry);
    for (int i = graph->blocks.count - 1; i > 0; i--)
        graph->blocks.items[i] = graph->blocks.items[i - 1];
    graph->blocks.items[0] = entry;
    return entry;
}

// ---- Questions about instructions

bool changes_an_object(const Instruction *instruction) {
    if (instruction->kind != FLOW_OPERATION) return instruction->kind == FLOW_SET_FIELD;
    return operation(instruction->operation)->traits & MUTATES;
}

OperationId on_numbers(OperationId id) {
    switch (id) {
    case OP_XE_SUBTRACT: return OP_NUMBER_SUBTRACT;
    case OP_XE_MULTIPLY: return OP_NUMBER_MULTIPLY;
    case OP_XE_DIVIDE: return OP_NUMBER_DIVIDE;
    case OP_XE_REMAINDER: return OP_NUMBER_REMAINDER;
    case OP_XE_NEGATE: return OP_NUMBER_NEGATE;
    case OP_XE_LESS: return OP_NUMBER_LESS;
    case OP_XE_LESS_EQUAL: return OP_NUMBER_LESS_EQUAL;
    case OP_XE_GREATER: return OP_NUMBER_GREATER;
    case OP_XE_GREATER_EQUAL: return OP_NUMBER_GREATER_EQUAL;
    default: return id;
    }
}

// ---- Errors

bool can_fail(const Instruction *instruction) {
    if (instruction->kind == FLOW_OPERATION)
        return operation(instruction->operation)->traits & FAILS;
    return INSTRUCTION_INFO[instruction->kind].traits & CAN_FAIL;
}

const Signature *signature_of(const Graph *graph) {
    const Type **parameters = NEW_ARRAY(const Type *, graph->parameter_count);
    for (int i = 0; i < graph->parameter_count; i++)
        parameters[i] = graph->locals.items[i]->type;
    Signature *signature = NEW(Signature);
    *signature = (Signature){graph->name, graph->result, parameters, graph->parameter_count};
    return signature;
}

Site site_of(const Graph *graph, const Instruction *instruction) {
    Site site = {.place = instruction->place,
                 .function = graph->name,
                 .operand_count = instruction->operand_count};
    for (int i = 0; i < instruction->operand_count && i < COUNT_OF(site.types); i++) {
        site.types[i] = expected_type(graph, instruction, i);
        site.spellings[i] = instruction->spellings[i];
    }
    if (instruction->kind == FLOW_OPERATION) {
        site.operation = instruction->operation;
        site.t = instruction->t;
    }
    if (instruction->kind == FLOW_CALL && is_native(instruction->callee))
        site.native = signature_of(instruction->callee);
    return site;
}
