// Adding instructions to the code, patching their jumps, and making their constants.
#include "lib/runtime/containers.h"
#include "lib/runtime/runtime.h"
#include "xe-run/compile/compiler.h"

Bytecode bytecode;

const OpcodeInfo OPCODE_INFO[] = {
#define INSTRUCTION(id, operands, has_target, opposite, action)                                    \
    {#id, operands, has_target, DO_##opposite},
#include "xe-run/instructions.def"
#undef INSTRUCTION
};

static void grow_code(void) {
    bytecode.capacity = bytecode.capacity > 0 ? 2 * bytecode.capacity : 256;
    bytecode.code = reallocate(bytecode.code, sizeof(VmInstruction) * (size_t)bytecode.capacity);
    bytecode.origins = reallocate(bytecode.origins, sizeof(Origin) * (size_t)bytecode.capacity);
}

VmInstruction *add_code(Opcode opcode, int a, int b, int c) {
    if (bytecode.count == bytecode.capacity) grow_code();
    bytecode.origins[bytecode.count] =
        (Origin){compiler.function, compiler.block, .instruction = compiler.instruction};
    bytecode.code[bytecode.count] = (VmInstruction){.opcode = opcode, .a = a, .b = b, .c = c};
    return &bytecode.code[bytecode.count++];
}

// ---- Labels

static VECTOR(int) labels; // where each one is in the code

void start_labels(void) {
    labels.count = 0;
    while (labels.count < compiler.function->graph->blocks.count)
        PUSH(labels, 0);
}

int new_jump_label(void) {
    PUSH(labels, 0);
    return labels.count - 1;
}

void define_label(int label) {
    labels.items[label] = bytecode.count;
}

void patch_jumps(void) {
    CodeObject *function = compiler.function;
    for (int i = function->start; i < function->end; i++) {
        VmInstruction *jump = &bytecode.code[i];
        if (OPCODE_INFO[jump->opcode].has_target) jump->c = labels.items[jump->c];
    }
    function->block_starts = NEW_ARRAY(int, function->graph->blocks.count);
    for (int i = 0; i < function->graph->blocks.count; i++)
        function->block_starts[i] = labels.items[i];
}

// ---- Constants

void set_constant(VmInstruction *instruction, Value value, const Type *type) {
    instruction->k = value;
    bytecode.origins[instruction - bytecode.code].constant_type = type;
}

// A constant that is an object is made once for each spelling.
Value constant_value(Operand constant) {
    static Table texts, large_integers;
    if (!is_counted(constant.type)) return parse_constant(constant.type, constant.constant);
    Table *table = constant.type == BASIC(TEXT) ? &texts : &large_integers;
    Value *value = table_get(table, constant.constant);
    if (value) return *value;
    value = NEW(Value);
    *value = keep_to_the_end(parse_constant(constant.type, constant.constant));
    table_set(table, constant.constant, value);
    return *value;
}

bool is_constant_list(const Instruction *instruction) {
    if (!does_operation(instruction, OP_LIST_NEW)) return false;
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].variable) return false;
    return true;
}

Value constant_list(const Instruction *instruction) {
    Value *items = NEW_ARRAY(Value, instruction->operand_count);
    for (int i = 0; i < instruction->operand_count; i++)
        items[i] = retain(constant_value(instruction->operands[i]));
    return keep_to_the_end(new_list(items, (uint32_t)instruction->operand_count));
}
