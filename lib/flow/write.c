// Writing a flow stream: one declaration, block heading or instruction on each line. As in
// lib/stream/write.c, each piece starts its own line and leaves it open.
#include "lib/base/io.h"
#include "lib/flow/flow.h"

void put_operand(Buffer *buffer, Operand operand) {
    if (operand.variable) {
        put_text(buffer, operand.variable->id);
    } else if (operand.type->kind == TYPE_TEXT) {
        put_string(buffer, operand.constant, strlen(operand.constant));
    } else {
        put_text(buffer, operand.constant);
        if (is_integer(operand.type)) put_format(buffer, ":%s", operand.type->name);
    }
}

static void put_word(Buffer *buffer, const char *word) {
    put_byte(buffer, ' ');
    put_text(buffer, word);
}

static void put_name_and_payload(Buffer *buffer, const Instruction *instruction) {
    const InstructionInfo *info = &INSTRUCTION_INFO[instruction->kind];
    bool is_named_by_table = instruction->kind == FLOW_OPERATION;
    put_text(buffer, is_named_by_table ? operation(instruction->operation)->name : info->name);
    switch (info->payload) {
    case NAMES_NOTHING: break;
    case NAMES_FUNCTION: put_word(buffer, instruction->callee->id); break;
    case NAMES_MEMBER: put_word(buffer, instruction->member->name); break;
    case NAMES_GLOBAL: put_word(buffer, instruction->global->id); break;
    }
}

void put_instruction(Buffer *buffer, const Instruction *instruction) {
    if (instruction->result) {
        put_text(buffer, instruction->result->id);
        put_word(buffer, instruction->result->type->name);
        put_text(buffer, " = ");
    }
    put_name_and_payload(buffer, instruction);
    for (int i = 0; i < instruction->operand_count; i++) {
        put_byte(buffer, ' ');
        put_operand(buffer, instruction->operands[i]);
    }
    for (int i = 0; i < target_count(instruction); i++)
        put_word(buffer, instruction->targets[i]->id);
}

// ---- Lines

static void start_line(const char *first_word) {
    flush_if_full();
    put_byte(&output, '\n');
    put_text(&output, first_word);
}

static void write_spellings(const Instruction *instruction) {
    const char *const *spellings = instruction->spellings;
    if (!spellings[0] && !spellings[1]) return;
    write_word("|");
    write_atom(spellings[0] ? spellings[0] : "...");
    if (spellings[1]) write_atom(spellings[1]);
}

static void write_instruction(const Instruction *instruction) {
    write_source_line(instruction->place);
    start_line("  ");
    if (instruction->place.line > 0) {
        put_place(&output, instruction->place);
        put_byte(&output, ' ');
    }
    put_instruction(&output, instruction);
    write_spellings(instruction);
}

static void write_block(const Graph *graph, const Block *block, Annotate *annotate) {
    start_line("block");
    write_word(block->id);
    if (block->handler) {
        write_word("catch");
        write_word(block->handler->id);
    }
    if (annotate) annotate(graph, block, false);
    for (const Instruction *instruction = block->first; instruction;
         instruction = instruction->next)
        write_instruction(instruction);
    if (annotate) annotate(graph, block, true);
}

static void write_declaration(const char *keyword, Place place, const char *id, const Type *type) {
    write_source_line(place);
    start_line(keyword);
    if (place.line > 0) {
        put_byte(&output, ' ');
        put_place(&output, place);
    }
    write_word(id);
    write_word(type->name);
}

static void write_graph(const Graph *graph, Annotate *annotate) {
    if (graph == flow.main)
        start_line("main");
    else
        write_declaration(is_native(graph) ? "native" : "function", graph->place, graph->id,
                          graph->result);
    for (int i = 0; i < graph->parameter_count; i++) {
        const Local *parameter = graph->locals.items[i];
        write_declaration("parameter", parameter->place, parameter->id, parameter->type);
    }
    for (int i = 0; i < graph->blocks.count; i++)
        write_block(graph, graph->blocks.items[i], annotate);
}

static void write_struct(const Type *structure) {
    start_line("struct");
    write_word(structure->name);
    for (int i = 0; i < structure->members.count; i++) {
        write_word(structure->members.items[i]->name);
        write_word(structure->members.items[i]->type->name);
    }
}

static void write_files(void) {
    for (int file = 1; file < source_file_count(); file++) {
        start_line(format("file %d", file));
        write_string(source_file_name(file));
    }
}

void write_annotated_flow(Annotate *annotate) {
    give_ids();
    write_header(FORMAT_FLOW, program.language);
    write_files();
    for (int i = 0; i < program.structs.count; i++)
        write_struct(program.structs.items[i]);
    for (int i = 0; i < flow.globals.count; i++) {
        const Global *global = flow.globals.items[i];
        write_declaration("global", global->place, global->id, global->type);
    }
    for (int i = 0; i < flow.graphs.count; i++)
        write_graph(flow.graphs.items[i], annotate);
    for (int i = 0; i < flow.entries.count; i++) {
        start_line("entry");
        write_word(flow.entries.items[i]->id);
    }
    start_line("end");
    finish_writing();
}

void write_flow(void) {
    write_annotated_flow(NULL);
}
