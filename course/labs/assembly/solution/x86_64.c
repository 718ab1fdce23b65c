// Flow graphs to x86-64. Each variable lives in its slot, and each instruction loads its operands,
// works in registers, and leaves its value in %rax, from where it is stored.
#include "frame.h"

// ---- Operands

static const char *slot(const char *variable) {
    return format("%d(%%rbp)", -8 * (slot_index(variable) + 1));
}

static void load(const char *operand, const char *into) {
    if (is_variable(operand))
        emit("movq %s, %s", slot(operand), into);
    else
        emit("movabsq $%#llx, %s", bits_of(operand), into);
}

static void load_double(const char *operand, int index) {
    load(operand, "%rax");
    emit("movq %%rax, %%xmm%d", index);
}

// Into %xmm0, %xmm1 and so on, as many as a call passes in registers.
static void load_doubles(Words operands) {
    for (int i = 0; i < operands.count && i < REGISTER_ARGUMENTS; i++)
        load_double(operands.items[i], i);
}

// Doubling a double's bits drops its sign, and then only 0 and -0 are all zeros.
static void load_truth(const char *operand) {
    load(operand, "%rax");
    emit("addq %%rax, %%rax");
    emit("setne %%al");
    emit("movzbq %%al, %%rax");
}

static void fail_unless_true(Place place) {
    const char *fine = new_label();
    emit("testq %%rax, %%rax");
    emit("jne %s", fine);
    emit("movq $%d, %%rdi", place.line);
    emit("movq $%d, %%rsi", place.column);
    emit("call xe_fail");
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
        emit("call xe_remainder");
    else
        emit("%.3ssd %%xmm1, %%xmm0", name); // addsd, subsd, mulsd or divsd
    emit("movq %%xmm0, %%rax");
}

// With NaN, ucomisd says "below". So a < b is asked as b > a, and only "above" is ever tested.
static void write_order(Words operands, const char *name) {
    load_doubles(operands);
    emit("ucomisd %s", is_one_of(name, "less less_equal") ? "%xmm0, %xmm1" : "%xmm1, %xmm0");
    emit("%s %%al", is_one_of(name, "less greater") ? "seta" : "setae");
    emit("movzbq %%al, %%rax");
}

static void write_equality(Words operands, const char *name) {
    const char *left = operands.items[0], *right = operands.items[1];
    if (!same(type_of(left), type_of(right))) {
        load("false", "%rax");
    } else if (same(type_of(left), "number")) {
        load_doubles(operands);
        emit("call xe_equal");
    } else {
        load(left, "%rax");
        load(right, "%rcx");
        emit("xorq %%rcx, %%rax");
        emit("xorq $1, %%rax");
    }
    if (same(name, "not_equal")) emit("xorq $1, %%rax");
}

static void write_times(const Instruction *instruction) {
    load_doubles(instruction->operands);
    emit("call xe_is_count");
    fail_unless_true(instruction->place);
    load(instruction->operands.items[0], "%rax");
}

static void write_print(Words operands) {
    for (int i = 0; i < operands.count; i++) {
        if (same(type_of(operands.items[i]), "number")) {
            load_double(operands.items[i], 0);
            emit("call xe_print_number");
        } else {
            load(operands.items[i], "%rdi");
            emit("call xe_print_boolean");
        }
    }
    emit("call xe_end_line");
    load("0", "%rax");
}

static void write_call(const Instruction *instruction) {
    for (int i = REGISTER_ARGUMENTS; i < instruction->operands.count; i++) {
        load(instruction->operands.items[i], "%rax");
        emit("movq %%rax, %d(%%rsp)", 8 * (i - REGISTER_ARGUMENTS));
    }
    load_doubles(instruction->operands);
    emit("call %s", function_label(instruction->symbol));
    emit("movq %%xmm0, %%rax");
}

static void write_unary(const char *operand, const char *name) {
    load(operand, "%rax");
    if (same(name, "negate")) emit("btcq $63, %%rax");
    if (same(name, "not")) emit("xorq $1, %%rax");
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
    if (instruction->result) emit("movq %%rax, %s", slot(instruction->result));
}

static void write_terminator(const Instruction *instruction) {
    Words targets = instruction->targets;
    if (same(instruction->name, "return")) {
        load_doubles(instruction->operands);
        emit("leave");
        emit("ret");
        return;
    }
    if (same(instruction->name, "branch")) {
        load(instruction->operands.items[0], "%rax");
        emit("testq %%rax, %%rax");
        emit("jne %s", block_label(targets.items[0]));
    }
    emit("jmp %s", block_label(targets.items[targets.count - 1]));
}

// ---- Functions

static void write_block(const Block *block) {
    emit_label(block_label(block->id));
    for (int i = 0; i < block->instructions.count; i++) {
        const Instruction *instruction = &block->instructions.items[i];
        emit("# %s", instruction_text(instruction));
        if (i < block->instructions.count - 1)
            write_instruction(instruction);
        else
            write_terminator(instruction);
    }
}

static void store_parameters(void) {
    for (int i = 0; i < frame.function->parameters.count; i++) {
        if (i < REGISTER_ARGUMENTS)
            emit("movq %%xmm%d, %%rax", i);
        else // above the saved %rbp and the return address
            emit("movq %d(%%rbp), %%rax", 16 + 8 * (i - REGISTER_ARGUMENTS));
        emit("movq %%rax, %s", slot(frame.function->parameters.items[i].id));
    }
}

void write_x86_64_function(void) {
    emit_label(function_label(frame.function->id));
    emit("pushq %%rbp");
    emit("movq %%rsp, %%rbp");
    emit("subq $%d, %%rsp", frame.size);
    store_parameters();
    for (int i = 0; i < frame.function->blocks.count; i++)
        write_block(frame.function->blocks.items[i]);
}
