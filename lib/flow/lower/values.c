// Lowering variables, operations and calls. Start reading at lower_into, at the bottom. lower.h has
// an example. The functions whose names start with mark_ do nothing unless the run is traced.
#include "lib/flow/lower/lower.h"
#include "lib/flow/lower/marks.h"

Lowering lowering;

// Adds the instruction to the end of the current block. After a terminator there is no current
// block, and code that comes there could never run, so it is dropped.
void emit(Instruction *instruction) {
    if (!lowering.block) return;
    insert_before(lowering.block, NULL, instruction);
    if (ends_block(instruction)) lowering.block = NULL;
}

Instruction *instruction_for(const Node *node, InstructionKind kind, int operand_count) {
    Instruction *instruction = new_instruction(kind, node->place, operand_count);
    instruction->node = node;
    return instruction;
}

// ---- Operands

static bool has_assignment(const Node *node) {
    if (node->kind == NODE_SET) return true;
    for (int i = 0; i < node->children.count; i++)
        if (has_assignment(child(node, i))) return true;
    return false;
}

// In XMLang an operand can assign a variable that an earlier operand has read, as in C's
// x + (x = 1). This finds the last operand that assigns. The variables before it have to be copied,
// to keep the value that they had.
static int last_assigning_operand(const Node *node, int count) {
    int index = count - 1;
    while (index > 0 && !has_assignment(child(node, index)))
        index--;
    return index;
}

static Operand lower_to_temporary(const Node *node) {
    Local *temporary = new_temporary(lowering.graph, node->type);
    lower_into(node, temporary);
    return variable_operand(temporary);
}

Operand lower_value(const Node *node) {
    if (node->kind == NODE_CONST) return constant_operand(node->type, node->value);
    if (is_local(node)) return variable_operand(lowering.locals[node->variable->index]);
    return lower_to_temporary(node);
}

// Notes how the source spells the operands, so that the advice under a runtime error can name them.
// No advice names the arguments of a call.
static void keep_spellings(const Node *node, Instruction *instruction) {
    if (instruction->kind == FLOW_CALL || !can_fail(instruction)) return;
    for (int i = 0; i < instruction->operand_count && i < COUNT_OF(instruction->spellings); i++) {
        const char *spelling = operand_spelling(node, i);
        if (!same_text(spelling, "...")) instruction->spellings[i] = spelling;
    }
}

void lower_operands(const Node *node, Instruction *instruction) {
    int last_assigning = last_assigning_operand(node, instruction->operand_count);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Node *operand = child(node, i);
        bool needs_copy = i < last_assigning && is_local(operand);
        instruction->operands[i] = needs_copy ? lower_to_temporary(operand) : lower_value(operand);
    }
    keep_spellings(node, instruction);
}

// ---- Operations, calls and fields

// Lowers the node's children, and then emits the one instruction that uses them.
static void compute(const Node *node, Instruction *instruction, Local *result) {
    lower_operands(node, instruction);
    instruction->type = node->type;
    instruction->result = never_finishes(node) ? NULL : result;
    emit(instruction);
    mark_computation(instruction);
    // After a panic or an exit nothing runs, but the block still needs a terminator.
    if (never_finishes(node)) emit(new_instruction(FLOW_RETURN, NOWHERE, 0));
}

// An empty array has no operand to tell the type of its elements, so a reader of the stream takes
// that from the variable. The variable must then have exactly the operation's type.
static bool needs_own_result(const Node *node, const Local *result) {
    if (!(operation(node->operation)->traits & TYPED_BY_RESULT)) return false;
    return !result || result->type != node->type;
}

static void lower_operation(const Node *node, Local *result) {
    if (needs_own_result(node, result)) {
        Operand value = lower_to_temporary(node);
        if (result) emit(new_copy(node->place, result, value));
        return;
    }
    Instruction *instruction = instruction_for(node, FLOW_OPERATION, node->children.count);
    instruction->operation = node->operation;
    instruction->t = node->t;
    compute(node, instruction, result);
}

static void lower_call(const Node *node, Local *result) {
    Instruction *call = instruction_for(node, FLOW_CALL, node->children.count);
    call->callee = lowering.graphs[node->function->index];
    compute(node, call, result);
}

static void lower_field(const Node *node, InstructionKind kind, Local *result) {
    Instruction *access = instruction_for(node, kind, node->children.count);
    access->member = find_member(child(node, 0)->type, node->member);
    compute(node, access, result);
}

// ---- Variables

Local *declare_local(const Variable *variable) {
    Local *local = new_local(lowering.graph, variable->name, variable->type);
    local->place = variable->place;
    lowering.locals[variable->index] = local;
    return local;
}

static void lower_copy(const Node *node, Local *result) {
    if (result) emit(new_copy(node->place, result, lower_value(node)));
}

static void lower_get_global(const Node *node, Local *result) {
    Instruction *get = instruction_for(node, FLOW_GET_GLOBAL, 0);
    get->global = lowering.globals[node->variable->index];
    get->type = node->type;
    get->result = result;
    emit(get);
}

static void lower_set_global(const Node *node) {
    Instruction *set = instruction_for(node, FLOW_SET_GLOBAL, 1);
    set->global = lowering.globals[node->variable->index];
    lower_operands(node, set);
    emit(set);
    mark_assignment(node, set->operands[0]);
}

static void lower_assignment(const Node *node, Local *variable) {
    lower_into(child(node, 0), variable);
    mark_assignment(node, variable_operand(variable));
}

void lower_into(const Node *node, Local *result) {
    switch (node->kind) {
    case NODE_CONST: lower_copy(node, result); break;
    case NODE_GET:
        if (is_local(node))
            lower_copy(node, result);
        else
            lower_get_global(node, result);
        break;
    case NODE_LET: lower_assignment(node, declare_local(node->variable)); break;
    case NODE_SET:
        if (node->variable->is_global)
            lower_set_global(node);
        else
            lower_assignment(node, lowering.locals[node->variable->index]);
        break;
    case NODE_OP: lower_operation(node, result); break;
    case NODE_CALL: lower_call(node, result); break;
    case NODE_FIELD: lower_field(node, FLOW_FIELD, result); break;
    case NODE_SET_FIELD: lower_field(node, FLOW_SET_FIELD, NULL); break;
    default: lower_control(node, result); break;
    }
}
