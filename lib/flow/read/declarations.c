// Reading a flow stream line by line. A line is an instruction, or else its first word says what it
// declares. A function or a block goes on until the next declaration that cannot be a part of it.
#include "lib/flow/read/reader.h"
#include "lib/stream/vocabulary.h"

FlowReader flow_reader;

static void check_later(Instruction *instruction) {
    Unchecked line = {flow_reader.graph, flow_reader.block, instruction,
                      flow_reader.stream.lines_passed};
    PUSH(flow_reader.unchecked, line);
}

// ---- Blocks

static bool is_finished(const Block *block) {
    return block->last && ends_block(block->last);
}

static void finish_block(void) {
    if (flow_reader.block && !is_finished(flow_reader.block))
        FAIL_READING("block '%s' above must end in a jump, a branch, a return or a throw",
                     flow_reader.block->id);
    flow_reader.block = NULL;
}

static bool is_in_native; // whether the current graph was declared by `native`

// block = "block" ID [ "catch" ID ]
static void read_block(void) {
    finish_block();
    if (!flow_reader.graph) FAIL_READING("a block must stand in a function, or in main");
    if (is_in_native) FAIL_READING("a native function has no blocks");
    Block *block = block_with_id(next_word("a block's id"));
    if (block->last) FAIL_READING("block '%s' is declared twice", block->id);
    PUSH(flow_reader.graph->blocks, block);
    flow_reader.block = block;
    if (program.language != XML || is_at_line_end()) return;
    if (!same_text(next_word("'catch'"), "catch")) FAIL_READING("only 'catch' can follow the id");
    block->handler = block_with_id(next_word("a handler's block"));
    check_later(NULL);
}

// The block is looked for first, since the variables of an instruction belong to its function.
static void read_instruction_line(Place place, const char *name) {
    Block *block = flow_reader.block;
    if (!block) FAIL_READING("an instruction must stand in a block");
    Instruction *instruction = name ? read_instruction(place, name) : read_assignment(place);
    if (is_finished(block))
        FAIL_READING("block '%s' has ended with its '%s'; start another block", block->id,
                     INSTRUCTION_INFO[block->last->kind].name);
    insert_before(block, NULL, instruction);
    check_later(instruction);
}

// ---- Functions

static void finish_graph(void) {
    finish_block();
    const Graph *graph = flow_reader.graph;
    if (graph && !is_in_native && graph->blocks.count == 0)
        FAIL_READING("'%s' above needs a block", graph == flow.main ? "main" : graph->id);
    flow_reader.graph = NULL;
}

static void start_graph(Graph *graph) {
    add_graph(graph);
    flow_reader.graph = graph;
    flow_reader.locals = (Table){0};
    flow_reader.blocks = (Table){0};
    is_in_native = false;
}

// function = "function" [ PLACE ] ID type
static void read_function(void) {
    Place place = next_place();
    Graph *graph = graph_with_id(next_word("a function's id"));
    if (graph->result) FAIL_READING("function '%s' is declared twice", graph->id);
    graph->place = place;
    graph->result = next_type();
    if (graph->result->kind == TYPE_NEVER) FAIL_READING("a result cannot be never");
    start_graph(graph);
}

// native = "native" [ PLACE ] ID type
static void read_native(void) {
    read_function();
    is_in_native = true;
}

// parameter = "parameter" [ PLACE ] ID type
static void read_parameter(void) {
    Graph *graph = flow_reader.graph;
    if (!graph || graph == flow.main || graph->blocks.count > 0)
        FAIL_READING("a parameter must stand between its function and the first block");
    Place place = next_place();
    Local *parameter = local_with_id(next_variable_id());
    if (parameter->type) FAIL_READING("parameter '%s' is declared twice", parameter->id);
    parameter->place = place;
    parameter->type = next_value_type();
    graph->parameter_count++;
}

// main = "main"
static void read_main(void) {
    if (flow.main) FAIL_READING("it has a second 'main'");
    flow.main = new_graph(NULL, BASIC(VOID), NOWHERE);
    start_graph(flow.main);
}

