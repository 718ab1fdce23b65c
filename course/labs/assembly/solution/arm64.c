// Flow graphs to ARM64. Each variable lives in its slot, and each instruction loads its operands,
// works in registers, and leaves its value in x0, from where it is stored.
#include "frame.h"

// ---- Operands

static const char *slot(const char *variable) {
    return format("[sp, #%d]", frame.argument_bytes + 8 * slot_index(variable));
}

// An instruction has room for 16 bits.
static void load_bits(unsigned long long bits, const char *into) {
    emit("movz %s, #%llu", into, bits & 0xFFFF);
    for (int shift = 16; shift < 64; shift += 16) {
        unsigned long long piece = (bits >> shift) & 0xFFFF;
        if (piece) emit("movk %s, #%llu, lsl #%d", into, piece, shift);
    }
}

static void load(const char *operand, const char *into) {
    if (is_variable(operand))
        emit("ldr %s, %s", into, slot(operand));
    else
        load_bits(bits_of(operand), into);
}

static void load_double(const char *operand, int index) {
    load(operand, "x0");
    emit("fmov d%d, x0", index);
}

// Into d0, d1 and so on, as many as a call passes in registers.
static void load_doubles(Words operands) {
    for (int i = 0; i < operands.count && i < REGISTER_ARGUMENTS; i++)
        load_double(operands.items[i], i);
}

// Doubling a double's bits drops its sign, and then only 0 and -0 are all zeros.
static void load_truth(const char *operand) {
    load(operand, "x0");
    emit("adds x0, x0, x0");
    emit("cset x0, ne");
}

static void fail_unless_true(Place place) {
    const char *fine = new_label();
    emit("cbnz x0, %s", fine);
    load_bits(place.line, "x0");
    load_bits(place.column, "x1");
    emit("bl xe_fail");
    emit_label(fine);
}

// ---- Instructions

static void write_arithmetic(const Instruction *instruction, const char *name) {
    if (is_one_of(name, "divide remainder")) {
        load_truth(instruction->operands.items[1]);
        fail_unless_true(instruction->place);
    }
    load_doubles(instruction->operands);
    if (same(name, "remainder"))
        emit("bl xe_remainder");
    else
        emit("f%.3s d0, d0, d1", name); // fadd, fsub, fmul or fdiv
    emit("fmov x0, d0");
}

// After fcmp these four are false with NaN, and lt and le would be true.
static const char *condition_for(const char *name) {
    if (same(name, "less")) return "mi";
    if (same(name, "less_equal")) return "ls";
    return same(name, "greater") ? "gt" : "ge";
}

static void write_order(Words operands, const char *name) {
    load_doubles(operands);
    emit("fcmp d0, d1");
    emit("cset x0, %s", condition_for(name));
}

static void write_equality(Words operands, const char *name) {
    const char *left = operands.items[0], *right = operands.items[1];
    if (!same(type_of(left), type_of(right))) {
        load("false", "x0");
    } else if (same(type_of(left), "number")) {
        load_doubles(operands);
        emit("bl xe_equal");
    } else {
        load(left, "x0");
        load(right, "x1");
        emit("cmp x0, x1");
        emit("cset x0, eq");
    }
    if (same(name, "not_equal")) emit("eor x0, x0, #1");
}

static void write_times(const Instruction *instruction) {
    load_doubles(instruction->operands);
    emit("bl xe_is_count");
    fail_unless_true(instruction->place);
    load(instruction->operands.items[0], "x0");
}

static void write_print(Words operands) {
    for (int i = 0; i < operands.count; i++) {
        if (same(type_of(operands.items[i]), "number")) {
            load_double(operands.items[i], 0);
            emit("bl xe_print_number");
        } else {
            load(operands.items[i], "x0");
            emit("bl xe_print_boolean");
        }
    }
    emit("bl xe_end_line");
    load("0", "x0");
}

static void write_call(const Instruction *instruction) {
    for (int i = REGISTER_ARGUMENTS; i < instruction->operands.count; i++) {
        load(instruction->operands.items[i], "x0");
        emit("str x0, [sp, #%d]", 8 * (i - REGISTER_ARGUMENTS));
    }
    load_doubles(instruction->operands);
    emit("bl %s", function_label(instruction->symbol));
    emit("fmov x0, d0");
}

static void write_unary(const char *operand, const char *name) {
    load(operand, "x0");
    if (same(name, "negate")) emit("eor x0, x0, #0x8000000000000000"); // the sign
    if (same(name, "not")) emit("eor x0, x0, #1");
}

static void write_instruction(const Instruction *instruction) {
    const char *name = short_name(instruction);
    Words operands = instruction->operands;
    if (is_one_of(name, "add subtract multiply divide remainder"))
        write_arithmetic(instruction, name);
    else if (is_one_of(name, "less less_equal greater greater_equal"))
        write_order(operands, name);
    else if (is_one_of(name, "equal not_equal"))
        write_equality(operands, name);
    else if (is_one_of(name, "copy negate not"))
        write_unary(operands.items[0], name);
    else if (same(name, "truthy"))
        load_truth(operands.items[0]);
    else if (same(name, "times"))
        write_times(instruction);
    else if (same(name, "print"))
        write_print(operands);
    else if (same(name, "call"))
        write_call(instruction);
    else
        refuse(instruction);
    if (instruction->result) emit("str x0, %s", slot(instruction->result));
}

static void write_terminator(const Instruction *instruction) {
    Words targets = instruction->targets;
    if (same(instruction->name, "return")) {
        load_doubles(instruction->operands);
        emit("mov sp, x29");
        emit("ldp x29, x30, [sp], #16");
        emit("ret");
        return;
    }
    if (same(instruction->name, "branch")) {
        load(instruction->operands.items[0], "x0");
        emit("cbnz x0, %s", block_label(targets.items[0]));
    }
    emit("b %s", block_label(targets.items[targets.count - 1]));
}

// ---- Functions

static void write_block(const Block *block) {
    emit_label(block_label(block->id));
    for (int i = 0; i < block->instructions.count; i++) {
        const Instruction *instruction = &block->instructions.items[i];
        emit("// %s", instruction_text(instruction));
        if (i < block->instructions.count - 1)
            write_instruction(instruction);
        else
            write_terminator(instruction);
    }
}

static void store_parameters(void) {
    for (int i = 0; i < frame.function->parameters.count; i++) {
        if (i < REGISTER_ARGUMENTS)
            emit("fmov x0, d%d", i);
        else // above the saved x29 and x30
            emit("ldr x0, [x29, #%d]", 16 + 8 * (i - REGISTER_ARGUMENTS));
        emit("str x0, %s", slot(frame.function->parameters.items[i].id));
    }
}

void write_arm64_function(void) {
    emit_label(function_label(frame.function->id));
    emit("stp x29, x30, [sp, #-16]!");
    emit("mov x29, sp");
    load_bits(frame.size, "x9");
    emit("sub sp, sp, x9");
    store_parameters();
    for (int i = 0; i < frame.function->blocks.count; i++)
        write_block(frame.function->blocks.items[i]);
}
