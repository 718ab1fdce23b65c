// Flow graphs to ARM64. So far it only prints constant numbers. README.md is the handout, and
// frame.h and support/flow.h list what you are given.
#include "frame.h"

// An instruction has room for 16 bits.
static void load_bits(unsigned long long bits, const char *into) {
    emit("movz %s, #%llu", into, bits & 0xFFFF);
    for (int shift = 16; shift < 64; shift += 16) {
        unsigned long long piece = (bits >> shift) & 0xFFFF;
        if (piece) emit("movk %s, #%llu, lsl #%d", into, piece, shift);
    }
}

// Into an integer register, such as x0.
static void load(const char *operand, const char *into) {
    // Part 1: a variable. Part 2: a boolean.
    if (is_variable(operand) || !same(type_of(operand), "number"))
        fail_at((Place){0, 0}, "cannot load '%s'", operand);
    load_bits(bits_of(operand), into);
}

static void write_print(Words operands) {
    for (int i = 0; i < operands.count; i++) {
        load(operands.items[i], "x0");
        emit("fmov d0, x0");
        emit("bl xe_print_number");
    }
    emit("bl xe_end_line");
}

static void write_instruction(const Instruction *instruction) {
    const char *name = short_name(instruction);
    if (same(name, "print")) {
        write_print(instruction->operands);
    } else if (same(name, "return")) {
        emit("mov sp, x29");
        emit("ldp x29, x30, [sp], #16");
        emit("ret");
    } else {
        refuse(instruction);
    }
    // Part 1: store the value, if the instruction has a result.
}

static void write_block(const Block *block) {
    emit_label(block_label(block->id));
    for (int i = 0; i < block->instructions.count; i++) {
        emit("// %s", instruction_text(&block->instructions.items[i]));
        write_instruction(&block->instructions.items[i]);
    }
}

void write_arm64_function(void) {
    emit_label(function_label(frame.function->id));
    emit("stp x29, x30, [sp, #-16]!");
    emit("mov x29, sp");
    // Part 1: make room for the slots. Part 4: store the parameters in theirs.
    for (int i = 0; i < frame.function->blocks.count; i++)
        write_block(frame.function->blocks.items[i]);
}
