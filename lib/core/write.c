// Writing the checked tree. Each variable, label and function gets a unique id: its name, a dot and
// a count. The first two variables called x are x.0 and x.1.
#include "lib/base/io.h"
#include "lib/core/tree.h"
#include "lib/stream/stream.h"

typedef struct {
    const char **ids; // by index
    Table counts;     // by name
} Ids;

static Ids variable_ids, label_ids, function_ids;

static const char *new_id(Ids *ids, const char *name) {
    static Buffer id;
    id.length = 0;
    put_text(&id, name);
    put_byte(&id, '.');
    put_unsigned(&id, (uint64_t)table_count_up(&ids->counts, name));
    return copy_bytes(id.bytes, id.length);
}

static void write_id(Ids *ids, int index, const char *name) {
    if (!ids->ids[index]) ids->ids[index] = new_id(ids, name);
    write_atom(ids->ids[index]);
}

static void write_variable(const Variable *variable) {
    write_id(&variable_ids, variable->index, variable->name);
}

static void write_typed_variable(const Variable *variable) {
    write_variable(variable);
    write_word(variable->type->name);
}

static void write_function_id(const Function *function) {
    write_id(&function_ids, function->index, function->name);
}

static void write_payload(const Node *node) {
    if (node->label) write_id(&label_ids, node->label->index, node->label->name);
    switch (CORE_NODES[node->kind].payload) {
    case A_CONSTANT:
        if (node->type->kind == TYPE_TEXT)
            write_string(node->value);
        else
            write_atom(node->value);
        break;
    case A_VARIABLE:
    case NEW_MESSAGE: write_variable(node->variable); break;
    case NEW_VARIABLE:
    case NEW_LABEL_AND_VARIABLE: write_typed_variable(node->variable); break;
    case AN_OPERATION: write_word(operation(node->operation)->name); break;
    case A_FUNCTION: write_function_id(node->function); break;
    case A_MEMBER: write_atom(node->member); break;
    default: break;
    }
}

static void open_at(int depth, const char *name, Place place) {
    write_source_line(place);
    write_opening(depth, name, place);
}

static void write_node(const Node *node, int depth) {
    const NodeInfo *info = &CORE_NODES[node->kind];
    open_at(depth, info->name, node->place);
    if (info->typing == TYPE_FIRST) write_word(node->type->name);
    write_payload(node);
    if (node->has_value) {
        const Type *type = node->label ? node->label->type : node->type;
        write_atom(type->name);
    }
    for (int i = 0; i < node->children.count; i++)
        write_node(child(node, i), depth + 1);
    write_closing();
}

static void write_struct(const Type *structure) {
    write_opening(1, "struct", NOWHERE);
    write_atom(structure->name);
    for (int i = 0; i < structure->members.count; i++) {
        write_opening(2, "member", NOWHERE);
        write_atom(structure->members.items[i]->name);
        write_atom(structure->members.items[i]->type->name);
        write_closing();
    }
    write_closing();
}

static void write_declaration(int depth, const char *name, const Variable *variable) {
    open_at(depth, name, variable->place);
    write_typed_variable(variable);
    write_closing();
}

static void write_function(const Function *function) {
    open_at(1, function->body ? "function" : "native", function->place);
    write_function_id(function);
    write_atom(function->result->name);
    for (int i = 0; i < function->parameters.count; i++)
        write_declaration(2, "parameter", function->parameters.items[i]);
    if (function->body) write_node(function->body, 2);
    write_closing();
}

static void write_files(void) {
    for (int file = 1; file < source_file_count(); file++) {
        write_opening(1, "file", NOWHERE);
        put_format(&output, " %d", file);
        write_string(source_file_name(file));
        write_closing();
    }
}

static void write_entries(void) {
    for (int i = 0; i < program.entries.count; i++) {
        write_opening(1, "entry", NOWHERE);
        write_function_id(program.entries.items[i]);
        write_closing();
    }
}

static void write_main(void) {
    write_opening(1, "main", NOWHERE);
    for (int i = 0; i < program.main->body->children.count; i++)
        write_node(child(program.main->body, i), 2);
    write_closing();
}

void write_program(void) {
    variable_ids.ids = NEW_ARRAY(const char *, program.variable_count);
    label_ids.ids = NEW_ARRAY(const char *, program.label_count);
    function_ids.ids = NEW_ARRAY(const char *, program.function_count);
    write_header(FORMAT_CHECKED, program.language);
    write_files();
    for (int i = 0; i < program.structs.count; i++)
        write_struct(program.structs.items[i]);
    for (int i = 0; i < program.globals.count; i++)
        write_declaration(1, "global", program.globals.items[i]);
    for (int i = 0; i < program.functions.count; i++)
        write_function(program.functions.items[i]);
    write_entries();
    write_main();
    write_closing();
    finish_writing();
}
