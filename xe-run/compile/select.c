// Instruction selection, second half: emitting the instructions that patterns.c has matched.
//
//     %1 boolean = number.less i.0 9        if_not_less_k r0 9 -> done
//     branch %1 body.0 done.0
#include "lib/flow/memory/memory.h"
#include "xe-run/compile/compiler.h"

// The registers of the operands that are not inside the instruction.
typedef struct {
    int first, second;
} Registers;

// XE's operators on `any` check the operands of unknown type, and then go on as for numbers.
static void compile_number_check(const Instruction *instruction, const int *registers) {
    int unknown[2], count = 0;
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].type != BASIC(NUMBER)) unknown[count++] = registers[i];
    if (count == 1) add_code(DO_CHECK_NUMBER, unknown[0], 0, 0);
    if (count == 2) add_code(DO_CHECK_NUMBERS, unknown[0], unknown[1], 0);
}

static Registers compile_operands(const Instruction *instruction, const Selection *selection) {
    int registers[2] = {0};
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand operand = instruction->operands[i];
        if (is_retained_late(instruction)) operand.needs_retain = false;
        if (i != selection->constant_index) registers[i] = compile_operand(operand);
    }
    if (selection->checks_numbers) compile_number_check(instruction, registers);
    if (selection->constant_index == 0) return (Registers){registers[1], registers[1]};
    if (selection->swaps_operands) return (Registers){registers[1], registers[0]};
    return (Registers){registers[0], registers[1]};
}

static const Type *constant_type(const Instruction *instruction, const Selection *selection) {
    if (selection->constant_index != NO_CONSTANT)
        return instruction->operands[selection->constant_index].type;
    return instruction->operation == OP_XEL_CAST ? instruction->type : NULL;
}

// ---- Computations

static void compile_computation(const Instruction *instruction, Selection selection) {
    Registers operands = compile_operands(instruction, &selection);
    int result = finish_operands();
    VmInstruction *code = add_code(selection.opcode, result, operands.first, operands.second);
    set_constant(code, selection.k, constant_type(instruction, &selection));
    if (selection.constant_index != NO_CONSTANT) code->limit = selection.limit;
    if (is_fetch(instruction)) retain_if_owned(result);
}

static void compile_new_list(const Instruction *instruction) {
    if (is_constant_list(instruction)) {
        VmInstruction *share = add_code(DO_SHARE_K, finish_operands(), 0, 0);
        set_constant(share, constant_list(instruction), instruction->type);
        return;
    }
    int first = compile_arguments();
    add_code(DO_NEW_LIST, finish_operands(), first, instruction->operand_count);
}

static void compile_set_element(const Instruction *instruction) {
    int array = compile_operand(instruction->operands[0]);
    int index = compile_operand(instruction->operands[1]);
    int value = compile_operand(instruction->operands[2]);
    finish_operands();
    add_code(is_counted(instruction->t) ? DO_REPLACE_ELEMENT : DO_SET_ELEMENT, array, index, value);
}

// ---- Tests

static void release_and_jump(const Instruction *test, const Block *target) {
    for (const Instruction *next = test->next; next->kind == FLOW_RELEASE; next = next->next)
        add_code(DO_RELEASE, register_of(next->operands[0].variable), 0, 0);
    add_code(DO_JUMP, 0, 0, target->index);
}

static void load_boolean(int result, bool truth) {
    set_constant(add_code(DO_LOAD, result, 0, 0), boolean_value(truth), BASIC(BOOLEAN));
}

static void compile_test(const Instruction *test, Selection selection) {
    Registers operands = compile_operands(test, &selection);
    int result = finish_operands();
    const Type *type = constant_type(test, &selection);
    const Instruction *branch = branch_on(test, compiler.usage);
    if (branch && branch == test->next) {
        VmInstruction code = {.opcode = selection.opcode,
                              .a = operands.first,
                              .b = operands.second,
                              .k = selection.k};
        compile_two_way(code, type, branch->targets[0], branch->targets[1]);
        compiler.instruction = branch;
        return;
    }

    // The two outcomes each need some code: the releases, or else the loading of a boolean.
    int if_true = new_jump_label();
    set_constant(add_code(selection.opcode, operands.first, operands.second, if_true), selection.k,
                 type);
    if (branch) {
        release_and_jump(test, branch->targets[1]);
        define_label(if_true);
        release_and_jump(test, branch->targets[0]);
        compiler.instruction = branch;
        return;
    }
    int end = new_jump_label();
    load_boolean(result, false);
    add_code(DO_JUMP, 0, 0, end);
    define_label(if_true);
    load_boolean(result, true);
    define_label(end);
}

bool select_instructions(void) {
    const Instruction *instruction = compiler.instruction;
    Selection selection;
    if (instruction->operation == OP_LIST_NEW)
        compile_new_list(instruction);
    else if (instruction->operation == OP_ARRAY_SET)
        compile_set_element(instruction);
    else if (match_test(instruction, &selection))
        compile_test(instruction, selection);
    else if (match_computation(instruction, &selection))
        compile_computation(instruction, selection);
    else
        return false;
    return true;
}
