// `xe-run --bytecode`: the code as text, under the source lines that it came from.
//
//     ; 2| print(n * 2)
//        3  2:9    multiply_k     r1 r0 2
#include <ctype.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/runtime/print.h"
#include "xe-run/bytecode.h"

// Where the opcode and the operands start on a line.
enum { OPCODE_COLUMN = 15, OPERANDS_COLUMN = 35 };

static void put_name(const char *name) {
    put_byte(&output, ' ');
    put_escaped(&output, name, strlen(name));
}

static void put_registers(int first, int count) {
    if (count > 0) put_format(&output, " r%d", first);
    if (count > 1) put_format(&output, "..r%d", first + count - 1);
}

static void put_constant(Value value, const Type *type) {
    if (!type) return;
    put_byte(&output, ' ');
    put_short_value(&output, value, type);
}

static const char *name_in(const Instruction *instruction) {
    switch (INSTRUCTION_INFO[instruction->kind].payload) {
    case NAMES_FUNCTION: return instruction->callee->name;
    case NAMES_MEMBER: return instruction->member->name;
    case NAMES_GLOBAL: return instruction->global->name;
    default: return operation(instruction->operation)->name;
    }
}

// `word` is from the `operands` column of instructions.def.
static void put_word(const char *word, const VmInstruction *code, const Origin *origin) {
    int operand_count = origin->instruction->operand_count;
    bool lacks_c = code->opcode == DO_RUNTIME && operand_count == 1;
    if (same_text(word, "a")) put_registers(code->a, 1);
    if (same_text(word, "b")) put_registers(code->b, 1);
    if (same_text(word, "c") && !lacks_c) put_registers(code->c, 1);
    if (same_text(word, "k")) put_constant(code->k, origin->constant_type);
    if (same_text(word, "arguments")) put_registers(code->b, operand_count);
    if (same_text(word, "name")) put_name(name_in(origin->instruction));
}

static void put_operands(const VmInstruction *code, const Origin *origin) {
    for (const char *words = OPCODE_INFO[code->opcode].operands; *words;) {
        size_t length = strcspn(words, " ");
        put_word(copy_bytes(words, length), code, origin);
        words += length;
        words += strspn(words, " ");
    }
    if (OPCODE_INFO[code->opcode].has_target && code->opcode != DO_CALL)
        put_format(&output, " -> %d", code->c);
    const Block *handler = origin->block->handler;
    if (handler && can_fail(origin->instruction))
        put_format(&output, "  (on error -> %d)", origin->function->block_starts[handler->index]);
}

static void pad_to(size_t end) {
    put_repeated(&output, ' ', output.length < end ? end - output.length : 1);
}

static void write_instruction(int index) {
    const VmInstruction *code = &bytecode.code[index];
    const Origin *origin = &bytecode.origins[index];
    size_t start = output.length;
    put_format(&output, "%5d  ", index);
    if (origin->instruction->place.line > 0) put_place(&output, origin->instruction->place);
    pad_to(start + OPCODE_COLUMN);
    for (const char *letter = OPCODE_INFO[code->opcode].name; *letter; letter++)
        put_byte(&output, (char)tolower((unsigned char)*letter));
    pad_to(start + OPERANDS_COLUMN);
    put_operands(code, origin);
    while (output.bytes[output.length - 1] == ' ')
        output.length--;
    put_byte(&output, '\n');
}

// A loop's test comes after its body too, so a line may be shown more than once.
static void write_line_if_new(Place place, Place *shown) {
    if (!source_line(place) || (place.line == shown->line && place.file == shown->file)) return;
    *shown = place;
    put_format(&output, "; %d", place.line);
    if (place.file > 0) put_format(&output, "@%d", place.file);
    put_byte(&output, '|');
    put_name(source_line(place));
    put_byte(&output, '\n');
}

static void write_function(const Graph *graph) {
    const CodeObject *function = &bytecode.functions[graph->index];
    put_text(&output, graph->name ? "function" : "main");
    if (graph->name) put_name(graph->name);
    put_format(&output, ": %d register%s", function->register_count,
               function->register_count == 1 ? "" : "s");
    for (int i = 0; i < graph->parameter_count; i++) {
        put_format(&output, ", r%d is", i);
        put_name(graph->locals.items[i]->name);
    }
    put_byte(&output, '\n');
    Place shown = NOWHERE;
    for (int index = function->start; index < function->end; index++) {
        flush_if_full();
        write_line_if_new(bytecode.origins[index].instruction->place, &shown);
        write_instruction(index);
    }
}

void write_listing(void) {
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        if (is_native(graph) || graph == flow.main) continue;
        write_function(graph);
        put_byte(&output, '\n');
    }
    write_function(flow.main);
}
