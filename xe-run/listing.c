// `xe-run --bytecode`: the code as text, under the source lines that it came from.
//
//     ; 2| print(n * 2)
//        3  2:9    multiply_k     r2 r0 2
#include <ctype.h>
#include <string.h>

#include "lib/base/io.h"
#include "lib/report/excerpt.h"
#include "lib/runtime/print.h"
#include "lib/stream/stream.h"
#include "xe-run/bytecode.h"

static const struct {
    const char *name, *operands;
} INSTRUCTIONS[] = {
#define INSTRUCTION(id, operands, action) {#id, operands},
#include "xe-run/instructions.def"
#undef INSTRUCTION
};

const char *operands_of(Opcode opcode) {
    return INSTRUCTIONS[opcode].operands;
}

static void put_name(const char *name) {
    put_byte(&output, ' ');
    put_escaped(&output, name, strlen(name));
}

static void put_constant(Value value, const Type *type) {
    put_byte(&output, ' ');
    put_short_value(&output, value, type);
}

static void put_row(int first, int count) {
    if (count > 0) put_format(&output, " r%d", first);
    if (count > 1) put_format(&output, "..r%d", first + count - 1);
}

// IF_SAME_K compares bits, so only the node can say what they stand for.
static const Type *type_of_value(const Instruction *instruction, const Node *node) {
    bool is_bits = instruction->opcode == DO_IF_SAME_K || instruction->opcode == DO_IF_NOT_SAME_K;
    return is_bits ? node->t : BASIC(ANY);
}

static void put_operand(const char *word, const Instruction *instruction, const Node *node) {
    if (same_text(word, "a")) put_row(instruction->a, 1);
    if (same_text(word, "b")) put_row(instruction->b, 1);
    if (same_text(word, "c"))
        put_row(instruction->c, instruction->opcode != DO_PERFORM || node->children.count == 2);
    if (is_one_of(word, "row window")) put_row(instruction->b, node->children.count);
    if (same_text(word, "target")) put_format(&output, " -> %d", instruction->c);
    if (is_one_of(word, "number value"))
        put_constant(instruction->k, type_of_value(instruction, node));
    if (same_text(word, "raw")) put_constant(instruction->k, BASIC(U64));
    if (same_text(word, "global")) put_name(node->variable->name);
    if (same_text(word, "member")) put_name(node->member);
    if (is_one_of(word, "function operation"))
        put_name(node->kind == NODE_CALL ? node->function->name : operation(node->operation)->name);
    if (same_text(word, "owned")) put_format(&output, " %d registers", instruction->a);
}

static void pad_to(size_t end) {
    put_repeated(&output, ' ', output.length < end ? end - output.length : 1);
}

static void write_instruction(int index) {
    const Instruction *instruction = &bytecode.code[index];
    const Origin *site = &bytecode.origins[index];
    size_t start = output.length;
    put_format(&output, "%5d  ", index);
    if (site->node->place.line > 0) put_place(&output, site->node->place);
    pad_to(start + 15);
    for (const char *letter = INSTRUCTIONS[instruction->opcode].name; *letter; letter++)
        put_byte(&output, (char)tolower((unsigned char)*letter));
    const char *words = operands_of(instruction->opcode);
    if (*words) pad_to(start + 35);
    while (*words) {
        size_t length = strcspn(words, " ");
        put_operand(copy_bytes(words, length), instruction, site->node);
        words += length + (words[length] == ' ');
    }
    if (site->handler) put_format(&output, "  (on error -> %d)", site->handler->start);
    put_byte(&output, '\n');
}

// A loop's test comes after its body, so a line may be shown more than once.
static void write_line_if_new(Place place, Place *shown) {
    if (!source_line(place) || (place.line == shown->line && place.file == shown->file)) return;
    *shown = place;
    put_format(&output, place.file > 0 ? "; %d@%d|" : "; %d|", place.line, place.file);
    put_name(source_line(place));
    put_byte(&output, '\n');
}

static void write_function(const Function *function) {
    const Routine *routine = &bytecode.routines[function->index];
    put_text(&output, function->name ? "function" : "main");
    if (function->name) put_name(function->name);
    put_format(&output, ": %d register%s", routine->slot_count,
               routine->slot_count == 1 ? "" : "s");
    for (int i = 0; i < function->parameters.count; i++) {
        put_format(&output, ", r%d is", i);
        put_name(function->parameters.items[i]->name);
    }
    put_byte(&output, '\n');
    Place shown = NOWHERE;
    for (int index = routine->start; index < routine->end; index++) {
        flush_if_full();
        write_line_if_new(bytecode.origins[index].node->place, &shown);
        write_instruction(index);
    }
}

void write_listing(void) {
    for (int i = 0; i < program.functions.count; i++) {
        if (!program.functions.items[i]->body) continue;
        write_function(program.functions.items[i]);
        put_byte(&output, '\n');
    }
    write_function(program.main);
}
