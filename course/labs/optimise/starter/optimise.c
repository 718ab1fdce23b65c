// An optimiser for XE: flow graphs in, and out come flow graphs that do the same with less work.
// So far it only removes copies that nothing reads. README.md is the handout, and support/flow.h
// lists the types and functions that you are given.
#include "support/flow.h"

enum { MOST_ROUNDS = 100 }; // so that two passes that undo each other's work still come to an end

// Of the function that is being optimised. A fact about each variable is an array in this order.
static Variables variables;

// -1 for a constant, and for the NULL result of an instruction that assigns nothing.
static int variable_index(const char *operand) {
    return operand ? index_of(variables.ids, operand) : -1;
}

// ---- Part 1

static void number_values(Block *block) {
    (void)block;
}

// ---- Part 2: ask which variables are live after each instruction, and remove more than copies

static void mark_operands(const Instruction *instruction, bool *is_read) {
    for (int i = 0; i < instruction->operands.count; i++) {
        int operand = variable_index(instruction->operands.items[i]);
        if (operand >= 0) is_read[operand] = true;
    }
}

static void remove_unread_copies(Block *block, const bool *is_read) {
    int kept = 0;
    for (int i = 0; i < block->instructions.count; i++) {
        Instruction instruction = block->instructions.items[i];
        int result = variable_index(instruction.result);
        bool is_needed = result >= 0 && is_read[result];
        if (is_needed || !same(instruction.name, "copy"))
            block->instructions.items[kept++] = instruction;
    }
    block->instructions.count = kept;
}

static void remove_dead_code(Function *function) {
    bool *is_read = allocate(variables.ids.count * sizeof(bool));
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        for (int j = 0; j < block->instructions.count; j++)
            mark_operands(&block->instructions.items[j], is_read);
    }
    for (int i = 0; i < function->blocks.count; i++)
        remove_unread_copies(function->blocks.items[i], is_read);
}

// ---- Part 3

static void propagate_constants(Function *function) {
    (void)function;
}

// ---- The whole

static Words lines_of(const Function *function) {
    Words lines = {0};
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        for (int j = 0; j < block->instructions.count; j++)
            APPEND(lines, instruction_text(&block->instructions.items[j]));
    }
    return lines;
}

static bool has_changed(Words before, Words after) {
    if (before.count != after.count) return true;
    for (int i = 0; i < before.count; i++)
        if (!same(before.items[i], after.items[i])) return true;
    return false;
}

// Each pass makes work for the others, so they take turns until nothing changes.
static void optimise(Function *function) {
    variables = variables_of(function);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        Words before = lines_of(function);
        for (int i = 0; i < function->blocks.count; i++)
            number_values(function->blocks.items[i]);
        remove_dead_code(function);
        propagate_constants(function);
        if (!has_changed(before, lines_of(function))) return;
    }
}

int main(void) {
    Program program = read_flow();
    for (int i = 0; i < program.functions.count; i++)
        optimise(program.functions.items[i]);
    write_flow(&program);
    return 0;
}
