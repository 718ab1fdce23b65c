// Slots, labels and constants. frame.h says what each function is for.
#include "frame.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Frame frame;

// ---- Slots and constants

static void make_room_for(const Instruction *instruction) {
    for (int i = 0; i < instruction->operands.count; i++)
        if (!is_one_of(type_of(instruction->operands.items[i]), "number boolean"))
            fail_at(instruction->place, "this lab has only numbers and booleans");
    int bytes = 8 * (instruction->operands.count - REGISTER_ARGUMENTS);
    if (same(instruction->name, "call") && bytes > frame.argument_bytes)
        frame.argument_bytes = bytes;
}

void start_frame(const Program *program, const Function *function) {
    frame = (Frame){program, function, .variables = variables_of(function)};
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        APPEND(frame.labels, new_label());
        for (int j = 0; j < block->instructions.count; j++)
            make_room_for(&block->instructions.items[j]);
    }
    frame.size = (frame.argument_bytes + 8 * frame.variables.ids.count + 15) / 16 * 16;
}

int slot_index(const char *variable) {
    return index_of(frame.variables.ids, variable);
}

const char *type_of(const char *operand) {
    if (!is_variable(operand)) return constant_type(operand);
    return frame.variables.types.items[slot_index(operand)];
}

unsigned long long bits_of(const char *constant) {
    if (same(constant_type(constant), "boolean")) return same(constant, "true");
    double number = strtod(constant, NULL);
    unsigned long long bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

const char *short_name(const Instruction *instruction) {
    const char *dot = strchr(instruction->name, '.');
    return dot ? dot + 1 : instruction->name;
}

// ---- Labels. An id such as `größe.0` is no label, so labels are numbered.

const char *block_label(const char *id) {
    return frame.labels.items[block_index(frame.function, id)];
}

const char *function_label(const char *id) {
    for (int i = 0; id && i < frame.program->functions.count; i++) {
        const Function *function = frame.program->functions.items[i];
        if (function->id && same(function->id, id)) return format("function_%d", i);
    }
    return "xe_main";
}

const char *new_label(void) {
    static int count;
    return format("L%d", count++); // macOS needs the L
}

// ---- Writing

void emit(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    fputs("    ", stdout);
    vprintf(pattern, arguments);
    putchar('\n');
    va_end(arguments);
}

void emit_label(const char *label) {
    printf("%s:\n", label);
}

void refuse(const Instruction *instruction) {
    fail_at(instruction->place, "cannot compile '%s'", instruction->name);
}
