// Flow graphs to x86-64. So far it only prints constant numbers. README.md is the handout, and
// frame.h and support/flow.h list what you are given.
#include "frame.h"

// Into an integer register, such as %rax.
static void load(const char *operand, const char *into) {
    // Part 1: a variable. Part 2: a boolean.
    if (is_variable(operand) || !same(type_of(operand), "number"))
        fail_at((Place){0, 0}, "cannot load '%s'", operand);
    emit("movabsq $%#llx, %s", bits_of(operand), into);
}

static void write_print(Words operands) {
    for (int i = 0; i < operands.count; i++) {
        load(operands.items[i], "%rax");
        emit("movq %%rax, %%xmm0");
        emit("call xe_print_number");
    }
    emit("call xe_end_line");
}

static void write_instruction(const Instruction *instruction) {
    const char *name = short_name(instruction);
    if (same(name, "print")) {
        write_print(instruction->operands);
    } else if (same(name, "return")) {
        emit("leave");
        emit("ret");
    } else {
        refuse(instruction);
    }
    // Part 1: store the value, if the instruction has a result.
}

static void write_block(const Block *block) {
    emit_label(block_label(block->id));
    for (int i = 0; i < block->instructions.count; i++) {
        emit("# %s", instruction_text(&block->instructions.items[i]));
        write_instruction(&block->instructions.items[i]);
    }
}

void write_x86_64_function(void) {
    emit_label(function_label(frame.function->id));
    emit("pushq %%rbp");
    emit("movq %%rsp, %%rbp");
    // Part 1: make room for the slots. Part 4: store the parameters in theirs.
    for (int i = 0; i < frame.function->blocks.count; i++)
        write_block(frame.function->blocks.items[i]);
}
