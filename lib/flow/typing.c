// The typing rules of instructions. The reader holds every stream to them, because a back end tests
// no tag where it knows a type. A value may stand wherever a wider type is expected.
#include "lib/flow/flow.h"

static const Type *expected_by_operation(const Instruction *instruction, int index) {
    if (instruction->operation == OP_STRUCT_NEW) return instruction->t->members.items[index]->type;
    const Pattern *pattern = operand_pattern(operation(instruction->operation), index);
    return fill_pattern(pattern, instruction->t, instruction->operands[index].type);
}

const Type *expected_type(const Graph *graph, const Instruction *instruction, int index) {
    const Type *own = instruction->operands[index].type;
    switch (instruction->kind) {
    case FLOW_OPERATION: return expected_by_operation(instruction, index);
    case FLOW_CALL: return instruction->callee->locals.items[index]->type;
    case FLOW_SET_FIELD: return index == 1 ? instruction->member->type : own;
    case FLOW_SET_GLOBAL: return instruction->global->type;
    case FLOW_BRANCH: return BASIC(BOOLEAN);
    case FLOW_RETURN: return graph->result;
    case FLOW_THROW: return BASIC(TEXT);
    default: return own;
    }
}

// Operations have one set of rules, the checked tree's. So this asks them about a stand-in node.
static const char *type_operation(Instruction *instruction) {
    static VECTOR(Node *) operands;
    while (operands.count < instruction->operand_count)
        PUSH(operands, new_node(NODE_CONST, NOWHERE));
    for (int i = 0; i < instruction->operand_count; i++)
        operands.items[i]->type = instruction->operands[i].type;

    Node node = {.kind = NODE_OP, .operation = instruction->operation};
    node.children.items = operands.items;
    node.children.count = instruction->operand_count;
    node.type = instruction->result ? instruction->result->type : BASIC(VOID);
    const char *type_error = assign_type(&node);
    instruction->type = node.type;
    instruction->t = node.t;
    return type_error;
}

static const Type *type_given_by(const Instruction *instruction) {
    switch (instruction->kind) {
    case FLOW_COPY: return instruction->operands[0].type;
    case FLOW_CALL: return instruction->callee->result;
    case FLOW_FIELD: return instruction->member->type;
    case FLOW_GET_GLOBAL: return instruction->global->type;
    case FLOW_TIMES: return BASIC(NUMBER);
    case FLOW_ITEMS: return BASIC(ANY);
    case FLOW_CAUGHT: return BASIC(TEXT);
    default: return BASIC(VOID);
    }
}

static const char *type_other_instruction(const Graph *graph, Instruction *instruction) {
    instruction->type = type_given_by(instruction);
    int count = instruction->operand_count;
    if (instruction->kind == FLOW_CALL && count != instruction->callee->parameter_count)
        return format("'%s' takes %d arguments, not %d", instruction->callee->name,
                      instruction->callee->parameter_count, count);
    for (int i = 0; i < count; i++) {
        const Type *expected = expected_type(graph, instruction, i);
        const Type *found = instruction->operands[i].type;
        if (!is_subtype(found, expected))
            return format("expected %s, found %s", expected->name, found->name);
    }
    return NULL;
}

const char *type_instruction(const Graph *graph, Instruction *instruction) {
    const char *type_error = instruction->kind == FLOW_OPERATION
                                 ? type_operation(instruction)
                                 : type_other_instruction(graph, instruction);
    const Local *result = instruction->result;
    if (type_error || !result) return type_error;
    if (!is_value_type(instruction->type)) return "it gives no value to assign";
    if (is_subtype(instruction->type, result->type)) return NULL;
    return format("it gives %s, but the variable is %s", instruction->type->name,
                  result->type->name);
}