// entry = "entry" ID
static void read_entry(void) {
    Graph *graph = graph_with_id(next_word("a function's id"));
    if (is_native(graph) || graph->result != BASIC(U64))
        FAIL_READING("an entry must be a function above it that gives u64");
    PUSH(flow.entries, graph);
}

// ---- Files, structs and globals

// file = "file" NUMBER STRING
static void read_file_name(void) {
    const char *number = next_word("a file's number");
    if (!same_text(number, format("%d", source_file_count())))
        FAIL_READING("expected file %d, found file %s", source_file_count(), number);
    if (is_at_line_end()) FAIL_READING("expected a file's name, found the end of the line");
    add_source_file(read_atom(&flow_reader.stream, "a file's name"));
}

// struct = "struct" ID { NAME type }
//
// The members are read before the struct exists, so that no struct can contain itself.
static void read_struct(void) {
    const char *id = next_word("a struct's id");
    if (!is_name(XEL, name_in_id(id)) || type_named(id, EVERY_LANGUAGE))
        FAIL_READING("'%s' cannot name a new struct", id);
    Type draft = {0};
    while (!is_at_line_end()) {
        const char *name = next_word("a member's name");
        if (!is_name(XEL, name) || find_member(&draft, name))
            FAIL_READING("'%s' cannot name a new member", name);
        add_member(&draft, name, next_value_type());
    }
    Type *structure = new_struct(id);
    structure->members = draft.members;
    structure->members_by_name = draft.members_by_name;
    PUSH(program.structs, structure);
}

// global = "global" [ PLACE ] ID type
static void read_global(void) {
    Place place = next_place();
    const char *id = next_word("a global's id");
    if (table_get(&flow_reader.globals, id)) FAIL_READING("global '%s' is declared twice", id);
    Global *global = new_global(name_from_id(id), next_value_type(), place);
    global->id = id;
    table_set(&flow_reader.globals, id, global);
}

// ---- Lines

static bool has_ended;

static void read_end(void) {
    if (!flow.main) FAIL_READING("it has no 'main'");
    has_ended = true;
}

typedef struct {
    const char *keyword;
    unsigned languages;
    bool is_part_of_graph;
    void (*read)(void);
} Declaration;

static const Declaration DECLARATIONS[] = {
    {"block", EVERY_LANGUAGE, true, read_block},
    {"parameter", EVERY_LANGUAGE, true, read_parameter},
    {"function", EVERY_LANGUAGE, false, read_function},
    {"main", EVERY_LANGUAGE, false, read_main},
    {"global", EVERY_LANGUAGE, false, read_global},
    {"native", XEL, false, read_native},
    {"entry", XEL, false, read_entry},
    {"struct", XEL, false, read_struct},
    {"file", XEL, false, read_file_name},
    {"end", EVERY_LANGUAGE, false, read_end},
};

static const Declaration *declaration_named(const char *word) {
    for (int i = 0; i < COUNT_OF(DECLARATIONS); i++)
        if (same_text(word, DECLARATIONS[i].keyword) &&
            (DECLARATIONS[i].languages & program.language))
            return &DECLARATIONS[i];
    return NULL;
}

// line = declaration | [ PLACE ] ( assignment | instruction )
static void read_line(void) {
    Place place = next_place();
    if (is_assignment_next()) {
        read_instruction_line(place, NULL);
        return;
    }
    const char *word = next_word("an instruction");
    const Declaration *declaration = declaration_named(word);
    if (!declaration) {
        read_instruction_line(place, word);
        return;
    }
    if (place.line > 0) FAIL_READING("a position cannot stand before '%s'", word);
    if (!declaration->is_part_of_graph) finish_graph();
    declaration->read();
}

static void require_line_end(void) {
    if (is_at_line_end()) return;
    FAIL_READING("expected the end of the line, found '%s'",
                 read_atom(&flow_reader.stream, "the end of the line"));
}

// stream = header { line } "end"
void read_flow(Reader stream) {
    flow_reader.stream = stream;
    read_header(&flow_reader.stream, FORMAT_FLOW);
    start_program(flow_reader.stream.language);
    while (!has_ended) {
        require_line_end();
        if (!peek_byte(&flow_reader.stream)) FAIL_READING("it is cut off before its 'end'");
        read_line();
    }
    finish_reading(&flow_reader.stream);
    check_graphs();
}
